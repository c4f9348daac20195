// A card whose FN has a LANGUAGE is in that language (RFC 9555 §2.3.11), and needs no LANGUAGE property to say so.

import { asObject, asText, valueAt, type JsonObject } from "../json/value.js";

export const isSameLanguage = (a: string | undefined, b: string | undefined) => a?.toLowerCase() === b?.toLowerCase();

/** In the case that RFC 5646 §2.1.1 recommends. */
export function inUsualCase(tag: string): string {
  try {
    const [usual = tag] = Intl.getCanonicalLocales(tag);
    return isSameLanguage(usual, tag) ? usual : tag;
  } catch {
    return tag;
  }
}

/** The LANGUAGE parameter that a Card's language came from, if it did not come from a property. */
export function languageOfName(card: JsonObject): string | undefined {
  const noted = asText(valueAt(card, ["name", "vCardParams", "language"]));
  return asObject(card.name).full && isSameLanguage(noted, asText(card.language)) ? noted : undefined;
}
