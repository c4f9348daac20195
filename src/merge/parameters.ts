// Compares the parameters of two properties with equal values.

import { serviceAmongTypes } from "../convert/index.js";
import { getOwn, registeredParams, registeredProperties, type ParamValue, type Property } from "../model/index.js";
import { languageOf } from "../rules/index.js";
import type { Version } from "../values/index.js";

/** The facts of a parameter. Apple's X-SERVICE-TYPE counts as SERVICE-TYPE. */
const factsOf = (name: string) => registeredParams.get(name === "x-service-type" ? "service-type" : name);

/** The parameters that change what a value says. */
export const qualifiers = [...registeredParams.keys(), "x-service-type"].filter((name) => factsOf(name)?.qualifies);

const changingMeaning = new Set([...qualifiers, "value"]);
const variantParams = [...qualifiers, "mediatype"];

function comparable({ params }: Property, name: string): string | undefined {
  const value = getOwn(params, name) ?? factsOf(name)?.implied;
  if (value === undefined) return undefined;
  return factsOf(name)?.ignoresCase ? JSON.stringify(value).toLowerCase() : JSON.stringify(value);
}

export function differIn(name: string, property: Property, other: Property): boolean {
  const [own, others] = [comparable(property, name), comparable(other, name)];
  return own !== undefined && others !== undefined && own !== others;
}

/** Whether two properties with equal values also agree in the parameters that change a value's meaning. */
export function areQualifiedAlike(property: Property, other: Property): boolean {
  if (isOnePerLanguage(property) && languageOf(property) !== languageOf(other)) return false;
  const [service, others] = [serviceAmongTypes(property), serviceAmongTypes(other)];
  if (service && others && service.toLowerCase() !== others.toLowerCase()) return false;
  const isAlike = (name: string) => !changingMeaning.has(name) || !differIn(name, property, other);
  return Object.keys(property.params).every(isAlike) && Object.keys(other.params).every(isAlike);
}

/** RFC 9554 §3.2 and §4.6. */
export function isOnePerLanguage({ name, params }: Property): boolean {
  return name === "GRAMGENDER" || params.phonetic !== undefined;
}

/** Which of the alternatives of a property this is, such as the French one. */
export function variantOf(property: Property): string {
  const given = variantParams.filter((name) => name in property.params);
  return [property.type, ...given.map((name) => `${name}=${comparable(property, name) ?? ""}`)].join();
}

/** Before 4.0, the TYPE of a photo, sound or key names its one format. */
export function hasTypeList({ name }: Property, version: Version): boolean {
  return version === "4.0" || !registeredProperties.get(name)?.types.includes("binary");
}

export function withParam(property: Property, name: string, value: ParamValue): Property {
  return { ...property, params: { ...property.params, [name]: value } };
}

export function withoutParam(property: Property, name: string): Property {
  return { ...property, params: Object.fromEntries(Object.entries(property.params).filter(([key]) => key !== name)) };
}
