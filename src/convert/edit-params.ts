import {
  getOwn,
  setOwn,
  withWrittenTypes,
  writtenTypesOf,
  type Params,
  type ParamValue,
  type Property,
} from "../model/index.js";

/** A parameter of any shape as a list of strings. Empty if the property lacks it. */
export function valuesOf({ params }: Property, name: string): string[] {
  const value = getOwn(params, name);
  return value === undefined ? [] : Array.isArray(value) ? value : [String(value)];
}

/** The same property with some parameters changed. One that is `undefined` or an empty list goes. TYPE may be in any case. */
export function withParams(property: Property, changes: Params): Property {
  const isSet = (value: ParamValue | undefined) => (Array.isArray(value) ? value.length > 0 : value !== undefined);
  const all = { ...property.params, ...changes };
  const params: Record<string, ParamValue | undefined> = {};
  for (const name of Object.keys(all)) if (isSet(all[name])) setOwn(params, name, all[name]);
  const changed = { ...property, params };
  return "type" in changes ? withWrittenTypes(changed, writtenTypesOf(changed)) : changed;
}

/** As `valuesOf`, with the labels among the types in their own case. */
export function writtenValuesOf(property: Property, name: string): string[] {
  return name === "type" ? writtenTypesOf(property) : valuesOf(property, name);
}

export function hasType({ params }: Property, type: string): boolean {
  return params.type?.includes(type) ?? false;
}

export function withType(property: Property, type: string): Property {
  return hasType(property, type) ? property : withParams(property, { type: [...valuesOf(property, "type"), type] });
}

export function withoutType(property: Property, type: string): Property {
  if (!hasType(property, type)) return property;
  return withParams(property, { type: valuesOf(property, "type").filter((one) => one !== type) });
}
