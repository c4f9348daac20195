// Carries the loser's groups into the merged card, and keeps each label with its property.

import type { Property } from "../model/index.js";
import { poolParameters, withOwnIdentifiers } from "./carry-parameters.js";
import { choose, hasConflict } from "./choose.js";
import { groupOf, singleLabels } from "./logical-properties.js";
import type { Loss } from "./losses.js";
import { by, type Entry } from "./merged-card.js";
import type { Merging } from "./merging.js";
import { areQualifiedAlike } from "./parameters.js";
import { valueKey } from "./value-key.js";

/** The entries under a value key that also agree with the property in their qualifying parameters. */
export function equalLines({ draft }: Merging, key: string, property: Property): Entry[] {
  return draft.find(key).filter((line) => areQualifiedAlike(property, line.property));
}

/** Gives a property's labels to its entry in the merged card, and a group too if the entry has none. */
export function carryGroup(merging: Merging, property: Property, line: Entry): void {
  if (!property.group) return;
  const group = line.property.group ?? chooseGroup(merging, property, property.group);
  if (!line.property.group) merging.draft.update(line, { ...line.property, group });
  carryLabels(merging, labelsOf(merging, property), group);
}

/** Reports the labels of a dropped property as lost, except those that the winning entry has too. */
export function loseLabels(merging: Merging, property: Property, winner?: Entry): void {
  const { draft } = merging;
  const group = winner?.property.group;
  for (const label of labelsOf(merging, property)) {
    const [equal] = group ? equalLines(merging, by.valueInGroup(valueKey(label), group), label) : [];
    const [rival] = group ? draft.find(by.nameInGroup(label.name, group)) : [];
    const loss: Loss = rival
      ? { cause: "conflict", property: label, rival: rival.property }
      : { cause: "rule", property: label, reason: "so is the value that it describes" };
    if (equal) poolParameters(merging, label, equal);
    else draft.lose(loss);
  }
}

function labelsOf({ labels }: Merging, property: Property): Property[] {
  return labels.get(groupOf(property) ?? "") ?? [];
}

/** The winner's matching group if their labels agree, else a group name that the winner does not use. */
function chooseGroup(merging: Merging, property: Property, written: string): string {
  const name = written.toLowerCase();
  const kindred = merging.matchingGroups.get(name);
  const label = (group: string) => {
    carryLabels(merging, labelsOf(merging, property), group);
  };
  if (kindred !== undefined && !hasConflict(merging.draft.trial(label, kindred))) return kindred;
  const renamed = merging.groupNames.rename(name);
  return renamed === name ? written : renamed;
}

function carryLabels(merging: Merging, labels: Property[], group: string): void {
  const { draft } = merging;
  const ownKeys = new Set(labels.map(valueKey));
  for (const label of labels) {
    const key = valueKey(label);
    const pool = (line: Entry) => {
      if (!line.property.group) draft.update(line, { ...line.property, group });
      poolParameters(merging, label, line);
    };
    const namesakes = singleLabels.has(label.name) ? draft.find(by.nameInGroup(label.name, group)) : [];
    const rival = namesakes.find((line) => !ownKeys.has(line.valueKey));
    const isSibling = ({ isWinners, original }: Entry) => !isWinners && original !== label && labels.includes(original);
    const grouped = equalLines(merging, by.valueInGroup(key, group), label).filter((line) => !isSibling(line));
    // The winner may have the label on its own, as a TITLE that is not tied to its ORG.
    const ungrouped = equalLines(merging, by.valueInGroup(key), label).filter(
      (line) => line.isWinners && !line.property.group && !hasConflict(draft.trial(pool, line)),
    );
    const equal = choose(draft, grouped.length > 0 || rival ? grouped : ungrouped, pool);
    if (equal) pool(equal);
    else if (rival) draft.lose({ cause: "conflict", property: label, rival: rival.property });
    else {
      const family = draft.newFamily();
      draft.add({ ...withOwnIdentifiers(merging, label, family), group }, label, family);
    }
  }
}
