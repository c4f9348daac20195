// Before 4.0, a LABEL is taken for that of the ADR with its types. One copy's must not pass for another copy's address.

import { addressesOfLabels, emptyAddressFor } from "../../convert/index.js";
import { isNamed, VCard, type Property } from "../../model/index.js";
import type { BookEntry } from "../entries.js";
import { wordsIn, wordsOf } from "../identity/words.js";
import type { Ledger } from "./ledger.js";

/** Puts an empty ADR before each LABEL that had no address in its copy, and would now get one that it does not name. */
export function withLabelsApart(card: VCard, copies: readonly BookEntry[], ledger: Ledger): VCard {
  const pairs = addressesOfLabels(card.properties);
  if (pairs.size === 0) return card;
  const given = new Map<Property, Property>(copies.flatMap((copy) => [...addressesOfLabels(copy.card.properties)]));
  const strays = new Set<Property>();
  for (const [label, address] of pairs) {
    const hadAddress = placeOf(given.get(ledger.sourceOf(label).property)).length > 0;
    const words = new Set(wordsOf(label.value));
    if (!hadAddress && !placeOf(address).every((word) => words.has(word))) strays.add(label);
  }
  const apart = (label: Property) => [ledger.derive(label, emptyAddressFor(label)), label];
  return new VCard(
    card.version,
    card.properties.flatMap((property) => (strays.has(property) ? apart(property) : property)),
  );
}

/** The words of the street, or else of the town. */
function placeOf(address: Property | undefined): string[] {
  if (!address || !isNamed(address, "ADR")) return [];
  const { street, locality } = address.value;
  return wordsIn(street.length > 0 ? street : locality);
}
