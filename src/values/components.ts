import {
  addressComponents,
  classicComponentCount,
  nameComponents,
  type Address,
  type Name,
  type TypedValue,
} from "./types.js";

/** Most components are unset, so they all share one list. */
const UNSET: string[] = [];
Object.freeze(UNSET);

function at(parts: readonly (string[] | undefined)[], index: number): string[] {
  const part = index < parts.length ? parts[index] : undefined;
  return part === undefined || part.length === 0 || (part.length === 1 && part[0] === "") ? UNSET : part;
}

// Both are spelled out because a literal is built several times faster than by a loop over the keys.

export function toName(parts: readonly (string[] | undefined)[]): Name {
  return {
    family: at(parts, 0),
    given: at(parts, 1),
    additional: at(parts, 2),
    prefixes: at(parts, 3),
    suffixes: at(parts, 4),
    secondarySurnames: at(parts, 5),
    generation: at(parts, 6),
  };
}

export function toAddress(parts: readonly (string[] | undefined)[]): Address {
  return {
    poBox: at(parts, 0),
    extended: at(parts, 1),
    street: at(parts, 2),
    locality: at(parts, 3),
    region: at(parts, 4),
    postalCode: at(parts, 5),
    country: at(parts, 6),
    room: at(parts, 7),
    apartment: at(parts, 8),
    floor: at(parts, 9),
    streetNumber: at(parts, 10),
    streetName: at(parts, 11),
    building: at(parts, 12),
    block: at(parts, 13),
    subdistrict: at(parts, 14),
    district: at(parts, 15),
    landmark: at(parts, 16),
    direction: at(parts, 17),
  };
}

/** JavaScript may have put a string in the place of a list, which would be written letter by letter. */
export function toItems(component: string[] | string | null | undefined): string[] {
  return typeof component === "string" ? [component] : (component ?? UNSET);
}

/** The components in their order: the classic five or seven, or all of them if a later one is set. */
export function componentsOf(typed: TypedValue<"name" | "address">): string[][] {
  const all =
    typed.type === "name"
      ? nameComponents.map((key) => toItems(typed.value[key]))
      : addressComponents.map((key) => toItems(typed.value[key]));
  const classic = classicComponentCount[typed.type];
  return all.some((part, index) => index >= classic && part.length > 0) ? all : all.slice(0, classic);
}

/** ORG is a list of text as CATEGORIES is, but its items are components. */
export function isSplitBySemicolons(name: string | undefined): boolean {
  return name === "ORG";
}
