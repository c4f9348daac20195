// Divides a card into logical properties, the units that are matched, and their labels.

import { addTo, registeredProperties, type Property } from "../model/index.js";
import type { Version } from "../values/index.js";

/** The forms of one property: those that share an ALTID (RFC 6350 §5.4), or a property on its own. */
export type LogicalProperty = [Property, ...Property[]];

/** Treated as single in 2.1 and 3.0, which give no cardinalities but cannot rank or relate several of these. */
const singleBefore4 = new Set(["FN", "SORT-STRING", "CLASS", "MAILER", "NAME", "PROFILE"]);

const singleExtensions = new Set([
  ...["X-ABUID", "X-ABSHOWAS", "X-ADDRESSBOOKSERVER-KIND"],
  ...["X-PHONETIC-FIRST-NAME", "X-PHONETIC-MIDDLE-NAME", "X-PHONETIC-LAST-NAME"],
]);

export function isSingle(name: string, version: Version): boolean {
  if (version !== "4.0" && singleBefore4.has(name)) return true;
  return registeredProperties.get(name)?.single ?? singleExtensions.has(name);
}

/** Groups properties into logical ones, in the order of their first forms. */
export function logicalProperties(properties: readonly Property[], version: Version): LogicalProperty[] {
  const all = new Map<string | number, LogicalProperty>();
  for (const [index, property] of properties.entries()) {
    const key = isSingle(property.name, version) ? property.name : (alternativesKey(property) ?? index);
    const forms = all.get(key);
    if (forms) forms.push(property);
    else all.set(key, [property]);
  }
  return [...all.values()];
}

export function alternativesKey({ name, params }: Property): string | undefined {
  return params.altid === undefined || name === "CLIENTPIDMAP" ? undefined : `${name}:${params.altid}`;
}

/** Group names ignore case. */
export function groupOf({ group }: Property): string | undefined {
  return group?.toLowerCase();
}

/** Apple's labels, each of which occurs at most once in a group. */
export const singleLabels: ReadonlySet<string> = new Set(["X-ABLABEL", "X-ABADR"]);

/** What a registered property describes when the two share a group. */
const subjects = new Map(Object.entries({ TITLE: "ORG", ROLE: "ORG", LABEL: "ADR", GEO: "ADR", TZ: "ADR" }));

/** Labels are compared once for each property of their group, so a group with more counts as having none. */
const MOST_LABELS = 16;

/**
 * The labels of each group: the properties that only describe another of the group. They follow that property and are
 * not matched themselves, since two numbers that are both labelled "boat" need a label each.
 */
export function labelsByGroup(properties: readonly Property[], version: Version): Map<string, Property[]> {
  const groups = new Map<string, Property[]>();
  for (const property of properties) if (property.group) addTo(groups, property.group.toLowerCase(), property);
  return new Map([...groups].map(([group, members]) => [group, labelsAmong(members, version)]));
}

function labelsAmong(members: Property[], version: Version): Property[] {
  const names = new Set(members.map(({ name }) => name));
  const hasRegistered = members.some(({ name }) => registeredProperties.has(name));
  const labels = members.filter(({ name, params }) => {
    if (params.altid !== undefined || isSingle(name, version)) return false;
    if (singleLabels.has(name)) return true;
    if (params.pid) return false;
    return registeredProperties.has(name) ? names.has(subjects.get(name) ?? "") : hasRegistered;
  });
  return labels.length < members.length && labels.length <= MOST_LABELS ? labels : [];
}
