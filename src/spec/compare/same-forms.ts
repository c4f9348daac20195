// Decides whether two definitions are the same rule. References are compared by name and not looked
// into, so a change shows at the rule that has it and nowhere else.

import { keyOf, type Expression } from "../abnf/expression.js";
import { ABNF_CORE, definitionOf, entriesOf } from "../catalogue.js";
import type { Form } from "../document/collect-rules.js";
import { differences } from "../language/differences.js";
import { Terms, type Term } from "../language/terms.js";

/** Enough for repeat counts in the thousands. Past it, two forms count as different. */
const BUDGET = 20_000;

/** The core rules, which are expanded, so that DIGIT equals %x30-39. */
const coreRules = new Map(entriesOf(ABNF_CORE).map((entry) => [keyOf(entry), entry]));

/** Whether each definition of a rule on one side has its like on the other. */
export function sameForms(some: Form[], others: Form[]): boolean {
  return formsMissingFrom(others, some).length === 0 && formsMissingFrom(some, others).length === 0;
}

export function formsMissingFrom(known: Form[], forms: Form[]): Form[] {
  return forms.filter((form) => !known.some((other) => sameForm(form, other)));
}

function sameForm(a: Form, b: Form): boolean {
  if (!a.expression || !b.expression) return bareText(a) === bareText(b);
  const terms = new Terms();
  const search = differences(terms, normalForm(a.expression, terms), normalForm(b.expression, terms), BUDGET).next();
  return search.done === true && search.value;
}

function normalForm(expression: Expression, terms: Terms): Term {
  return terms.from(expression, (leaf) => {
    if (leaf.kind === "prose")
      return terms.symbol(`<${leaf.text.toLowerCase().replace(/[\s[\]{}]|(?<=\{\{)[!?]/g, "")}>`);
    const core = definitionOf(coreRules.get(keyOf(leaf)));
    return core ? normalForm(core.expression, terms) : terms.symbol(keyOf(leaf));
  });
}

/** The text without white space and case, by which rules that do not parse are compared. */
function bareText({ abnf }: Form): string {
  return abnf.replace(/\s/g, "").toLowerCase();
}
