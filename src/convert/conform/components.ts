// Fits N, ADR and the text lists to the older versions, which have fewer components, and in 2.1 no lists.

import { withValue, type Property } from "../../model/index.js";
import {
  classicComponentCount,
  componentsOf,
  toAddress,
  toName,
  type Address,
  type Name,
  type TypedValue,
} from "../../values/index.js";
import type { Conversion } from "../conversion.js";

export function fitComponents(property: Property & TypedValue<"name" | "address">, conversion: Conversion): Property {
  const { to } = conversion;
  const { name, type } = property;
  const written = componentsOf(property);
  if (to === "4.0") return property;
  let parts = written;
  if (parts.length > classicComponentCount[type]) {
    const message = `vCard ${to} lacks the components that RFC 9554 adds to ${name}, so they join the older ones`;
    conversion.report(property, { code: "merged-components", message });
    parts = property.type === "name" ? toClassicName(property.value) : toClassicAddress(property.value);
  }
  if (to === "2.1" && parts.some((items) => items.length > 1)) {
    const message = `a component of ${name} cannot be a list in vCard 2.1, so its items are joined`;
    conversion.report(property, { code: "merged-components", message });
    parts = parts.map((items) => [items.filter(Boolean).join(type === "name" ? " " : ", ")]);
  }
  if (parts === written) return property;
  return withValue(property, type === "name" ? { type, value: toName(parts) } : { type, value: toAddress(parts) });
}

function toClassicName(name: Name): string[][] {
  const { family, given, additional, prefixes, suffixes, secondarySurnames, generation } = name;
  // A second surname needs a first, so "García" as both family name and secondary surname means "García García".
  const hasFirstSurname = wordsIn(family).length > wordsIn(secondarySurnames).length;
  const surnames = hasFirstSurname ? missingFrom(family, secondarySurnames) : secondarySurnames;
  return [[...family, ...surnames], given, additional, prefixes, [...suffixes, ...missingFrom(suffixes, generation)]];
}

function toClassicAddress(address: Address): string[][] {
  const { poBox, extended, street, locality, region, postalCode, country } = address;
  const { room, apartment, floor, streetNumber, streetName, building, block } = address;
  const { subdistrict, district, landmark, direction } = address;
  const line = [...streetNumber, ...streetName].join(" ");
  const details = [[line], building, floor, apartment, room, block, subdistrict, district, landmark, direction].flat();
  // Without a street number, compare whole phrases, so that the 2 of "2 Mill Lane" is not taken for apartment 2.
  const phrases = street.flatMap((item) => item.split(/\s*[,\n]\s*/));
  const missing =
    streetNumber.length > 0 ? missingFrom(street, details) : missingFrom(phrases, details, (texts) => texts);
  return [poBox, extended, [...street, ...missing], locality, region, postalCode, country];
}

function wordsIn(texts: string[]): string[] {
  return texts.flatMap((text) => text.split(/[\s,-]+/)).filter(Boolean);
}

/**
 * The added items that the classic component does not repeat, as RFC 9554 asks it to. Each of its parts matches once.
 */
function missingFrom(classic: string[], added: string[], partsOf = wordsIn): string[] {
  const unclaimed = new Map<string, number>();
  const count = (parts: string[], change: number) => {
    for (const part of parts) unclaimed.set(part, (unclaimed.get(part) ?? 0) + change);
  };
  count(partsOf(classic), 1);
  return added.filter((item) => {
    const parts = partsOf([item]);
    count(parts, -1);
    const isRepeated = parts.length > 0 && parts.every((part) => (unclaimed.get(part) ?? 0) >= 0);
    if (!isRepeated) count(parts, 1);
    return !isRepeated && item !== "";
  });
}
