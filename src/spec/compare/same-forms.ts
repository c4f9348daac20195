// Decides whether two definitions are the same rule. References are compared by name and not looked
// into, so a change shows at the rule that has it and nowhere else.

import { keyOf, OWS, type Expression } from "../abnf/expression.js";
import { ABNF_CORE, definitionOf, entriesOf } from "../catalogue.js";
import type { Form } from "../document/collect-rules.js";
import type { SpecDocument } from "../document/read-document.js";
import { Budget } from "../language/budget.js";
import { areEqual } from "../language/differences.js";
import { Terms, type Term } from "../language/terms.js";
import { formsOf } from "./transcriptions.js";

/** Enough for repeat counts of a thousand. Past it, two forms count as different. */
const BUDGET = 200_000;

/** The core rules, which are expanded, so that DIGIT equals %x30-39. So is OWS, which a `#` list implies. */
const coreRules = new Map(entriesOf(ABNF_CORE).map((entry) => [keyOf(entry), entry]));

type Keys = ReadonlySet<string>;

/** The core rules that some document defines otherwise, as HTTP does CHAR. These are not expanded. */
export function coreRulesRedefinedIn(...documents: SpecDocument[]): Keys {
  const isRedefined = (key: string, { rules }: SpecDocument) => {
    const own = rules.get(key)?.forms;
    return own !== undefined && !sameForms(own, formsOf(coreRules.get(key)));
  };
  return new Set([...coreRules.keys()].filter((key) => documents.some((document) => isRedefined(key, document))));
}

/** Whether each definition of a rule on one side has its like on the other. */
export function sameForms(some: Form[], others: Form[], redefined?: Keys): boolean {
  return formsMissingFrom(others, some, redefined).length + formsMissingFrom(some, others, redefined).length === 0;
}

export function formsMissingFrom(known: Form[], forms: Form[], redefined?: Keys): Form[] {
  return forms.filter((form) => !known.some((other) => sameForm(form, other, redefined)));
}

function sameForm(a: Form, b: Form, redefined?: Keys): boolean {
  const [one, other] = [a.expression, b.expression];
  if (!one || !other) return bareText(a) === bareText(b);
  if (a.abnf === b.abnf) return true;
  if (a.isIncrement !== b.isIncrement) return false;
  const terms = new Terms(new Budget(BUDGET));
  const normalForm = (expression: Expression): Term =>
    terms.from(expression, (leaf) => {
      if (leaf.kind === "prose") return terms.prose(leaf.text);
      const core = leaf.name === "OWS" ? OWS : definitionOf(coreRules.get(keyOf(leaf)))?.expression;
      return core && !redefined?.has(keyOf(leaf)) ? normalForm(core) : terms.symbol(keyOf(leaf));
    });
  return terms.budget.attempt(() => areEqual(terms, normalForm(one), normalForm(other))) ?? false;
}

/** The text without case and the white space between its tokens, by which rules that do not parse are compared. */
export function bareText({ abnf }: Form): string {
  return abnf.replace(/("[^"\n]*")|\s/g, "$1").toLowerCase();
}
