// Shelves the parameters that the target version cannot carry: keeps each under an X- name, from which a later
// conversion restores it.

import { isListParam, registeredParams, toParamValue, type ParamValue, type Property } from "../../model/index.js";
import { conformsIn4, rangeFault } from "../../read/index.js";
import { eachProperty } from "../conversion.js";
import { valuesOf, withParams, writtenValuesOf } from "../edit-params.js";

const SHELVED = "x-";

/** Starts the name of a parameter whose values are percent-encoded. */
const ENCODED = "x-encoded-";

/** Moves the values that `isMoved` picks from NAME to X-NAME. */
export function shelveParam(property: Property, name: string, isMoved: (value: string) => boolean = () => true) {
  return move(property, name, SHELVED + name, isMoved, (value) => value);
}

/** Moves the values that `isMoved` picks from NAME to X-ENCODED-NAME. */
export function encodeParam(property: Property, name: string, isMoved: (value: string) => boolean): Property {
  // A word of 2.1 has no full stop, and is never empty.
  const encode = (value: string) => encodeURIComponent(value).replaceAll(".", "%2E") || "%";
  return move(property, name, ENCODED + name, isMoved, encode);
}

function move(
  property: Property,
  name: string,
  target: string,
  isMoved: (value: string) => boolean,
  spell: (value: string) => string,
): Property {
  const values = valuesOf(property, name);
  const moved = writtenValuesOf(property, name)
    .filter((_, index) => isMoved(values[index] ?? ""))
    .map(spell);
  if (moved.length === 0) return property;
  return withParams(property, {
    [name]: values.filter((value) => !isMoved(value)),
    [target]: valuesOf(property, target).concat(moved),
  });
}

export const shelveLaterParams = eachProperty((property) =>
  Object.keys(property.params)
    .filter((name) => registeredParams.has(name) && !registeredParams.get(name)?.inEveryVersion)
    .reduce((changed, name) => shelveParam(changed, name), property),
);

/** Undoes `encodeParam`. */
export function decodeParams(property: Property): Property {
  return namesAfter(ENCODED, property).reduce(
    (changed, name) => restore(changed, ENCODED + name, name, decodeAll(valuesOf(changed, ENCODED + name))),
    property,
  );
}

export const restoreParams = eachProperty((property, { to }) => {
  const isOwn = (name: string) => name === "context" && to === "3.0" && property.name === "SOURCE";
  const decoded = decodeParams(property);
  return namesAfter(SHELVED, decoded)
    .filter((name) => (registeredParams.has(name) && name !== "value" && name !== "group") || isOwn(name))
    .reduce((changed, name) => restore(changed, SHELVED + name, name, valuesOf(changed, SHELVED + name)), decoded);
});

function namesAfter(prefix: string, { params }: Property): string[] {
  return Object.keys(params)
    .filter((name) => name.startsWith(prefix) && name !== prefix)
    .map((name) => name.slice(prefix.length));
}

function decodeAll(values: string[]): string[] | undefined {
  try {
    return values.map((value) => (value === "%" ? "" : decodeURIComponent(value)));
  } catch {
    return undefined;
  }
}

function restore(property: Property, shelf: string, name: string, values: string[] | undefined): Property {
  const value = values && restoredValue(name, valuesOf(property, name), values);
  return value === undefined ? property : withParams(property, { [shelf]: undefined, [name]: value });
}

/** The restored value. Undefined if it is invalid, or if the parameter takes one value and has one already. */
function restoredValue(name: string, present: string[], values: string[]): ParamValue | undefined {
  if (name === "type") return present.concat(values);
  if (registeredParams.has(name) && !suitsParam(name, values.join())) return undefined;
  return isListParam(name) || present.length === 0 ? toParamValue(name, present.concat(values)) : undefined;
}

/** Whether a registered parameter may have this value in 4.0. */
export function suitsParam(name: string, value: string): boolean {
  return conformsIn4(name, value.replaceAll('"', "^'")) && !rangeFault(name, value);
}
