// Where the numbers without a country code belong.

import { isSupportedCountry, type CountryCode } from "libphonenumber-js/min";
import metadata from "libphonenumber-js/min/metadata";
import type { Finding } from "../../diagnostics/index.js";
import { addTo, type Property } from "../../model/index.js";
import { diagnosticAt, type BookEntry } from "../entries.js";
import type { BookDiagnostic } from "../result.js";
import { tidied, type Dialled, type PhoneNumbers } from "./phone-numbers.js";

/** The share of the international numbers that must have one country code. */
const PLAIN_SHARE = 3 / 4;

export function countryNamed(code: string): CountryCode | undefined {
  const upper = code.toUpperCase();
  return isSupportedCountry(upper) ? upper : undefined;
}

/** Each number counts once however many cards have it, so that a merged book gives the country that its parts gave. */
export function inferCountry(
  entries: readonly BookEntry[],
  reader: PhoneNumbers,
): { country?: CountryCode; notes: BookDiagnostic[] } {
  const numbers = new Map<string, Dialled>();
  let national: { entry: BookEntry; property: Property } | undefined;
  for (const entry of entries) {
    for (const property of entry.card.getAll("TEL")) {
      const tidy = tidied(property.value);
      const number = tidy.startsWith("+") ? reader.read(property.value) : undefined;
      if (number?.callingCode) numbers.set(number.key, number);
      else if (/^[\d(]/.test(tidy)) national ??= { entry, property };
    }
  }
  if (!national || numbers.size === 0) return { notes: [] };

  const [callingCode = "", most = []] = commonest(numbers.values(), (number) => number.callingCode ?? "") ?? [];
  const country = most.length >= PLAIN_SHARE * numbers.size ? countryOf(callingCode, most) : undefined;
  const hint = "`--country` says where they belong";
  const finding: Finding = country
    ? {
        code: "assumed-country",
        message: `numbers without a country code are taken to be of ${country}, since the books' international numbers have +${callingCode} (${most.length} of ${numbers.size})`,
        hint,
      }
    : {
        code: "unknown-country",
        message: "the books have no plain country, so numbers without a country code match only by their digits",
        hint,
      };
  return { country, notes: [diagnosticAt(national.entry, finding, national.property)] };
}

/** Several countries may share a calling code. The metadata lists the main one first. */
function countryOf(callingCode: string, numbers: Dialled[]): CountryCode | undefined {
  const main = metadata.country_calling_codes[callingCode]?.[0];
  const [name = "", most = []] = commonest(numbers, (number) => number.country ?? "") ?? [];
  return (most.length > numbers.length / 2 ? countryNamed(name) : undefined) ?? main;
}

function commonest<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): [string, Item[]] | undefined {
  const groups = new Map<string, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return [...groups].sort(([, a], [, b]) => b.length - a.length)[0];
}
