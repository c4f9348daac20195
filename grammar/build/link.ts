// Makes one grammar of several files. Afterwards every rule has a name of its own, every reference
// points to it, and @replaces, @extends and @names are spent.

import type { ast, Plugin } from "peggy";
import { annotation, fileOf } from "./sources.js";
import { alternativesOf, descendantsOf, leadingText, ruleNamed } from "./walk.js";

const descriptions = new WeakMap<ast.Rule, string>();

/** What messages call the rule: its display name in the grammar. */
export function descriptionOf(rule: ast.Rule): string | undefined {
  return descriptions.get(rule);
}

export const linkPlugin: Plugin = {
  use({ passes }) {
    passes.check.unshift(detachDescriptions, resolveNames, applyExtensions, fillInNames);
  },
};

/** peggy moves a failure to the start of a named rule; we want the very character. */
function detachDescriptions({ rules }: ast.Grammar): void {
  for (const rule of rules) {
    if (rule.expression.type !== "named") continue;
    descriptions.set(rule, rule.expression.name);
    rule.expression = rule.expression.expression;
  }
}

/**
 * RFCs reuse names (`value`, `reg-name`). A reference means the rule of its own file unless a later
 * RFC replaces that, and `rfc2045$value` means that of the named file. The first definition of a
 * name keeps it, and the others are renamed in that qualified form.
 */
function resolveNames({ rules }: ast.Grammar): void {
  const definitions = new Map<string, ast.Rule[]>();
  for (const rule of rules) definitions.set(rule.name, [...(definitions.get(rule.name) ?? []), rule]);
  for (const [name, [, ...later]] of definitions) {
    for (const rule of later) rule.name = `${fileOf(rule)}$${name}`;
  }

  function resolve(reference: string, from: string): ast.Rule | undefined {
    const [name = "", file] = reference.split("$").reverse();
    const candidates = definitions.get(name) ?? [];
    if (file) return candidates.find((rule) => fileOf(rule) === file);
    return (
      candidates.find((rule) => annotation(rule, "replaces") === from) ??
      candidates.find((rule) => fileOf(rule) === from) ??
      candidates[0]
    );
  }

  for (const rule of rules) {
    for (const node of descendantsOf(rule.expression)) {
      if (node.type === "rule_ref") node.name = resolve(node.name, fileOf(rule))?.name ?? node.name;
    }
  }
}

/** `@extends rule` is ABNF's `=/`. The addition goes first, ahead of any catch-all. */
function applyExtensions(grammar: ast.Grammar): void {
  for (const rule of grammar.rules.toReversed()) {
    const target = annotation(rule, "extends");
    if (target === undefined) continue;
    const { expression } = ruleNamed(grammar, target);
    if (expression.type !== "choice") throw new Error(`${rule.name} extends ${target}, which is no choice`);
    expression.alternatives.unshift({ type: "rule_ref", name: rule.name, location: rule.location });
  }
}

/** `@names rule` becomes the choice of the "NAME=" with which that rule's alternatives start. */
function fillInNames(grammar: ast.Grammar): void {
  for (const rule of grammar.rules) {
    const source = annotation(rule, "names");
    if (source === undefined) continue;
    const { location } = rule;
    const alternatives = namedParameters(grammar, source).map((parameter): ast.Literal => ({
      type: "literal",
      value: leadingText(parameter),
      ignoreCase: true,
      location,
    }));
    rule.expression = { type: "choice", alternatives, location };
  }
}

/** The alternatives of a rule that each stand for one parameter. */
export function namedParameters(grammar: ast.Grammar, name: string): ast.Rule[] {
  return alternativesOf(ruleNamed(grammar, name).expression)
    .flatMap((node) => (node.type === "rule_ref" ? [ruleNamed(grammar, node.name)] : []))
    .flatMap((rule) => (leadingText(rule).endsWith("=") ? [rule] : namedParameters(grammar, rule.name)));
}
