// Phone numbers as they are compared.

import { parseDigits, parsePhoneNumberFromString, type CountryCode, type PhoneNumber } from "libphonenumber-js/min";
import { folded } from "./words.js";

export interface Dialled {
  /** The same for every spelling of the number. Another extension makes another number. */
  readonly key: string;
  /** Whether it is written with its country code. */
  readonly isInternational: boolean;
  /** False for a short code, and for what people type into a form that demands a number. */
  readonly identifies: boolean;
}

const FEWEST_DIGITS = 5;
const FILLER = /^(?:\d{0,3}(\d)\1{6,}|(\d)\2+|0?1234567(?:8|89|890)?|9876543210?)$/;

/** The text of a TEL without its scheme, and with the pause before an extension as libphonenumber-js knows it. */
export function tidied(text: string): string {
  return folded(text)
    .replace(/^TEL: ?/, "")
    .replace(/^\( ?\+/, "+(")
    .replace(/(?<=\d) ?[PW,] ?(?=\d+#?$)/, ";")
    .toLowerCase();
}

/** Nothing unless all of the text is a number whose length is possible in its country. */
export function parseNumber(tidy: string, defaultCountry?: CountryCode): PhoneNumber | undefined {
  const number = parsePhoneNumberFromString(tidy, { defaultCountry, extract: false });
  return number?.isPossible() ? number : undefined;
}

/** Reads the numbers of one merge, each spelling once. */
export class PhoneNumbers {
  readonly #known = new Map<string, Dialled>();

  constructor(private readonly country: CountryCode | undefined) {}

  read(text: string): Dialled {
    let dialled = this.#known.get(text);
    if (!dialled) this.#known.set(text, (dialled = this.#dial(tidied(text))));
    return dialled;
  }

  #dial(tidy: string): Dialled {
    // Much of the world dials 00 for +, and no national number starts so.
    const number = parseNumber(tidy, this.country) ?? (tidy.startsWith("00") && parseNumber(`+${tidy.slice(2)}`));
    const digits = number ? number.nationalNumber : parseDigits(tidy);
    const key = number
      ? number.number + (number.ext ? `x${number.ext}` : "")
      : tidy.replace(/[\s()./\p{Pd}]/gu, "").replace(/(?<=\d)(?:;?ext=?|[x;])(?=\d+#?$)/, "x");
    const identifies = digits.length >= FEWEST_DIGITS && !FILLER.test(digits);
    return { key, isInternational: tidy.startsWith("+"), identifies };
  }
}
