// Phone numbers as they are compared.

import { parseDigits, parsePhoneNumberFromString, type CountryCode, type PhoneNumber } from "libphonenumber-js/min";
import { folded } from "./words.js";

export interface Dialled {
  /** The same for every spelling of the number. Another extension makes another number. */
  readonly key: string;
  /** What it is written with, of the parts that can be left out near home. */
  readonly prefixes: readonly string[];
  /** False for a short code, and for what people type into a form that demands a number. */
  readonly identifies: boolean;
  /** Nothing for a number that could not be read. */
  readonly callingCode: string | undefined;
  readonly country: CountryCode | undefined;
}

const FEWEST_DIGITS = 5;
const FILLER = /^(?:\d{0,3}(\d)\1{6,}|(\d)\2+|0?12345(?:6|67|678|6789|67890)?|9876543210?)$/;

/** The text of a TEL without its scheme and spacing, and with the pause before an extension as the library knows it. */
export function tidied(text: string): string {
  const bare = text.replace(/[ ().-]/g, "");
  if (/^\+?\d+$/.test(bare)) return bare;
  return folded(text)
    .replace(/^TEL: ?/, "")
    .replace(/\p{Nd}/gu, (digit) => parseDigits(digit) || digit)
    .replace(/^([^+].*);PHONE-CONTEXT=(\+[^;]+)/, "$2$1")
    .replace(/^\( ?\+/, "+(")
    .replace(/(?<=\d) ?[PW,] ?(?=\d+#?$)/, ";")
    .toLowerCase();
}

/** Reads the numbers of one merge, each spelling once, since that takes longer than reading its card. */
export class PhoneNumbers {
  readonly #national = new Map<string, Dialled>();

  constructor(
    private readonly country?: CountryCode,
    private readonly international = new Map<string, Dialled>(),
  ) {}

  /** A reader for which national numbers are of that country. It keeps what this one knows of the others. */
  inCountry(country: CountryCode | undefined): PhoneNumbers {
    return new PhoneNumbers(country, this.international);
  }

  read(text: string): Dialled {
    const tidy = tidied(text);
    const known = tidy.startsWith("+") ? this.international : this.#national;
    let dialled = known.get(tidy);
    if (!dialled) known.set(tidy, (dialled = dial(tidy, this.country)));
    return dialled;
  }
}

function dial(tidy: string, country: CountryCode | undefined): Dialled {
  // Much of the world dials 00 for +, and no national number starts so.
  const number = parse(tidy, country) ?? (tidy.startsWith("00") ? parse(`+${tidy.slice(2)}`) : undefined);
  const digits = number ? number.nationalNumber : parseDigits(tidy);
  const key = number
    ? number.number + (number.ext ? `x${number.ext}` : "")
    : tidy.replace(/[\s()./\p{Pd}]/gu, "").replace(/(?<=\d)(?:;?ext=?|[x;])(?=\d+#?$)/, "x");
  return {
    key,
    prefixes: prefixesOf(tidy, number),
    identifies: digits.length >= FEWEST_DIGITS && !FILLER.test(digits),
    callingCode: number?.countryCallingCode,
    country: number?.country,
  };
}

const PREFIXES = { none: [], area: ["area"], country: ["area", "country"], plus: ["area", "country", "+"] };

function prefixesOf(tidy: string, number: PhoneNumber | undefined): readonly string[] {
  if (tidy.startsWith("+")) return PREFIXES.plus;
  const digits = tidy.replace(/\D/g, "");
  if (!number || !digits.includes(number.nationalNumber)) return PREFIXES.none;
  return digits.includes(number.countryCallingCode + number.nationalNumber) ? PREFIXES.country : PREFIXES.area;
}

/** Nothing unless all of the text is a number whose length is possible in its country. */
function parse(tidy: string, defaultCountry?: CountryCode): PhoneNumber | undefined {
  // The library takes a context only at every other call. One that is a number has been put in front already.
  if (tidy.includes("phone-context=")) return undefined;
  const number = parsePhoneNumberFromString(tidy, { defaultCountry, extract: false });
  return number?.isPossible() ? number : undefined;
}
