// A card whose FN has a LANGUAGE is in that language (RFC 9555 §2.3.11), and needs no LANGUAGE property to say so.

import { asObject, asText, valueAt, without, type JsonObject } from "../json/value.js";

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

/** These hold in every language. */
const lasting = [
  ...["contexts", "pref", "features", "mediaType", "level", "listAs", "created"],
  ...["countryCode", "coordinates", "timeZone"],
];

/** The translation, with the members that hold in every language as the base has them. */
export function asTranslationOf(base: JsonObject, translation: JsonObject): JsonObject {
  return {
    ...without(translation, lasting),
    ...Object.fromEntries(Object.entries(base).filter(([name]) => lasting.includes(name))),
  };
}
