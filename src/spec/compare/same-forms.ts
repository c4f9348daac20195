// Decides whether two definitions are the same rule. References are compared by name and not looked
// into, so a change shows at the rule that has it and nowhere else.

import { keyOf, OWS, type Expression } from "../abnf/expression.js";
import { ABNF_CORE, definitionOf, entriesOf } from "../catalogue.js";
import type { Form } from "../document/collect-rules.js";
import { Budget } from "../language/budget.js";
import { areEqual } from "../language/differences.js";
import { Terms, type Term } from "../language/terms.js";

/** Enough for repeat counts of a thousand. Past it, two forms count as different. */
const BUDGET = 200_000;

/** The core rules, which are expanded, so that DIGIT equals %x30-39. So is OWS, which a `#` list implies. */
const coreRules = new Map(entriesOf(ABNF_CORE).map((entry) => [keyOf(entry), entry]));

/** Whether each definition of a rule on one side has its like on the other. */
export function sameForms(some: Form[], others: Form[]): boolean {
  return formsMissingFrom(others, some).length === 0 && formsMissingFrom(some, others).length === 0;
}

export function formsMissingFrom(known: Form[], forms: Form[]): Form[] {
  return forms.filter((form) => !known.some((other) => sameForm(form, other)));
}

function sameForm(a: Form, b: Form): boolean {
  const [one, other] = [a.expression, b.expression];
  if (!one || !other) return bareText(a) === bareText(b);
  if (a.abnf === b.abnf) return true;
  const terms = new Terms(new Budget(BUDGET));
  return terms.budget.attempt(() => areEqual(terms, normalForm(one, terms), normalForm(other, terms))) ?? false;
}

function normalForm(expression: Expression, terms: Terms): Term {
  return terms.from(expression, (leaf) => {
    if (leaf.kind === "prose") return terms.prose(leaf.text);
    const core = leaf.name === "OWS" ? OWS : definitionOf(coreRules.get(keyOf(leaf)))?.expression;
    return core ? normalForm(core, terms) : terms.symbol(keyOf(leaf));
  });
}

/** The text without case and the white space between its tokens, by which rules that do not parse are compared. */
function bareText({ abnf }: Form): string {
  return abnf.replace(/("[^"\n]*")|\s/g, "$1").toLowerCase();
}
