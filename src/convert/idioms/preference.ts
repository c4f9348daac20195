// TYPE=pref, and the PREF parameter of 4.0.

import { preferenceOf } from "../../model/index.js";
import { eachProperty, type Pass } from "../conversion.js";
import { hasType, withoutType, withParams, withType } from "../edit-params.js";

export const typesToRanks = eachProperty((property) =>
  hasType(property, "pref") ? withParams(withoutType(property, "pref"), { pref: preferenceOf(property) }) : property,
);

/** Gives TYPE=pref to the most preferred property of each name. PREF=1 is then dropped; any other PREF is shelved. */
export const ranksToTypes: Pass = (properties, conversion) => {
  const best = new Map<string, number>();
  for (const property of properties)
    best.set(property.name, Math.min(best.get(property.name) ?? Infinity, preferenceOf(property)));
  return properties.map((property) => {
    const { pref } = property.params;
    if (pref === undefined || pref !== best.get(property.name)) return property;
    return conversion.derive(property, withParams(withType(property, "pref"), { pref: pref === 1 ? undefined : pref }));
  });
};
