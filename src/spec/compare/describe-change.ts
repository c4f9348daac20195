import type { CatalogueEntry } from "../../../generated/catalogue-types.js";
import { choice, keyOf, type Definition } from "../abnf/expression.js";
import { definitionOf, entryWithId } from "../catalogue.js";
import type { Form, AbnfRule } from "../document/collect-rules.js";
import { findWitness } from "../language/find-witness.js";
import type { GrammarPlace, RuleChange, RuleText } from "../report.js";
import type { LinkedRules } from "./link-rules.js";
import type { Reach } from "./reach.js";
import { formsMissingFrom } from "./same-forms.js";

/** A rule on one side. */
export interface Side {
  forms: Form[];
  /** What the forms accept, if they all parse. */
  definition: Definition | undefined;
  /** The definitions that references to the rule resolve to. */
  readings: Definition[];
}

export interface Difference {
  rule: Pick<AbnfRule, "name" | "scope">;
  old: Side | undefined;
  next: Side | undefined;
  /** Our transcription of the rule. */
  entry: CatalogueEntry | undefined;
  /** Where a rule that has no entry belongs. */
  neighbour?: CatalogueEntry;
  /** See `findWitness`. */
  alsoOld?: Definition[];
}

export function describeChange({ rule, old, next, entry, neighbour, alsoOld }: Difference, reach: Reach): RuleChange {
  const isReadable = [old, next].every((side) => !side || side.definition);
  const readings = [...(old?.readings ?? []), ...(next?.readings ?? []), definitionOf(entry)].filter(
    (one) => one !== undefined,
  );
  const home = entry ?? neighbour;
  const replacement = entryWithId(entry?.replacedBy);
  return {
    name: rule.name,
    scope: rule.scope,
    change: !old ? "added" : !next ? "removed" : "changed",
    old: old && ruleTextOf(old),
    new: next && ruleTextOf(next),
    witness: isReadable ? findWitness(old?.definition, next?.definition, alsoOld) : undefined,
    edit: home && placeOf(home),
    departure: entry?.departures.length ? { reasons: entry.departures, published: entry.published } : undefined,
    replacedAt: replacement && placeOf(replacement),
    ...reach.of(readings),
  };
}

/**
 * One side of a changed rule. It has only the forms that the other side lacks, since a rule may be printed twice and
 * edited once.
 */
export function sideOf(linked: LinkedRules, rule: AbnfRule | undefined, otherForms: Form[] = []): Side | undefined {
  if (!rule?.forms.length) return undefined;
  const differing = formsMissingFrom(otherForms, rule.forms);
  const forms = differing.length > 0 ? differing : rule.forms;
  const define = (form: Form) => linked.define(rule, form) ?? [];
  const parts = forms.flatMap(define);
  const whole = parts[0] && { ...parts[0], expression: choice(parts.map(({ expression }) => expression)) };
  return { forms, definition: parts.length === forms.length ? whole : undefined, readings: rule.forms.flatMap(define) };
}

/** The entry of the nearest rule above this one that a specification's file has. */
export function neighbourOf(
  rule: AbnfRule,
  rules: Map<string, AbnfRule>,
  own: Map<string, CatalogueEntry[]>,
): CatalogueEntry | undefined {
  const keys = [...rules.keys()];
  const above = keys.slice(0, keys.indexOf(keyOf(rule))).reverse();
  return [...above, ...keys].flatMap((key) => own.get(key) ?? [])[0];
}

export function placeOf({ file, line }: CatalogueEntry): GrammarPlace {
  return { file, line };
}

function ruleTextOf({ forms }: Side): RuleText {
  const distinct = new Map(forms.map(({ abnf }) => [abnf.replace(/\s/g, ""), abnf]));
  return { abnf: [...distinct.values()].join("\n"), section: forms[0]?.section, line: forms[0]?.line };
}
