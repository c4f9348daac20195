// The passes that make any card the one that the rules of RFC 9555 expect: conforming 4.0, in the standard's spellings.

import { conversionOf, eachProperty, mapStrings, shelveParam, valuesOf, type Pass } from "../../../convert/index.js";
import { liftPassesForJSContact } from "../../../importers/index.js";
import { NO_PARAMS, VCard, type Property } from "../../../model/index.js";
import { fitToJson } from "../../jcard/index.js";
import { withAllowedCharacters } from "../json/i-json.js";
import { isEmpty } from "../json/value.js";

/** A Card needs no name, so none is to be made up. An empty FN stands for none. */
const addEmptyName: Pass = (properties) =>
  properties.some(({ name }) => name === "FN")
    ? properties
    : [{ name: "FN", params: NO_PARAMS, type: "text", value: "" }, ...properties];

/** A uid may be any text, and a MEMBER only a URI. Under this name one that is text is not shelved. */
const TEXT_MEMBER = "X-PEGCARD-TEXT-MEMBER";

const hideTextMembers: Pass = (properties, conversion) => {
  const isGroup = new VCard("4.0", properties).get("KIND")?.value.toLowerCase() === "group";
  const seen = new Set([""]);
  return eachProperty((property) => {
    const { name, group, params, type, value } = property;
    if (!isGroup || name !== "MEMBER" || type !== "text" || group || !isEmpty(params) || seen.has(value))
      return property;
    seen.add(value);
    return { ...property, name: TEXT_MEMBER };
  })(properties, conversion);
};

const showTextMembers = eachProperty((property) =>
  property.name === TEXT_MEMBER ? { ...property, name: "MEMBER" } : property,
);

/** Lifting restores X-TYPE=postal, and only an older card has it shelved again. So a round trip would change it. */
const keepTypesShelved = eachProperty((property, conversion) => {
  const shelved = conversion.from === "4.0" ? valuesOf(conversion.sourceOf(property), "x-type") : [];
  const isRestored = (type: string) => shelved.some((one) => one.toLowerCase() === type.toLowerCase());
  return valuesOf(property, "type").some(isRestored) ? shelveParam(property, "type", isRestored) : property;
});

const fitToIJson = eachProperty((property, conversion) => {
  const fitted = mapStrings(property, withAllowedCharacters);
  const message = `JSContact cannot carry a noncharacter in ${property.name}, and it becomes U+FFFD`;
  if (fitted !== property) conversion.report(property, { code: "changed-character", message });
  return fitted;
});

export const lifting = {
  between: [addEmptyName, hideTextMembers, ...liftPassesForJSContact],
  last: [showTextMembers, keepTypesShelved, fitToJson, fitToIJson],
};

export function lifted(card: VCard): readonly Property[] {
  return conversionOf(card, "4.0", lifting).run().properties;
}
