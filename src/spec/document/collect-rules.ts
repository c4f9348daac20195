import { choice, keyOf, type Expression } from "../abnf/expression.js";
import { explainFault, parseRule } from "../abnf/parse-abnf.js";
import type { UnparsedFragment } from "../report.js";
import { findFragments, fragmentText, withoutComments } from "./find-fragments.js";
import { linesOf, type Block } from "./layout.js";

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
}

/** Something that looks like ABNF and does not parse. */
export type Fault = Omit<UnparsedFragment, "side" | "excuse">;

export interface Rules {
  /** By `keyOf`, in the document's order. */
  rules: Map<string, AbnfRule>;
  faults: Fault[];
  /** The numbers of the lines on which they stand. */
  lines: Set<number>;
}

export function collectRules(blocks: Block[]): Rules {
  const collected: Rules = { rules: new Map(), faults: [], lines: new Set() };
  let scope: string | undefined;
  for (const [index, block] of blocks.entries()) {
    const { section } = block;
    const found = findFragments(block, section === blocks[index - 1]?.section ? scope : undefined);
    scope = found.scope;
    for (const { lines, ...identity } of found.fragments) {
      const abnf = withoutComments(fragmentText(lines)).replace(/\s+$/gm, "");
      const expression = parseRule(abnf);
      const line = lines[0]?.number ?? 0;
      if (!expression) collected.faults.push({ ...identity, section, line, text: abnf, message: explainFault(abnf) });
      for (const { number } of lines) collected.lines.add(number);

      const rule = collected.rules.get(keyOf(identity)) ?? { ...identity, forms: [] };
      collected.rules.set(keyOf(identity), rule);
      addForm(rule, { abnf, expression, isIncrement: /^[\w-]+\s*=\//.test(abnf), section, line });
    }
  }
  return collected;
}

/** The rules of text that is nothing but ABNF. */
export function readAbnf(text: string): AbnfRule[] {
  return [...collectRules([{ kind: "abnf", section: undefined, lines: linesOf(text) }]).rules.values()];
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
