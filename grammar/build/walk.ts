import type { ast } from "peggy";

export type Expression = ast.Expression | ast.Named;

export function childrenOf(node: Expression): Expression[] {
  if (node.type === "choice") return node.alternatives;
  if (node.type === "sequence") return node.elements;
  if (node.type === "repeated" && node.delimiter) return [node.expression, node.delimiter];
  return "expression" in node ? [node.expression] : [];
}

/** A node and all below it, without following references. */
export function descendantsOf(node: Expression): Expression[] {
  return [node, ...childrenOf(node).flatMap(descendantsOf)];
}

export function isLookahead({ type }: Expression): boolean {
  return type === "simple_and" || type === "simple_not";
}

export function ruleNamed({ rules }: ast.Grammar, name: string): ast.Rule {
  const rule = rules.find((one) => one.name === name);
  if (!rule) throw new Error(`No rule is named ${name}`);
  return rule;
}

/** The rules that the start rules need, in the grammar's order. */
export function reachableRules(grammar: ast.Grammar, startRules: string[]): ast.Rule[] {
  const reached = new Set(startRules);
  for (const name of reached) {
    for (const node of descendantsOf(ruleNamed(grammar, name).expression)) {
      if (node.type === "rule_ref") reached.add(node.name);
    }
  }
  return grammar.rules.filter(({ name }) => reached.has(name));
}

/** What a node matches, once labels, actions, brackets, lookaheads and end checks are taken off. */
export function core(node: Expression): Expression {
  if (["named", "action", "labeled", "group", "text"].includes(node.type) && "expression" in node) {
    return core(node.expression);
  }
  if (node.type !== "sequence") return node;
  const [only, ...others] = node.elements.filter(consumes);
  return only && others.length === 0 ? core(only) : node;
}

function consumes(node: Expression): boolean {
  return !isLookahead(node) && !(node.type === "rule_ref" && node.name === "END_OF_VALUE");
}

/** The alternatives of a node, with nested choices flattened. */
export function alternativesOf(node: Expression): Expression[] {
  const inner = core(node);
  return inner.type === "choice" ? inner.alternatives.flatMap(alternativesOf) : [inner];
}

/** The literals with which a rule starts, joined: "PREF=" for pref_param. */
export function leadingText(rule: ast.Rule): string {
  const inner = core(rule.expression);
  const elements = inner.type === "sequence" ? inner.elements : [inner];
  let text = "";
  for (const element of elements) {
    if (element.type !== "literal") break;
    text += element.value;
  }
  return text;
}
