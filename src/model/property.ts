import type { TypedValue, ValueType } from "../values/index.js";
import type { Params } from "./params.js";
import type { Registry } from "./registry.js";

interface Envelope<Name extends string> {
  /** In upper case. */
  readonly name: Name;
  readonly group?: string;
  readonly params: Params;
  /** The parameters that could not be read, such as `PREF=yes`, as they were written. */
  readonly faultyParams?: Readonly<Record<string, string[]>>;
}

type TypesOf<Name extends string> = Name extends keyof Registry ? Registry[Name]["types"][number] : ValueType;

/** One line of a card, as read-only plain data. `type` narrows `value`, and a known name narrows `type`. */
export type Property<Name extends string = string> = Envelope<Name> & TypedValue<TypesOf<Name>>;

/** Whether a property has a name, given in upper case. It narrows the type of `value`, as `get` does. */
export function isNamed<Name extends string>(property: Property, name: Name): property is Property & Property<Name> {
  return property.name === name;
}

/** The same property with another value. */
export function withValue({ type: _type, value: _value, ...envelope }: Property, typed: TypedValue): Property {
  return { ...envelope, ...typed };
}

/** From 1, the most preferred. Before 4.0, TYPE=pref says so. */
export function preferenceOf({ params }: Property): number {
  return params.pref ?? (params.type?.includes("pref") ? 1 : Infinity);
}
