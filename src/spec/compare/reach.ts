// Which properties and parameters reach a rule. A draft's new ones are in no table, so they are known
// by the way in which the RFCs name and start their productions.

import { reachedFrom, type Definition, type Expression } from "../abnf/expression.js";

interface Root {
  kind: "properties" | "parameters";
  name: string;
  reached: Set<Definition>;
}

export class Reach {
  readonly #roots: Root[];

  constructor(definitions: Definition[]) {
    const roots = definitions.flatMap((rule) => {
      const role = roleOf(rule);
      return role ? [{ ...role, rule, reached: reachedFrom([rule]) }] : [];
    });
    // INDEX-value only looks like the production of a property: the parameter INDEX leads to it.
    const parameters = roots.filter(({ kind }) => kind === "parameters");
    this.#roots = roots.filter(
      ({ kind, name, rule }) =>
        kind === "parameters" || !parameters.some((one) => one.name === name && one.reached.has(rule)),
    );
  }

  /**
   * The properties and parameters that reach a rule. `rules` are its definitions in each document and in the grammar.
   */
  of(rules: Definition[]): Record<Root["kind"], string[]> {
    const roots = this.#roots.filter(({ reached }) => rules.some((rule) => reached.has(rule)));
    const names = (kind: Root["kind"]) =>
      [...new Set(roots.filter((root) => root.kind === kind).map(({ name }) => name.toUpperCase()))].sort();
    return { properties: names("properties"), parameters: names("parameters") };
  }
}

function roleOf(rule: Definition): Pick<Root, "kind" | "name"> | undefined {
  if (rule.scope !== undefined) return { kind: "properties", name: rule.scope };
  const [, pair] = /^([A-Z][A-Z\d-]*)-(?:param|value)$/.exec(rule.name) ?? [];
  const lead = leadingText(rule.expression);
  const [, parameter] = /^([\w-]+)=$/.exec(lead) ?? [];
  if (parameter && (pair ?? parameter).toUpperCase() === parameter.toUpperCase()) {
    return { kind: "parameters", name: parameter };
  }
  if (pair) return { kind: "properties", name: pair };
  const isWholeLine = /^[\w-]+$/.test(lead) && itemsOf(rule.expression).some((item) => literalText(item) === ":");
  return isWholeLine ? { kind: "properties", name: lead } : undefined;
}

function leadingText(expression: Expression): string {
  const texts = itemsOf(expression).map(literalText);
  const end = texts.indexOf(undefined);
  return (end < 0 ? texts : texts.slice(0, end)).join("");
}

function itemsOf(expression: Expression): Expression[] {
  return expression.kind === "sequence" ? expression.items : [expression];
}

function literalText(expression: Expression): string | undefined {
  return expression.kind === "string" ? expression.text : undefined;
}
