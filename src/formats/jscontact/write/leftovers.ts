// Keeps in a Card what it has no member for (RFC 9555 §2.15), so that the way back gives every property again.

import { withParams } from "../../../convert/index.js";
import { registeredParams, VCard, type Property } from "../../../model/index.js";
import { oneOrAll, toJCard } from "../../jcard/index.js";
import { paramsOf } from "../../structured/index.js";
import { isObject, type JsonObject, type JsonValue } from "../json/value.js";
import { holdsParams, mappingOf } from "../mapping/properties.js";
import { signatureOf } from "../mapping/signature.js";
import type { PlacedCard } from "../to-card/placed-card.js";
import { Leftovers } from "../to-vcard/leftovers.js";
import { asOriginal } from "../to-vcard/originals.js";
import { toProperties } from "../to-vcard/to-properties.js";

/** Sets vCardParams, and vCardName where the way back would take an object for another property. */
export function noteParams({ placements }: PlacedCard): void {
  for (const { mapping, object, siblings, rest } of placements.values()) {
    if (mapping.keys && mappingOf(mapping.home, object) !== mapping) object.vCardName = mapping.name.toLowerCase();
    if (rest.size === 0 || !holdsParams(mapping, object)) continue;
    for (const holder of [object, ...siblings])
      holder.vCardParams = Object.fromEntries(Array.from(rest, ([name, values]) => [name, oneOrAll(values)]));
  }
}

/** Also as part of the pointer in a localization. A keyword of such a name is `true`, and stays. */
const LEFTOVER = /(?:^|\/)vCard(?:Props|Params|Name)?(?:\/|$)/;

export function withoutLeftovers(object: JsonObject): JsonObject {
  const members = Object.entries(object).filter(([name, value]) => value === true || !LEFTOVER.test(name));
  return Object.fromEntries(members.map(([name, value]) => [name, isObject(value) ? withoutLeftovers(value) : value]));
}

export function toVCardProps(properties: Property[]): JsonValue[] {
  const [, [, ...afterVersion]] = toJCard(new VCard("4.0", properties));
  return afterVersion;
}

/** A converted property as the way back is to give it: with the Id of its entry, and without a group that is implied. */
export function asExpected(property: Property, { converted, impliedGroups }: PlacedCard): Property {
  const { group, ...alone } = property;
  const id = converted.get(property);
  const bare = impliedGroups.has(group?.toLowerCase() ?? "") ? alone : property;
  return id === undefined ? bare : withParams(bare, { "prop-id": id, jsid: undefined });
}

/** The same for properties that differ only in the order of their parameters and types, or in a keyword's case. */
export function keyOf(property: Property): string {
  const { name, group, type, value } = property;
  const params = Array.from(paramsOf(property), ([key, values]) => {
    const isCaseless = key === "type" || registeredParams.get(key)?.ignoresCase;
    const texts = isCaseless ? values.map((text) => text.toLowerCase()) : values;
    return JSON.stringify([key, key === "type" ? texts.sort() : texts]);
  });
  const isKeyword = type === "text" && (name === "KIND" || name === "GRAMGENDER");
  const content = isKeyword ? value.toLowerCase() : typeof value === "object" ? Object.entries(value).sort() : value;
  return JSON.stringify([name, group?.toLowerCase(), params.sort(), type, content]);
}

/**
 * The properties for vCardProps: those given, which the Card does not have, and the originals of those that it has but
 * would not give back as they were.
 */
export function withOriginals(
  properties: readonly Property[],
  unconverted: Set<Property>,
  placedCard: PlacedCard,
): Property[] {
  const kept = new Set([...unconverted, ...placedCard.joined]);
  const expected = new Map(properties.map((property) => [property, asExpected(property, placedCard)]));
  const spell = (list: readonly Property[]) => list.map((property) => expected.get(property) ?? property);
  const checked = properties.filter((property) => placedCard.converted.has(property) && property.name !== "X-ABLABEL");
  // An original can take the place of another property of the same value, so repeat.
  for (;;) {
    const ordered = inStableOrder(
      properties.filter((property) => kept.has(property)),
      placedCard,
    );
    const list = spell(ordered);
    const made = toProperties(placedCard.card, new Leftovers(list)).filter(({ isKept }) => !isKept);
    const open = checked.filter((property) => !kept.has(property));
    const missing = missingFrom(
      made.map(({ property }) => property),
      spell(open),
    );
    if (missing.size === 0)
      return list.map((one, at) => (placedCard.converted.has(ordered[at] ?? one) ? asOriginal(one) : one));
    const signatures = new Set<string | undefined>([...missing].flatMap((property) => signatureOf(property) ?? []));
    const names = new Set([...missing].map(({ name }) => name));
    for (const [index, property] of spell(open).entries()) {
      const isWanted = missing.has(property) || (names.has(property.name) && signatures.has(signatureOf(property)));
      if (isWanted) kept.add(open[index] ?? property);
    }
  }
}

/**
 * The originals come first, since the first property of a signature is paired. They and the labels of converted
 * properties are sorted, because the way back puts them elsewhere, and a round trip is to keep this order.
 */
function inStableOrder(kept: Property[], { converted }: PlacedCard): Property[] {
  const originals = kept.filter((property) => converted.has(property));
  const others = kept.filter((property) => !converted.has(property));
  const isApart = ({ name, group }: Property, index: number) =>
    name === "X-ABLABEL" && others[index - 1]?.group !== group;
  return [
    ...originals.sort((a, b) => a.name.localeCompare(b.name, "en")),
    ...others.filter((property, index) => !isApart(property, index)),
    ...others.filter(isApart).sort((a, b) => (a.group ?? "").localeCompare(b.group ?? "", "en")),
  ];
}

/** The wanted properties that have no equal among those made. Each of those counts once. */
export function missingFrom(made: Property[], wanted: Property[]): Set<Property> {
  const counts = new Map<string, number>();
  const count = (key: string, change: number) => counts.set(key, (counts.get(key) ?? 0) + change).get(key) ?? 0;
  for (const property of made) count(keyOf(property), 1);
  return new Set(wanted.filter((property) => count(keyOf(property), -1) < 0));
}
