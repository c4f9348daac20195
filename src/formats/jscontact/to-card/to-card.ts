// From the properties of a conforming 4.0 card to the members that stand for them (RFC 9555 §2).

import { setOwn, type Property } from "../../../model/index.js";
import { itemsOf } from "../../../values/index.js";
import { makeObjectAt } from "../json/value.js";
import { setNames } from "../mapping/properties.js";
import { PlacedCard } from "./placed-card.js";
import { readGroups } from "./groups.js";
import { Placer } from "./place-properties.js";

export function toCard(properties: readonly Property[]): PlacedCard {
  const placedCard = new PlacedCard();
  new Placer(properties, placedCard).run();
  readGroups(properties, placedCard);
  for (const property of properties) addToSet(property, placedCard);
  return placedCard;
}

/** §2.9.3 and §2.11.1. */
function addToSet(property: Property, { card, converted }: PlacedCard): void {
  const member = setNames.get(property.name);
  if (member === undefined || (member === "members" && card.kind !== "group")) return;
  for (const { value } of itemsOf(property)) {
    if (typeof value !== "string" || value === "") continue;
    setOwn(makeObjectAt(card, [member]), value, true);
    converted.set(property, undefined);
  }
}
