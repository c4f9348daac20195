// What the schema of RFC 6351 (appendix A) adds to vCard: the names of elements, and their order.

import { getOwn, registeredParams, registeredProperties, type Property } from "../../model/index.js";
import { readers4 } from "../../read/index.js";
import { addressComponents, classicComponentCount, nameComponents } from "../../values/index.js";

/** RFC 9554 names no elements for its components. Ours are the model's names with hyphens: `street-number`. */
function withAdded(classic: string[], all: readonly string[]): string[] {
  return [...classic, ...all.slice(classic.length).map((key) => key.replace(/[A-Z]/g, "-$&").toLowerCase())];
}

export interface Structure {
  /** The element of each component. */
  elements: string[];
  /** How many of them must be there. */
  required: number;
}

/** By the type of the value. */
export const structures = {
  name: {
    elements: withAdded(["surname", "given", "additional", "prefix", "suffix"], nameComponents),
    required: classicComponentCount.name,
  },
  address: {
    elements: withAdded(["pobox", "ext", "street", "locality", "region", "code", "country"], addressComponents),
    required: classicComponentCount.address,
  },
  // The schema asks for <sex>, but RFC 6350 §6.2.7 makes each component optional.
  gender: { elements: ["sex", "identity"], required: 0 },
  "pid-map": { elements: ["sourceid", "uri"], required: 2 },
} satisfies Partial<Record<Property["type"], Structure>>;

/** Nothing for a property whose value has no components. */
export function structureOf(property: string): Structure | undefined {
  return getOwn<Structure>(structures, registeredProperties.get(property)?.types[0] ?? "");
}

const components = new Set(Object.values(structures).flatMap(({ elements }) => elements));

export function isComponent(name: string): boolean {
  return components.has(name);
}

export function isValueType(name: string): boolean {
  return name === "unknown" || readers4.byValueType.has(name);
}

export function isKnownElement(name: string): boolean {
  return (
    isValueType(name) ||
    isComponent(name) ||
    registeredParams.has(name) ||
    registeredProperties.has(name.toUpperCase()) ||
    ["vcards", "vcard", "parameters"].includes(name)
  );
}

const usualOrder = [
  "language",
  "altid",
  "pid",
  "pref",
  "type",
  "mediatype",
  "calscale",
  "geo",
  "tz",
  "label",
  "sort-as",
];
const nameOrder = ["language", "sort-as", "altid"];

/** The parameters that the schema knows, in the order that it gives them on a property. */
export function parameterOrder(property: string): readonly string[] {
  return property === "N" ? nameOrder : usualOrder;
}
