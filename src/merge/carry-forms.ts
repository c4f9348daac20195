// Merges one logical property of the loser into its match, or adds it. A form is one of its ALTID alternatives.

import { rfc } from "../diagnostics/index.js";
import type { Property } from "../model/index.js";
import { carryGroup, equalEntries, loseLabels } from "./carry-groups.js";
import { mergeParameters, mergePids, withOwnIdentifiers } from "./carry-parameters.js";
import { choose } from "./choose.js";
import { alternativesKey, type LogicalProperty } from "./logical-properties.js";
import type { Loss } from "./losses.js";
import { by, type Entry, type AltSet } from "./merged-card.js";
import type { Merging } from "./merging.js";
import { isOnePerLanguage, withParam } from "./parameters.js";
import { valueKey } from "./value-key.js";

/** The forms that are not phonetic, if there are any. Only these are matched, since different names can sound alike. */
export function nonPhoneticForms(forms: LogicalProperty): Property[] {
  const nonPhonetic = forms.filter(({ params }) => params.phonetic === undefined);
  return nonPhonetic.length > 0 ? nonPhonetic : forms;
}

/**
 * Merges forms into their match. Equal forms become one. Another is added only if the two sides share a form (else it
 * translates the value that lost), and the winner has none for that variant.
 */
export function mergeForms(merging: Merging, forms: LogicalProperty, altSet: AltSet): void {
  const { merged } = merging;
  const equalsOf = (form: Property) => equalEntries(merging, by.valueInAltSet(valueKey(form), altSet), form);
  const nonPhonetic = new Set(nonPhoneticForms(forms));
  const ownKeys = new Set(forms.map(valueKey));
  const isSameValue = [...nonPhonetic].some((form) => equalsOf(form).length > 0);

  const join = (form: Property, mayAdd: boolean) => {
    const mergeInto = (entry: Entry) => {
      mergeParameters(merging, form, entry);
      carryGroup(merging, form, entry);
    };
    const near = equalsOf(form);
    const looksFurther = near.length === 0 && mayAdd && nonPhonetic.has(form);
    const candidates = looksFurther ? equalEntries(merging, by.value(valueKey(form)), form) : near;
    const equal = choose(merged, candidates, mergeInto);
    if (equal) {
      mergeInto(equal);
      return;
    }
    const rival = merged.find(by.variant(form, altSet)).find((entry) => !ownKeys.has(entry.valueKey));
    const winner = rival ?? (mayAdd ? undefined : altSet.entries[0]);
    if (winner) loseTo(merging, form, winner);
    else addForm(merging, form, altSet);
  };

  for (const form of nonPhonetic) join(form, isSameValue);
  // Add a phonetic form only if all other forms were kept, since it may belong to any of them (RFC 9554 §4.6).
  const hasAllNonPhonetic = [...nonPhonetic].every((form) => equalsOf(form).length > 0);
  for (const form of forms) if (!nonPhonetic.has(form)) join(form, hasAllNonPhonetic);
}

export function addForms(merging: Merging, forms: LogicalProperty): void {
  const altSet = merging.merged.newAltSet();
  for (const form of forms) addForm(merging, form, altSet);
}

function loseTo(merging: Merging, form: Property, winner: Entry): void {
  merging.merged.lose({ cause: "conflict", property: form, rival: winner.property });
  mergePids(merging, form, winner);
  loseLabels(merging, form, winner);
}

function addForm(merging: Merging, form: Property, altSet: AltSet): void {
  const { merged } = merging;
  const violation = ruleViolation(merging, form, altSet);
  if (violation) {
    merged.lose(violation);
    loseLabels(merging, form);
    return;
  }
  const [first] = altSet.entries;
  const key = alternativesKey(form);
  const altid = first?.property.params.altid ?? (key && merging.altids.rename(key).slice(form.name.length + 1));
  const tagged = (property: Property) =>
    altid === undefined || property.params.altid === altid ? property : withParam(property, "altid", altid);
  if (first) merged.update(first, tagged(first.property));
  const { group, ...ungrouped } = tagged(withOwnIdentifiers(merging, form, altSet));
  carryGroup(merging, form, merged.add(ungrouped, form, altSet));
}

/** Why the merged card would be invalid with a property that was valid in its own card. */
function ruleViolation({ merged }: Merging, property: Property, altSet: AltSet): Loss | undefined {
  if (merged.version !== "4.0") return undefined;
  if (property.name === "MEMBER") {
    const kinds = merged.find(by.name("KIND")).map((entry) => entry.property);
    if (kinds.length > 0 && !kinds.some((kind) => kind.type === "text" && kind.value.toLowerCase() === "group"))
      return { cause: "rule", property, reason: "the merged card is not of KIND group", spec: rfc(6350, "6.6.5") };
  }
  if (!isOnePerLanguage(property) || merged.find(by.language(property, altSet)).length === 0) return undefined;
  const spec = rfc(9554, property.name === "GRAMGENDER" ? "3.2" : "4.6");
  return { cause: "rule", property, reason: "the merged card has another for that language", spec };
}
