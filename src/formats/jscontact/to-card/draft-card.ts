// From the properties of a conforming 4.0 card to the members that stand for them (RFC 9555 §2).

import { setOwn, type Property } from "../../../model/index.js";
import { itemsOf } from "../../../values/index.js";
import { makeObjectAt } from "../json/value.js";
import { setNames } from "../mapping/properties.js";
import { CardDraft } from "./card-draft.js";
import { readGroups } from "./groups.js";
import { Placer } from "./place-properties.js";

export function draftCard(properties: readonly Property[]): CardDraft {
  const draft = new CardDraft();
  new Placer(properties, draft).run();
  readGroups(properties, draft);
  for (const property of properties) addToSet(property, draft);
  return draft;
}

/** §2.9.3 and §2.11.1. */
function addToSet(property: Property, { card, converted }: CardDraft): void {
  const member = setNames.get(property.name);
  if (member === undefined || (member === "members" && card.kind !== "group")) return;
  for (const { value } of itemsOf(property)) {
    if (typeof value !== "string" || value === "") continue;
    setOwn(makeObjectAt(card, [member]), value, true);
    converted.set(property, undefined);
  }
}
