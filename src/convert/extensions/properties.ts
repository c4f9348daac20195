// Shelves the properties that the target version cannot carry: keeps each under an X- name, from which a later
// conversion restores it.

import {
  registeredProperties,
  syntaxOf,
  withValue,
  withWrittenTypes,
  writtenTypesOf,
  type Property,
} from "../../model/index.js";
import { escapeText, isMomentType, type TypedValue, type Version } from "../../values/index.js";
import { eachProperty, type Conversion, type Pass } from "../conversion.js";
import { valuesOf } from "../edit-params.js";
import { extensionNamesOf, standardNames } from "./names.js";
import { markOf, readSpelled, spell, toMarked, withoutMark } from "./spelling.js";

/** Another program's X-NAME or X-LABEL may mean anything, so these are restored only if they have X-VALUE. */
const vagueNames = new Set(["NAME", "LABEL"]);

function renamed(property: Property): Property {
  return { ...property, name: extensionNamesOf(property.name)[0] ?? property.name };
}

/** Shelves a property that the version has, but not in this form. */
export function shelve(property: Property, reason: string, conversion: Conversion): Property {
  const shelved = renamed(toMarked(property));
  conversion.report(property, { code: "shelved-property", message: `${reason}, so it is kept as ${shelved.name}` });
  return shelved;
}

export const shelveForeignProperties = eachProperty((property, conversion) => {
  const { name, type } = property;
  const { to } = conversion;
  const usualType = registeredProperties.get(name)?.types[0];
  if (usualType === undefined || syntaxOf(to, name)) return property;
  const hasComma = type === "text-list" && property.value.some((item) => item.includes(","));
  const needsMark = type !== usualType || type === "vcard" || vagueNames.has(name) || markOf(property) !== undefined;
  if (needsMark || (hasComma && to === "2.1")) return renamed(toMarked(property));
  return renamed(withValue(property, { type: "unknown", value: spell(property, to === "2.1" ? String : escapeText) }));
});

/**
 * Shelves phonetic forms, and further ALTID forms of a single property. Older readers would take them for the name
 * itself, or for another address.
 */
export const shelveAlternatives: Pass = (properties, conversion) => {
  const seen = new Set<string>();
  return properties.map((property) => {
    const { name, params, type } = property;
    const isPhonetic = params.phonetic !== undefined && (type === "name" || type === "address");
    const isSingle = registeredProperties.get(name)?.single === true && syntaxOf(conversion.to, name) !== undefined;
    const isAlternative = !isPhonetic && isSingle && params.altid !== undefined;
    const isFurther = isAlternative && seen.has(name);
    if (isAlternative) seen.add(name);
    return isPhonetic || isFurther ? conversion.derive(property, renamed(toMarked(property))) : property;
  });
};

export const restoreProperties: Pass = (properties, conversion) => {
  const firsts = new Map(properties.toReversed().map((property) => [property.name, property]));
  return properties.map((property) => {
    const name = standardNames.get(property.name);
    const restored = name !== undefined && restore(property, name, conversion);
    if (!restored || isSurplus(restored, firsts.get(name))) return property;
    if (!firsts.has(name)) firsts.set(name, restored);
    return conversion.derive(property, restored);
  });
};

function isSurplus({ name, params }: Property, first: Property | undefined): boolean {
  if (!first || !registeredProperties.get(name)?.single) return false;
  return params.altid === undefined || params.altid !== first.params.altid;
}

function restore(property: Property, name: string, { from, to }: Conversion): Property | undefined {
  const mark = markOf(property);
  if (mark === undefined && (!syntaxOf(to, name) || syntaxOf(from, name) || vagueNames.has(name))) return undefined;
  const typed = mark === undefined ? readCustomary(property, name, from) : readMarked(property, name, mark);
  // What was a label on the X- property may be a keyword on this one.
  return typed && withWrittenTypes({ ...withValue(withoutMark(property), typed), name }, writtenTypesOf(property));
}

function readMarked(property: Property, name: string, mark: string): TypedValue | undefined {
  const type = registeredProperties.get(name)?.types.find((one) => one === mark || one === `${mark}-list`);
  return type && property.type === "unknown" ? readSpelled(name, type, property.value) : undefined;
}

function readCustomary(property: Property, name: string, version: Version): TypedValue | undefined {
  const types = registeredProperties.get(name)?.types ?? ["text"];
  const [usual] = types;
  if (property.type !== "unknown") {
    if (types.includes(property.type)) return property;
    const isReadable = property.type === "text" || (isMomentType(property.type) && isMomentType(usual));
    return isReadable ? readSpelled(name, usual, spell(property, escapeText)) : undefined;
  }
  const raw = version === "2.1" ? property.value.replaceAll("\\", "\\\\") : property.value;
  const isUserName = name === "SOCIALPROFILE" && valuesOf(property, "type").length > 0;
  return readSpelled(name, usual, raw) ?? (isUserName ? readSpelled(name, "text", raw) : undefined);
}
