// The keys of entries (RFC 9555 §2.1.2 and §2.3.18).

import { valuesOf } from "../../../convert/index.js";
import type { Property } from "../../../model/index.js";
import { isId } from "../check/syntaxes.js";
import type { Mapping } from "../mapping/mapping.js";
import { keyOfItem } from "../mapping/nickname-lists.js";
import { mappings } from "../mapping/properties.js";

/** JSID is what the successor of RFC 9555 writes, and it prevails. */
export function idOf(property: Property): string | undefined {
  return [...valuesOf(property, "jsid"), ...valuesOf(property, "prop-id")].find(isId);
}

const inMap = ({ home }: Mapping, id: string) => `${home.join("/")}/${id}`;

export class Ids {
  readonly #wanted = new Set<string>();
  readonly #given = new Set<string>();
  readonly #serials = new Map<string, number>();

  constructor(properties: readonly Property[]) {
    for (const property of properties) {
      const [mapping, id] = [mappings.get(property.name), idOf(property)];
      if (mapping && id) this.#wanted.add(inMap(mapping, id));
    }
  }

  /** The property's own Id if that is free, or else one such as `tel2`. A list needs one for each of its items. */
  give(property: Property, mapping: Mapping, items: number): string {
    const own = idOf(property);
    const idsFrom = (first: string) => Array.from({ length: items }, (_, index) => keyOfItem(first, index));
    const isFree = (id: string) =>
      isId(id) && !this.#given.has(inMap(mapping, id)) && (id === own || !this.#wanted.has(inMap(mapping, id)));
    let first = own;
    while (first === undefined || !idsFrom(first).every(isFree)) first = this.#next(mapping.name);
    for (const id of idsFrom(first)) this.#given.add(inMap(mapping, id));
    return first;
  }

  #next(name: string): string {
    const serial = (this.#serials.get(name) ?? 0) + 1;
    this.#serials.set(name, serial);
    return `${name.toLowerCase()}${serial}`;
  }
}
