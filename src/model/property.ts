import type { TypedValue, ValueType } from "../values/index.js";
import type { Params } from "./params.js";
import type { Registry } from "./registry.js";

/** All of a property but its type and value. */
interface Envelope<Name extends string> {
  /** The name, in upper case. */
  readonly name: Name;
  /** The group as written: `item1` in `item1.TEL`. */
  readonly group?: string;
  /** The parameters, by their names in lower case. */
  readonly params: Params;
  /** The case in which a TYPE value is written, where that matters: `{ "x-boat": "X-Boat" }`. */
  readonly typeCase?: Readonly<Record<string, string>>;
  /** The parameters that could not be read, such as `PREF=yes`, as they were written. */
  readonly faultyParams?: Readonly<Record<string, string[]>>;
}

/** The value types that a property of this name can have. */
type TypesOf<Name extends string> = Name extends keyof Registry ? Registry[Name]["types"][number] : ValueType;

/** One line of a card, as read-only plain data. `type` narrows `value`, and a known name narrows `type`. */
export type Property<Name extends string = string> = Envelope<Name> & TypedValue<TypesOf<Name>>;

/** Whether a property has a name, given in upper case. It narrows the type of `value`, as `get` does. */
export function isNamed<Name extends string>(property: Property, name: Name): property is Property & Property<Name> {
  return property.name === name;
}

/** The same property with another value. */
export function withValue(property: Property, typed: TypedValue): Property {
  return { ...property, ...typed };
}

/** From 1, the most preferred. Before 4.0, TYPE=pref says so. */
export function preferenceOf({ params }: Property): number {
  return params.pref ?? (params.type?.includes("pref") ? 1 : Infinity);
}

/** The same property outside its group. */
export function ungrouped(property: Property): Property {
  if (property.group === undefined) return property;
  const { group: _, ...alone } = property;
  return alone;
}
