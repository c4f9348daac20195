import type { CatalogueEntry } from "../../../generated/catalogue-types.js";
import { choice, keyOf, type Definition } from "../abnf/expression.js";
import { definitionOf, entryWithId } from "../catalogue.js";
import type { Form, AbnfRule } from "../document/collect-rules.js";
import { Budget } from "../language/budget.js";
import { findWitness, type Evidence } from "../language/find-witness.js";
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

/** Is told how many of the changed rules have been searched for a witness. */
export type Progress = (done: number, total: number) => void;

/** The work that the searches for witnesses may do, in all and for one rule. See `Budget`. */
const WORK_FOR_REPORT = 30_000_000;
const WORK_FOR_RULE = 4_000_000;
/** Most rules need little, so one may take several times its even share of what is left. */
const SHARES = 4;

/** Without `reach`, the rules have nothing to do with vCard. */
export function describeChanges(
  differences: Difference[],
  reach: Reach | undefined,
  progress?: Progress,
): RuleChange[] {
  let left = WORK_FOR_REPORT;
  return differences.map((difference, index) => {
    progress?.(index, differences.length);
    const budget = new Budget(Math.min(WORK_FOR_RULE, (left * SHARES) / (differences.length - index + SHARES)));
    const evidence = evidenceFor(difference, budget);
    left -= budget.spent;
    return describeChange(difference, evidence, reach);
  });
}

function evidenceFor({ old, next, alsoOld }: Difference, budget: Budget): Evidence {
  if ([old, next].some((side) => side && !side.definition)) return { noWitness: "no parse" };
  return findWitness({ old: old?.definition, next: next?.definition, alsoOld }, budget);
}

function describeChange(
  { rule, old, next, entry, neighbour }: Difference,
  evidence: Evidence,
  reach?: Reach,
): RuleChange {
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
    ...evidence,
    edit: home && placeOf(home),
    departure: entry?.departures.length ? { reasons: entry.departures, published: entry.published } : undefined,
    replacedAt: replacement && placeOf(replacement),
    ...(reach?.of(readings) ?? { properties: [], parameters: [] }),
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
