// Where each kind of component stands in N and ADR (RFC 9555, Tables 1 and 2).

import { classicComponentCount, toAddress, toName, type TypedValue } from "../../../values/index.js";

export interface Component {
  kind: string;
  value: string;
  phonetic?: string;
}

/** An item of a structured value: the index of its component, and its own index in that. */
export interface Slot {
  at: number;
  item: number;
}

export interface Layout {
  /** The kind of each component of the value. */
  kinds: readonly string[];
  /** The items that count. The others repeat them for older readers, or are empty. */
  slotsOf(parts: string[][]): Slot[];
  /** Gives each part of the value the components that it holds. A part that `joins` them is one item. */
  arrange(components: Component[], isOrdered: boolean): { components: Component[]; joins?: true }[];
  toValue(parts: string[][]): TypedValue;
}

function filledSlots(parts: string[][]): Slot[] {
  return parts.flatMap((items, at) => items.flatMap((text, item) => (text === "" ? [] : { at, item })));
}

const ofKinds = (components: Component[], kinds: readonly string[]) =>
  components.filter(({ kind }) => kinds.includes(kind));

const kindByKind = (components: Component[], kinds: readonly string[]) =>
  kinds.flatMap((kind) => ofKinds(components, [kind]));

const nameKinds = ["surname", "given", "given2", "title", "credential", "surname2", "generation"];

/** The classic components that repeat a later one, and in what order. */
const repeats = new Map([
  ["surname", ["surname", "surname2"]],
  ["credential", ["generation", "credential"]],
]);

export const nameLayout: Layout = {
  kinds: nameKinds,
  slotsOf(parts) {
    // Each later item has one copy, so that both surnames of García García count.
    const unmatched = new Map<string, number>();
    const count = (key: string, change: number) => unmatched.set(key, (unmatched.get(key) ?? 0) + change).get(key) ?? 0;
    for (const text of parts[5] ?? []) count(`0 ${text}`, 1);
    for (const text of parts[6] ?? []) count(`4 ${text}`, 1);
    const counts = ({ at, item }: Slot) => count(`${at} ${parts[at]?.[item] ?? ""}`, -1) < 0;
    const slots = filledSlots(parts);
    const surnames = slots.filter(({ at }) => at === 0);
    return [...surnames.reverse().filter(counts).reverse(), ...slots.filter((slot) => slot.at > 0 && counts(slot))];
  },
  arrange: (components) =>
    nameKinds.map((own) => ({
      components: kindByKind(components, repeats.get(own) ?? [own]),
    })),
  toValue: (parts) => ({ type: "name", value: toName(parts) }),
};

const classicKinds = ["postOfficeBox", "apartment", "name", "locality", "region", "postcode", "country"];
const addressKinds = [
  ...classicKinds,
  ...["room", "apartment", "floor", "number", "name", "building", "block"],
  ...["subdistrict", "district", "landmark", "direction"],
];

/** What the extended address and the street address sum up, by their indexes, once RFC 9554's components are set. */
const summaries = new Map([
  [1, ["room", "floor", "apartment", "building"]],
  [2, ["number", "name", "block", "direction", "landmark", "subdistrict", "district"]],
]);

export const addressLayout: Layout = {
  kinds: addressKinds,
  slotsOf(parts) {
    const slots = filledSlots(parts);
    const isClassic = slots.every(({ at }) => at < classicComponentCount.address);
    return isClassic ? slots : slots.filter(({ at }) => !summaries.has(at));
  },
  arrange(components, isOrdered) {
    if (components.every(({ kind }) => classicKinds.includes(kind)))
      return classicKinds.map((kind) => ({ components: ofKinds(components, [kind]) }));
    return addressKinds.map((kind, at) => {
      const summed = summaries.get(at);
      return {
        components: (isOrdered ? ofKinds : kindByKind)(components, summed ?? [kind]),
        ...(summed && { joins: true }),
      };
    });
  },
  toValue: (parts) => ({ type: "address", value: toAddress(parts) }),
};
