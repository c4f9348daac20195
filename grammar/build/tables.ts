// Derives from the productions what `src/` would otherwise repeat: the properties of a version, their
// parameters and value types, and the registered keywords.

import type { ast } from "peggy";
import { namedParameters } from "./link.js";
import type { ParserDefinition, PropertyNaming } from "./parsers.js";
import { annotation, fileOf } from "./sources.js";
import type { Citation, PropertySyntax, Tables } from "./table-types.js";
import {
  alternativesOf,
  childrenOf,
  core,
  descendantsOf,
  isLookahead,
  leadingText,
  ruleNamed,
  type Expression,
} from "./walk.js";

export function deriveTables(grammar: ast.Grammar, { properties, keywordRules = [] }: ParserDefinition): Tables {
  const parameters = namedParameters(grammar, "param");
  return {
    properties: Object.fromEntries(properties ? propertiesOf(grammar, properties) : []),
    parameters: Object.fromEntries(
      parameters.map((rule) => [
        parameterName(leadingText(rule)),
        { rule: rule.name.replaceAll("_", "-"), spec: citationOf(rule) },
      ]),
    ),
    keywords: Object.fromEntries(
      keywordRules.map((name) => [name, keywordsOf(grammar, ruleNamed(grammar, name).expression)]),
    ),
  };
}

function propertiesOf(grammar: ast.Grammar, names: PropertyNaming): [string, PropertySyntax][] {
  const parameterRules = new Set(namedParameters(grammar, "param"));
  return grammar.rules.flatMap((rule): [string, PropertySyntax][] => {
    if (names.onlyIn && fileOf(rule) !== names.onlyIn) return [];
    const wholeLine = annotation(rule, "property");
    const body = core(rule.expression);
    if (wholeLine && body.type === "sequence") {
      const values = valuesOf(grammar, rule, body.elements.slice(-1));
      return [[wholeLine, { spec: citationOf(rule), values, ...paramsOf(grammar, body.elements.slice(1, -2)) }]];
    }
    const [, name] = names.value.exec(rule.name) ?? [];
    const params = grammar.rules.find((other) => name && names.params.exec(other.name)?.[1] === name);
    // INDEX-param and INDEX-value only look like the productions of a property.
    if (!name || (params && parameterRules.has(params))) return [];
    const syntax: PropertySyntax = {
      spec: citationOf(rule),
      values: valuesOf(grammar, rule, [rule.expression]),
      ...(params && { hasParamRule: true }),
      ...paramsOf(grammar, params ? [params.expression] : []),
    };
    return [[name.replaceAll("_", "-"), syntax]];
  });
}

/** A reference is followed to the rule that has a @type. Any other value is text of its own shape. */
function valuesOf(grammar: ast.Grammar, rule: ast.Rule, expressions: Expression[]): Record<string, string> {
  const type = annotation(rule, "type");
  if (type) return { [type]: rule.name };
  const alternatives = expressions.flatMap(alternativesOf);
  const references = alternatives.filter((node) => node.type === "rule_ref");
  if (references.length < alternatives.length) return { text: rule.name };
  const values = references
    .map(({ name }) => ruleNamed(grammar, name))
    .map((one) => valuesOf(grammar, one, [one.expression]));
  return Object.fromEntries(values.flatMap(Object.entries));
}

function paramsOf(grammar: ast.Grammar, expressions: Expression[]): Pick<PropertySyntax, "params"> {
  const params: Record<string, string | null> = {};

  // In `"VALUE=text" / language-param`, with no other type in sight, LANGUAGE goes only with text.
  function visit(node: Expression, onlyWith: string | null): void {
    if (node.type !== "rule_ref") {
      for (const child of childrenOf(node)) visit(child, onlyWith);
      return;
    }
    const rule = ruleNamed(grammar, node.name);
    const lead = leadingText(rule);
    if (/^[\w-]+=$/.test(lead)) params[parameterName(lead)] = onlyWith;
    else if (rule.name.includes("param") && rule.name !== "any_param") visit(rule.expression, soleValueType(rule));
  }

  for (const expression of expressions) visit(expression, null);
  return { params };
}

function soleValueType(rule: ast.Rule): string | null {
  const [only, second] = descendantsOf(rule.expression).flatMap((node) =>
    node.type === "literal" && node.value.startsWith("VALUE=") ? [node.value.slice("VALUE=".length)] : [],
  );
  return only && !second ? only : null;
}

function keywordsOf(grammar: ast.Grammar, node: Expression): string[] {
  if (node.type === "literal") return [node.value.toLowerCase()];
  if (node.type !== "rule_ref")
    return isLookahead(node) ? [] : childrenOf(node).flatMap((child) => keywordsOf(grammar, child));
  const rule = ruleNamed(grammar, node.name);
  return annotation(rule, "extends") ? keywordsOf(grammar, rule.expression) : [];
}

function parameterName(lead: string): string {
  return lead.slice(0, -1).toLowerCase();
}

function citationOf(rule: ast.Rule): Citation {
  const [document, section] = annotation(rule, "spec")?.split(" §") ?? [];
  if (!document || !section) throw new Error(`${rule.name} has no @spec`);
  return { document, section };
}
