// Afterwards no rule calls one that stands for a single character (DIGIT, TEXT-CHAR), and the single
// characters of a choice are one class, as far as the order of its alternatives allows.

import { union } from "./char-set.js";
import { neverStartWith } from "./first.js";
import { describe, rewrite, ruleOf, type Node, type Pass, type Program, type Rule } from "./program.js";

export const inlineCharacters: Pass = (program) => {
  const done: Program = new Map();
  const open = new Set<string>();

  function inlined(name: string): Rule {
    const rule = done.get(name) ?? ruleOf(program, name);
    if (done.has(name) || open.has(name)) return rule;
    open.add(name);
    const result = { ...rule, body: describe(rewrite(rule.body, simplify), rule.description) };
    done.set(name, result);
    return result;
  }

  function simplify(node: Node): Node {
    if (node.kind === "choice") return mergeClasses(node.alternatives, program);
    if (node.kind !== "call") return node;
    const { body } = inlined(node.rule);
    return isCharacterRule(body) ? body : node;
  }

  return new Map([...program.keys()].map((name) => [name, inlined(name)]));
};

function isCharacterRule(body: Node): boolean {
  if (body.kind !== "choice") return body.kind === "characters";
  return (
    body.alternatives.every(({ kind }) => kind === "keywords") ||
    (body.alternatives.some(({ kind }) => kind === "characters") &&
      body.alternatives.every(({ kind }) => kind !== "sequence"))
  );
}

function mergeClasses(alternatives: Node[], program: Program): Node {
  const merged: Node[] = [];
  for (const node of alternatives.flatMap((one) => (one.kind === "choice" ? one.alternatives : [one]))) {
    const index = merged.findLastIndex(({ kind }) => kind === "characters");
    const earlier = merged[index];
    if (
      node.kind === "characters" &&
      earlier?.kind === "characters" &&
      neverStartWith(merged.slice(index + 1), node.set, program)
    ) {
      const expected = [...new Set([...earlier.expected, ...node.expected])];
      merged[index] = { kind: "characters", set: union(earlier.set, node.set), expected };
    } else {
      merged.push(node);
    }
  }
  const [only, second] = merged;
  return only && !second ? only : { kind: "choice", alternatives: merged };
}
