// Carries the loser's groups into the merged card, and keeps each label with its property.

import type { Property } from "../model/index.js";
import { mergeParameters, withOwnIdentifiers } from "./carry-parameters.js";
import { choose, hasConflict } from "./choose.js";
import { groupOf, singleLabels } from "./logical-properties.js";
import type { Loss } from "./losses.js";
import { by, type Entry } from "./merged-card.js";
import type { Merging } from "./merging.js";
import { areQualifiedAlike } from "./parameters.js";
import { valueKey } from "./value-key.js";

/** The entries under a value key that also agree with the property in their qualifying parameters. */
export function equalEntries({ merged }: Merging, key: string, property: Property): Entry[] {
  return merged.find(key).filter((entry) => areQualifiedAlike(property, entry.property));
}

/** Gives a property's labels to its entry in the merged card, and a group too if the entry has none. */
export function carryGroup(merging: Merging, property: Property, entry: Entry): void {
  if (!property.group) return;
  const group = entry.property.group ?? chooseGroup(merging, property, property.group);
  if (!entry.property.group) merging.merged.update(entry, { ...entry.property, group });
  carryLabels(merging, labelsOf(merging, property), group);
}

/** Reports the labels of a dropped property as lost, except those that the winning entry has too. */
export function loseLabels(merging: Merging, property: Property, winner?: Entry): void {
  const { merged } = merging;
  const group = winner?.property.group;
  for (const label of labelsOf(merging, property)) {
    const [equal] = group ? equalEntries(merging, by.valueInGroup(valueKey(label), group), label) : [];
    const [rival] = group ? merged.find(by.nameInGroup(label.name, group)) : [];
    const loss: Loss = rival
      ? { cause: "conflict", property: label, rival: rival.property }
      : { cause: "rule", property: label, reason: "so is the value that it describes" };
    if (equal) mergeParameters(merging, label, equal);
    else merged.lose(loss);
  }
}

function labelsOf({ labels }: Merging, property: Property): Property[] {
  return labels.get(groupOf(property) ?? "") ?? [];
}

/** The winner's matching group if their labels agree, else a group name that the winner does not use. */
function chooseGroup(merging: Merging, property: Property, written: string): string {
  const name = written.toLowerCase();
  const matching = merging.matchingGroups.get(name);
  const label = (group: string) => {
    carryLabels(merging, labelsOf(merging, property), group);
  };
  if (matching !== undefined && !hasConflict(merging.merged.trial(label, matching))) return matching;
  const renamed = merging.groupNames.rename(name);
  return renamed === name ? written : renamed;
}

function carryLabels(merging: Merging, labels: Property[], group: string): void {
  const { merged } = merging;
  const ownKeys = new Set(labels.map(valueKey));
  for (const label of labels) {
    const key = valueKey(label);
    const mergeInto = (entry: Entry) => {
      if (!entry.property.group) merged.update(entry, { ...entry.property, group });
      mergeParameters(merging, label, entry);
    };
    const sameName = singleLabels.has(label.name) ? merged.find(by.nameInGroup(label.name, group)) : [];
    const rival = sameName.find((entry) => !ownKeys.has(entry.valueKey));
    const isSibling = ({ isFromWinner, original }: Entry) =>
      !isFromWinner && original !== label && labels.includes(original);
    const grouped = equalEntries(merging, by.valueInGroup(key, group), label).filter((entry) => !isSibling(entry));
    // The winner may have the label on its own, as a TITLE that is not tied to its ORG.
    const ungrouped = equalEntries(merging, by.valueInGroup(key), label).filter(
      (entry) => entry.isFromWinner && !entry.property.group && !hasConflict(merged.trial(mergeInto, entry)),
    );
    const equal = choose(merged, grouped.length > 0 || rival ? grouped : ungrouped, mergeInto);
    if (equal) mergeInto(equal);
    else if (rival) merged.lose({ cause: "conflict", property: label, rival: rival.property });
    else {
      const altSet = merged.newAltSet();
      merged.add({ ...withOwnIdentifiers(merging, label, altSet), group }, label, altSet);
    }
  }
}
