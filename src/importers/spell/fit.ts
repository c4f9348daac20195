// Passes for the card once it conforms: what an importer needs beyond that, or against it.

import {
  eachProperty,
  hasType,
  reportShelvedParam,
  restoreProperties,
  shelve,
  shelveParam,
  withParams,
  withType,
  type Pass,
} from "../../convert/index.js";
import { registeredProperties, VCard, type Property } from "../../model/index.js";
import { paramsRefusedByAndroid } from "../vocabulary/android-params.js";
import { asExtension } from "../vocabulary/text.js";

const standsOnce = (name: string) => name === "FN" || registeredProperties.get(name)?.single === true;

/** Shelves each further FN, N, BDAY and the like. A server refuses the card for one, and a phone takes the last. */
export const keepOneOfEach: Pass = (properties, conversion) => {
  // A date before text that describes it, and a name before its sound.
  const isSecondary = ({ name, type, params }: Property) =>
    params.phonetic !== undefined || (name === "BDAY" && type === "text");
  const card = new VCard(
    conversion.to,
    properties.toSorted((a, b) => Number(isSecondary(a)) - Number(isSecondary(b))),
  );
  const names = new Set(properties.map(({ name }) => name).filter(standsOnce));
  const kept = new Set<Property | undefined>(Array.from(names, (name) => card.get(name)));
  return eachProperty((property) =>
    !standsOnce(property.name) || kept.delete(property)
      ? property
      : shelve(property, `an importer takes one ${property.name}`, conversion),
  )(properties, conversion);
};

/** Whether the value of an extension has a comma that is not escaped. */
export function hasBareComma({ type, value }: Property): boolean {
  return type === "unknown" && value.replace(/\\./g, "").includes(",");
}

/** A server may take an extension for text, and cut it at a comma. So a shelved name that has one becomes text. */
export const escapeShelvedNames = eachProperty((property) =>
  property.name === "X-N" && property.type === "unknown" && hasBareComma(property)
    ? asExtension(withParams(property, { "x-value": ["text"] }), property.name, property.value)
    : property,
);

export const dropProfile = eachProperty((property, conversion) => {
  if (property.name !== "PROFILE") return property;
  conversion.report(property, {
    code: "dropped-property",
    message: "servers refuse PROFILE, which says only that this is a vCard",
  });
  return [];
});

/** Gives these properties their own names back, for a program that has them in 2.1 too. */
export function unshelve(...names: string[]): Pass {
  return (properties, conversion) => {
    if (conversion.to !== "2.1") return properties;
    const restore = conversion.leg("2.1", "4.0", [restoreProperties]);
    return properties.flatMap((property) =>
      names.includes(property.name.slice("X-".length)) ? restore([property], conversion) : property,
    );
  };
}

/** Apple, Google and Outlook write the type that 4.0 implies. */
export const typeEmailsAsInternet = eachProperty((property, { to }) =>
  property.name === "EMAIL" && to !== "4.0" ? withType(property, "internet") : property,
);

/** Android knows the preferred number only by a TYPE in upper case, which 2.1 has anyway. */
export const preferInUpperCase = eachProperty((property, { to }) => {
  const preferred =
    to === "4.0" && property.params.pref === 1 && property.name === "TEL" ? withType(property, "pref") : property;
  if (to === "2.1" || !hasType(preferred, "pref")) return preferred;
  return { ...preferred, typeCase: { ...preferred.typeCase, pref: "PREF" } };
});

export const shelveParamsRefusedByAndroid = eachProperty((property, conversion) =>
  paramsRefusedByAndroid(property, conversion.to).reduce((changed, name) => {
    reportShelvedParam(property, name, `Android would refuse the file for this ${name.toUpperCase()}`, conversion);
    return shelveParam(changed, name);
  }, property),
);
