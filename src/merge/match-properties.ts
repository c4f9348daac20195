// RFC 6350 §7.1.2: finds what each of the loser's properties is in the winner.

import { addTo } from "../model/index.js";
import { addForms, mergeForms, nonPhoneticForms } from "./carry-forms.js";
import { equalEntries } from "./carry-groups.js";
import { choose, hasConflict } from "./choose.js";
import { groupOf, logicalProperties, type LogicalProperty } from "./logical-properties.js";
import { by, MOST_CANDIDATES, type Entry, type AltSet } from "./merged-card.js";
import type { Merging } from "./merging.js";
import { valueKey } from "./value-key.js";

export function matchProperties(merging: Merging): void {
  const { loser, labels } = merging;
  const allLabels = new Set([...labels.values()].flat());
  const subjects = loser.properties.filter((property) => !allLabels.has(property));
  const all = logicalProperties(subjects, loser.version);
  const copiesOf = countCopies(all);
  for (const forms of all) if (copiesOf(forms) === 1) noteMatchingGroups(merging, forms);

  // Required matches go before optional ones. Additions go last, or the loser's properties would match each other.
  const mustMatch = new Set(all.filter((forms) => requiredMatches(merging, forms).length > 0));
  const unmatched: LogicalProperty[] = [];
  for (const forms of new Set([...mustMatch, ...all])) {
    if (!joinMatch(merging, forms, copiesOf(forms))) unmatched.push(forms);
  }
  for (const forms of unmatched) addForms(merging, forms);
}

/** Merges a logical property into its best match, and returns whether there was one. */
function joinMatch(merging: Merging, forms: LogicalProperty, copies: number): boolean {
  const { merged } = merging;
  const required = requiredMatches(merging, forms);
  const entries = required.length > 0 ? required : entriesOfEqualValue(merging, forms);
  const altSets = [...new Set(entries.map(({ altSet }) => altSet))].slice(0, MOST_CANDIDATES);
  const join = (candidate: AltSet) => {
    mergeForms(merging, forms, candidate);
  };
  const altSet = choose(merged, altSets, join);
  if (!altSet) return false;
  // A card that repeats a value, under two labels say, means the two to be told apart.
  if (required.length === 0 && copies > 1) {
    const effect = merged.trial(join, altSet);
    if (hasConflict(effect) || (effect.isChange && copies > MOST_CANDIDATES)) return false;
  }
  join(altSet);
  return true;
}

/** The entries that must be matched with these forms, by cardinality or by PID. */
function requiredMatches({ merged, sources }: Merging, forms: LogicalProperty): Entry[] {
  return forms.flatMap((form) => {
    const pids = (form.params.pid ?? []).flatMap((pid) => sources.translate(pid) ?? []);
    return merged.identitiesOf(form, pids).flatMap((identity) => merged.find(by.identity(identity)));
  });
}

function entriesOfEqualValue(merging: Merging, forms: LogicalProperty): Entry[] {
  return nonPhoneticForms(forms).flatMap((form) => {
    const key = valueKey(form);
    return [by.likeness(key, form), by.value(key)].flatMap((lookup) => equalEntries(merging, lookup, form));
  });
}

/** Gives the number of the card's logical properties that have a value of this one. */
function countCopies(all: LogicalProperty[]): (forms: LogicalProperty) => number {
  const holders = new Map<string, LogicalProperty[]>();
  for (const forms of all) for (const key of new Set(forms.map(valueKey))) addTo(holders, key, forms);
  const counts = new Map<LogicalProperty, number>();
  for (const copies of holders.values()) {
    for (const forms of copies) counts.set(forms, Math.max(copies.length, counts.get(forms) ?? 1));
  }
  return (forms) => counts.get(forms) ?? 1;
}

function noteMatchingGroups(merging: Merging, forms: LogicalProperty): void {
  for (const form of forms) {
    const group = groupOf(form);
    if (group === undefined || merging.matchingGroups.has(group)) continue;
    const [match] = [...requiredMatches(merging, [form]), ...entriesOfEqualValue(merging, [form])];
    if (match?.property.group) merging.matchingGroups.set(group, match.property.group);
  }
}
