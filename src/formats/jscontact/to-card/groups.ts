// What a group says: the label of its properties (RFC 9555 §2.11.11), and the organization of its titles (§2.9.6).

import { NUMBERED_GROUP } from "../../../importers/index.js";
import { addTo, type Property } from "../../../model/index.js";
import { escapeText, unescapeText } from "../../../values/index.js";
import { isEmpty } from "../json/value.js";
import type { PlacedCard, Placement } from "./placed-card.js";

export function readGroups(properties: readonly Property[], placedCard: PlacedCard): void {
  const groups = new Map<string, Property[]>();
  for (const property of properties) if (property.group) addTo(groups, property.group.toLowerCase(), property);
  for (const [name, members] of groups) {
    const placed = members.flatMap((member) => placedCard.placements.get(member) ?? []);
    const isOnlyLabel = setLabels(members, placed, placedCard) && members.length === 2 && NUMBERED_GROUP.test(name);
    const isOnlyTitles = setOrganization(placed) === members.length && /^group\d+$/.test(name);
    if (!isOnlyLabel && !isOnlyTitles) continue;
    placedCard.impliedGroups.add(name);
    for (const { rest } of placed) rest.delete("group");
  }
}

/** Returns whether the group has one label, and an object that takes it. */
function setLabels(members: Property[], placed: Placement[], { converted }: PlacedCard): boolean {
  const [label, second] = members.filter(({ name }) => name === "X-ABLABEL");
  const owners = placed.filter(({ mapping }) => mapping.hasLabel);
  if (label?.type !== "unknown" || second || !isEmpty(label.params) || owners.length === 0) return false;
  const text = unescapeText(label.value);
  if (text === "" || escapeText(text) !== label.value) return false;
  for (const { object } of owners) object.label = text;
  converted.set(label, undefined);
  return true;
}

/** Returns how many properties that ties together. */
function setOrganization(placed: Placement[]): number {
  const [organization, second] = placed.filter(({ mapping }) => mapping.name === "ORG");
  const titles = placed.filter(({ path }) => path[0] === "titles");
  if (!organization || second || titles.length === 0) return 0;
  for (const { object } of titles) object.organizationId = organization.path.at(-1) ?? null;
  return titles.length + 1;
}
