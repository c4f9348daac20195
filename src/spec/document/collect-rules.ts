import { choice, keyOf, referencesOf, type Expression } from "../abnf/expression.js";
import { explainFault, parseRule } from "../abnf/parse-abnf.js";
import type { UnparsedFragment } from "../report.js";
import { commentsOf, type Comment } from "./find-comments.js";
import { findFragments, type Fragment } from "./find-fragments.js";
import { linesOf } from "./layout.js";
import { textOf, withoutComments } from "./notation.js";

/** One definition of a rule, with the `=/` that follow it. */
export interface Form {
  /** As written, without comments. */
  abnf: string;
  /** Undefined if a part does not parse. */
  expression: Expression | undefined;
  /** Whether it starts with `=/`, and so adds to a rule of another document. */
  isIncrement: boolean;
  section?: string;
  line?: number;
}

export interface AbnfRule {
  name: string;
  scope?: string;
  /** Most rules have one. RFC 3986 repeats its rules in an appendix, and RFC 6474 defines one twice. */
  forms: Form[];
  /** Those that hold a number. */
  comments: Comment[];
}

/** Something that looks like ABNF and does not parse. */
export type Fault = Omit<UnparsedFragment, "side" | "excuse">;

/** The rules are by `keyOf`, in the document's order. */
export function collectRules(fragments: Fragment[]): { rules: Map<string, AbnfRule>; faults: Fault[] } {
  const rules = new Map<string, AbnfRule>();
  const faults: Fault[] = [];
  for (const fragment of fragments) {
    const { name, scope, section, lines } = fragment;
    const abnf = withoutComments(textOf(lines)).replace(/\s+$/gm, "");
    const expression = parseRule(abnf);
    const line = lines[0]?.number ?? 0;
    if (!expression) faults.push({ name, scope, section, line, text: abnf, message: explainFault(abnf) });

    const rule = rules.get(keyOf(fragment)) ?? { name, scope, forms: [], comments: [] };
    rules.set(keyOf(fragment), rule);
    addForm(rule, { abnf, expression, isIncrement: /^[\w-]+\s*=\//.test(abnf), section, line });
    rule.comments.push(...commentsOf(fragment));
  }
  return { rules, faults };
}

/** The rules of text that is nothing but ABNF. */
export function readAbnf(text: string): AbnfRule[] {
  const fragments = findFragments([{ kind: "abnf", section: undefined, lines: linesOf(text) }]);
  return [...collectRules(fragments).rules.values()];
}

/** The names that a rule's definitions refer to, as written. */
export function namesUsedBy({ forms }: AbnfRule): string[] {
  return forms.flatMap(({ expression }) => (expression ? referencesOf(expression) : []));
}

/** Puts a rule that starts with `=/` together with the rule of another document that it adds to. */
export function withIncrements(
  rules: Map<string, AbnfRule>,
  baseOf: (key: string) => Form | undefined,
): Map<string, AbnfRule> {
  const complete = (key: string, form: Form) => {
    const base = form.isIncrement ? baseOf(key) : undefined;
    return base ? { ...joinForms(base, form), section: form.section, line: form.line } : form;
  };
  return new Map(
    [...rules].map(([key, rule]) => [key, { ...rule, forms: rule.forms.map((one) => complete(key, one)) }]),
  );
}

function addForm({ forms }: AbnfRule, form: Form): void {
  const last = forms.at(-1);
  if (last && (form.isIncrement || last.isIncrement)) forms[forms.length - 1] = joinForms(last, form);
  else forms.push(form);
}

function joinForms(first: Form, second: Form): Form {
  return {
    ...first,
    abnf: `${first.abnf}\n${second.abnf}`,
    expression: first.expression && second.expression && choice([first.expression, second.expression]),
    isIncrement: first.isIncrement && second.isIncrement,
  };
}
