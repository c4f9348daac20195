// After this pass, `check` finds no violation of the prose of 4.0. The older versions require only FN and N.

import { codes, type Code, type Finding } from "../../diagnostics/index.js";
import { NO_PARAMS, registeredProperties, VCard, type Property } from "../../model/index.js";
import { countComponents } from "../../read/index.js";
import { checkCard, type Place } from "../../rules/index.js";
import type { Conversion, Pass } from "../conversion.js";
import { withParams } from "../edit-params.js";
import { shelveParam } from "../extensions/params.js";
import { shelve } from "../extensions/properties.js";
import { reportShelvedParam } from "./params.js";

interface Violation extends Place {
  finding: Finding;
}

/** These are reported at the first property of a name, and hold for all of them. */
const aboutAllOfAName: ReadonlySet<Code> = new Set(["member-outside-group", "unreachable-contact-uri"]);

export const obeyRules: Pass = (properties, conversion) => {
  if (conversion.to !== "4.0") return properties;
  let mended = rankContactUris(addKindForMembers(properties, conversion), conversion);
  // A fix can expose another error, so repeat. This ends, since each fix shelves a property or a parameter.
  for (let violations = violationsIn(mended); violations.size > 0; violations = violationsIn(mended)) {
    mended = mended.map((property, index) => {
      const violation = violations.get(index);
      return violation ? conversion.derive(property, shelveViolation(property, violation, conversion)) : property;
    });
  }
  return mended;
};

/** The first violation of each property. Keyed by index, since a card may hold one object twice. */
function violationsIn(properties: readonly Property[]): Map<number, Violation> {
  const copies = properties.map((property) => ({ ...property }));
  const found = new Map<Property | string, Violation>();
  checkCard(new VCard("4.0", copies), {
    componentCount: (property) => countComponents(property),
    isFaulty: () => false,
    report(finding, place) {
      if (!place || (finding.severity ?? codes[finding.code].severity) !== "error") return;
      const key = aboutAllOfAName.has(finding.code) ? place.property.name : place.property;
      if (!found.has(key)) found.set(key, { ...place, finding });
    },
  });
  const violations = new Map<number, Violation>();
  copies.forEach((copy, index) => {
    const violation = found.get(copy.name) ?? found.get(copy);
    if (violation) violations.set(index, violation);
  });
  return violations;
}

function shelveViolation(property: Property, violation: Violation, conversion: Conversion): Property {
  const { finding, param, paramValue } = violation;
  const { name, type } = property;
  // Shelve the whole property where the parameter alone cannot be: XML takes no X- parameter, and a phonetic N or ADR
  // without PHONETIC would be read as the real one.
  const needsItsParam = name === "XML" || (param === "phonetic" && (type === "name" || type === "address"));
  if (registeredProperties.has(name) && (param === undefined || needsItsParam))
    return shelve(property, finding.message, conversion);
  // The only rule about an extension as a whole is that of phonetic forms.
  const faultyParam = param ?? "phonetic";
  reportShelvedParam(property, faultyParam, finding.message, conversion);
  const { faultyParams, ...valid } = property;
  const repeats = Object.entries(faultyParams ?? {}).map(([key, values]) => [`x-${key}`, values] as const);
  const isAtFault = (value: string) => faultyParam !== "type" || paramValue === undefined || value === paramValue;
  return shelveParam(withParams(valid, Object.fromEntries(repeats)), faultyParam, isAtFault);
}

const addKindForMembers: Pass = (properties, conversion) => {
  const has = (name: string) => properties.some((property) => property.name === name);
  if (!has("MEMBER") || has("KIND")) return properties;
  const kind: Property = { name: "KIND", params: NO_PARAMS, type: "text", value: "group" };
  const message = "only a group may have a MEMBER, so KIND:group is added";
  conversion.report(kind, { code: "added-property", message });
  return [kind, ...properties];
};

const rankContactUris: Pass = (properties, conversion) => {
  const all = properties.filter(({ name }) => name === "CONTACT-URI");
  const [first, second] = all;
  if (!first || !second || all.some(({ params }) => params.pref !== undefined)) return properties;
  const message = "among several CONTACT-URI one must be preferred, so the first gets PREF=1";
  conversion.report(first, { code: "guessed-value", message });
  return properties.with(properties.indexOf(first), conversion.derive(first, withParams(first, { pref: 1 })));
};
