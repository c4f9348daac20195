// Merges one logical property of the loser into its match, or adds it. A form is one of its ALTID alternatives.

import { rfc } from "../diagnostics/index.js";
import type { Property } from "../model/index.js";
import { carryGroup, equalLines, loseLabels } from "./carry-groups.js";
import { poolParameters, poolPids, withOwnIdentifiers } from "./carry-parameters.js";
import { choose } from "./choose.js";
import { alternativesKey, type LogicalProperty } from "./logical-properties.js";
import type { Loss } from "./losses.js";
import { by, type Entry, type Family } from "./merged-card.js";
import type { Merging } from "./merging.js";
import { isOnePerLanguage, withParam } from "./parameters.js";
import { valueKey } from "./value-key.js";

/** The forms that are not phonetic, if there are any. Only these are matched, since different names can sound alike. */
export function statedForms(forms: LogicalProperty): Property[] {
  const stated = forms.filter(({ params }) => params.phonetic === undefined);
  return stated.length > 0 ? stated : forms;
}

/**
 * Merges forms into their match. Equal forms become one. Another is added only if the two sides share a form (else it
 * translates the value that lost), and the winner has none for that variant.
 */
export function joinFamily(merging: Merging, forms: LogicalProperty, family: Family): void {
  const { draft } = merging;
  const equalsOf = (form: Property) => equalLines(merging, by.valueInFamily(valueKey(form), family), form);
  const stated = new Set(statedForms(forms));
  const ownKeys = new Set(forms.map(valueKey));
  const isSameValue = [...stated].some((form) => equalsOf(form).length > 0);

  const join = (form: Property, mayAdd: boolean) => {
    const pool = (line: Entry) => {
      poolParameters(merging, form, line);
      carryGroup(merging, form, line);
    };
    const near = equalsOf(form);
    const looksFurther = near.length === 0 && mayAdd && stated.has(form);
    const equal = choose(draft, looksFurther ? equalLines(merging, by.value(valueKey(form)), form) : near, pool);
    if (equal) {
      pool(equal);
      return;
    }
    const rival = draft.find(by.variant(form, family)).find((line) => !ownKeys.has(line.valueKey));
    const winner = rival ?? (mayAdd ? undefined : family.lines[0]);
    if (winner) giveWay(merging, form, winner);
    else addForm(merging, form, family);
  };

  for (const form of stated) join(form, isSameValue);
  // Add a phonetic form only if all other forms were kept, since it may belong to any of them (RFC 9554 §4.6).
  const hasAllStated = [...stated].every((form) => equalsOf(form).length > 0);
  for (const form of forms) if (!stated.has(form)) join(form, hasAllStated);
}

export function addFamily(merging: Merging, forms: LogicalProperty): void {
  const family = merging.draft.newFamily();
  for (const form of forms) addForm(merging, form, family);
}

function giveWay(merging: Merging, form: Property, winner: Entry): void {
  merging.draft.lose({ cause: "conflict", property: form, rival: winner.property });
  poolPids(merging, form, winner);
  loseLabels(merging, form, winner);
}

function addForm(merging: Merging, form: Property, family: Family): void {
  const { draft } = merging;
  const obstacle = obstacleTo(merging, form, family);
  if (obstacle) {
    draft.lose(obstacle);
    loseLabels(merging, form);
    return;
  }
  const [first] = family.lines;
  const key = alternativesKey(form);
  const altid = first?.property.params.altid ?? (key && merging.altids.rename(key).slice(form.name.length + 1));
  const tagged = (property: Property) =>
    altid === undefined || property.params.altid === altid ? property : withParam(property, "altid", altid);
  if (first) draft.update(first, tagged(first.property));
  const { group, ...ungrouped } = tagged(withOwnIdentifiers(merging, form, family));
  carryGroup(merging, form, draft.add(ungrouped, form, family));
}

/** Why the merged card would be invalid with a property that was valid in its own card. */
function obstacleTo({ draft }: Merging, property: Property, family: Family): Loss | undefined {
  if (draft.version !== "4.0") return undefined;
  if (property.name === "MEMBER") {
    const kinds = draft.find(by.name("KIND")).map((line) => line.property);
    if (kinds.length > 0 && !kinds.some((kind) => kind.type === "text" && kind.value.toLowerCase() === "group"))
      return { cause: "rule", property, reason: "the merged card is not of KIND group", spec: rfc(6350, "6.6.5") };
  }
  if (!isOnePerLanguage(property) || draft.find(by.language(property, family)).length === 0) return undefined;
  const spec = rfc(9554, property.name === "GRAMGENDER" ? "3.2" : "4.6");
  return { cause: "rule", property, reason: "the merged card has another for that language", spec };
}
