// Fits N, ADR and the text lists to the older versions, which have fewer components, and in 2.1 no lists.

import { componentsOf, toAddress, toName } from "../../model/components.js";
import { withValue, type Property } from "../../model/property.js";
import { classicComponentCount, type Address, type Name, type TypedValue } from "../../model/values.js";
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
    parts = property.type === "name" ? foldName(property.value) : foldAddress(property.value);
  }
  if (to === "2.1" && parts.some((items) => items.length > 1)) {
    const message = `a component of ${name} cannot be a list in vCard 2.1, so its items are joined`;
    conversion.report(property, { code: "merged-components", message });
    parts = parts.map((items) => [items.filter(Boolean).join(type === "name" ? " " : ", ")]);
  }
  if (parts === written) return property;
  return withValue(property, type === "name" ? { type, value: toName(parts) } : { type, value: toAddress(parts) });
}

function foldName({ family, given, additional, prefixes, suffixes, secondarySurnames, generation }: Name): string[][] {
  return [including(family, secondarySurnames), given, additional, prefixes, including(suffixes, generation)];
}

function foldAddress(address: Address): string[][] {
  const { poBox, extended, street, locality, region, postalCode, country } = address;
  const { room, apartment, floor, streetNumber, streetName, building, block } = address;
  const { subdistrict, district, landmark, direction } = address;
  const line = [...streetNumber, ...streetName].join(" ");
  const details = [[line], building, floor, apartment, room, block, subdistrict, district, landmark, direction];
  return [poBox, extended, including(street, details.flat()), locality, region, postalCode, country];
}

/** RFC 9554 asks writers to repeat the new components in the old, so only what is missing is added. */
function including(classic: string[], added: string[]): string[] {
  const wordsOf = (item: string) => item.split(/[\s,-]+/);
  const known = new Set(classic.flatMap(wordsOf));
  return classic.concat(added.filter((item) => item && !wordsOf(item).every((word) => known.has(word))));
}

export function fitTextList(property: Property & TypedValue<"text-list">, conversion: Conversion): Property {
  if (conversion.to !== "2.1" || property.name === "ORG" || property.value.length < 2) return property;
  const message = `${property.name} cannot be a list in vCard 2.1, so its items are joined`;
  conversion.report(property, { code: "merged-components", message });
  return withValue(property, { type: "text-list", value: [property.value.join()] });
}
