// Cards as plain data: copied, and taken back from `structuredClone`.

import { setOwn } from "./params.js";
import type { Property } from "./property.js";
import { VCard } from "./vcard.js";

/** Whether a value is a card. One that `structuredClone` has copied has the fields but not the methods. */
export function isCard(value: unknown): value is VCard {
  return typeof value === "object" && value !== null && "version" in value && "properties" in value;
}

/** The card itself, or a `VCard` with its properties if it has lost its methods. */
export function withMethods(card: VCard): VCard {
  if (!isCard(card)) throw new TypeError("A card must be a VCard, or have its version and properties");
  const { version, properties } = card;
  return card instanceof VCard ? card : new VCard(version, properties);
}

/** One card or several, as several. */
export function toCards(cards: VCard | Iterable<VCard>): VCard[] {
  return isCard(cards) ? [withMethods(cards)] : Array.from(cards, withMethods);
}

/** A property that shares nothing changeable with the given one. `copyCard` is for the card of an AGENT. */
export function copyProperty(property: Property, copyCard: (card: VCard) => VCard): Property {
  if (property.type !== "vcard") return copyData(property);
  return { ...copyData({ ...property, value: undefined }), value: copyCard(property.value) };
}

function copyData<Data>(data: Data): Data {
  if (typeof data !== "object" || data === null) return data;
  // Most components are one empty list, which is frozen.
  if (Array.isArray(data)) return (data.length === 0 && Object.isFrozen(data) ? data : data.map(copyData)) as Data;
  if (data instanceof Uint8Array) return new Uint8Array(data) as Data;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data)) setOwn(copy, key, copyData(value));
  return copy as Data;
}
