// The passes that make any card the one that the rules of RFC 9555 expect: conforming 4.0, in the standard's spellings.

import { conversionOf, eachProperty, mapStrings, type Pass } from "../../../convert/index.js";
import { toStandardSpellings } from "../../../importers/index.js";
import { NO_PARAMS, type Property, type VCard } from "../../../model/index.js";
import { fitToJson } from "../../jcard/index.js";
import { withAllowedCharacters } from "../json/i-json.js";

/** A Card needs no name, so none is to be made up. An empty FN stands for none. */
const addEmptyName: Pass = (properties) =>
  properties.some(({ name }) => name === "FN")
    ? properties
    : [{ name: "FN", params: NO_PARAMS, type: "text", value: "" }, ...properties];

/** A uid may be any text, and a MEMBER only a URI. Under this name one that is text is not shelved. */
const TEXT_MEMBER = "X-PEGCARD-TEXT-MEMBER";

const renaming = (from: string, name: string) =>
  eachProperty((property) => (property.name === from && property.type === "text" ? { ...property, name } : property));

const fitToIJson = eachProperty((property, conversion) => {
  const fitted = mapStrings(property, withAllowedCharacters);
  const message = `JSContact cannot carry a noncharacter in ${property.name}, and it becomes U+FFFD`;
  if (fitted !== property) conversion.report(property, { code: "changed-character", message });
  return fitted;
});

export const lifting = {
  between: [addEmptyName, renaming("MEMBER", TEXT_MEMBER), ...toStandardSpellings],
  last: [renaming(TEXT_MEMBER, "MEMBER"), fitToJson, fitToIJson],
};

export function lifted(card: VCard): readonly Property[] {
  return conversionOf(card, "4.0", lifting).run().properties;
}
