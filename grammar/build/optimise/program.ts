// The form in which the passes see a grammar: peggy's AST, cut down to what our grammars use, with
// room for what the passes find out.

import type { ast } from "peggy";
import { descriptionOf } from "../link.js";
import type { Expression } from "../walk.js";
import { ANY, complement, setOf, union, type CharSet } from "./char-set.js";

export interface Characters {
  kind: "characters";
  set: CharSet;
  expected: string[];
}

/** The first of these strings that matches. None is empty. Without `expected`, each is expected as itself. */
export interface Keywords {
  kind: "keywords";
  texts: string[];
  ignoreCase: boolean;
  expected: string[] | undefined;
}

export interface Sequence {
  kind: "sequence";
  elements: { node: Node; label?: string; picked?: boolean }[];
  action?: string;
}

export interface Choice {
  kind: "choice";
  alternatives: Node[];
  /** Set by `guardAlternatives`: for each alternative, the characters that it can start with, as bits. */
  initials?: (number | undefined)[];
}

export interface Repeat {
  kind: "repeat";
  node: Node;
  min: number;
  max: number;
  delimiter?: Node;
  /** Set by `fuseRuns`: the same repetition for a caller that needs no list of its items. */
  fused?: Node;
}

/** Any number of `characters`, in groups of `stride`, and of whatever `between` matches. */
export interface Run {
  kind: "run";
  characters: Characters;
  /** With the characters that it can start with. */
  between?: { node: Node; first: CharSet };
  stride: number;
  mayBeEmpty: boolean;
}

export type Node =
  | Characters
  | Sequence
  | Choice
  | Repeat
  | Run
  | Keywords
  | { kind: "call"; rule: string }
  | { kind: "optional" | "text" | "and" | "not"; node: Node };

export interface Rule {
  body: Node;
  description: string | undefined;
}

export type Program = Map<string, Rule>;

/** A pass returns a program with the same results and the same failure positions. */
export type Pass = (program: Program) => Program;

export function toProgram(rules: ast.Rule[]): Program {
  return new Map(
    rules.map((rule) => {
      const description = descriptionOf(rule);
      return [rule.name, { body: describe(toNode(rule.expression), description), description }];
    }),
  );
}

/** Makes every terminal below a node fail in the words of its rule. */
export function describe(root: Node, description: string | undefined): Node {
  if (description === undefined) return root;
  return rewrite(root, (node) => ("expected" in node ? { ...node, expected: [description] } : node));
}

/** Applies `change` to every node, children first. */
export function rewrite(node: Node, change: (node: Node) => Node): Node {
  const inner = (child: Node) => rewrite(child, change);
  switch (node.kind) {
    case "sequence":
      return change({ ...node, elements: node.elements.map((one) => ({ ...one, node: inner(one.node) })) });
    case "choice":
      return change({ ...node, alternatives: node.alternatives.map(inner) });
    case "repeat":
      return change({ ...node, node: inner(node.node), ...(node.delimiter && { delimiter: inner(node.delimiter) }) });
    default:
      return change("node" in node ? { ...node, node: inner(node.node) } : node);
  }
}

export function rewriteProgram(program: Program, change: (node: Node) => Node): Program {
  return new Map([...program].map(([name, rule]) => [name, { ...rule, body: rewrite(rule.body, change) }]));
}

export function ruleOf(program: Program, name: string): Rule {
  const rule = program.get(name);
  if (!rule) throw new Error(`No rule is named ${name}`);
  return rule;
}

function toNode(node: Expression): Node {
  switch (node.type) {
    case "any":
      return { kind: "characters", set: ANY, expected: ["any character"] };
    case "class":
      return { kind: "characters", set: toCharSet(node), expected: ["another character"] };
    case "literal": {
      const { value: text, ignoreCase } = node;
      const expected = [`"${text}"`];
      if (text.length === 1) return { kind: "characters", set: setOf(text, ignoreCase), expected };
      if (text === "") return { kind: "text", node: { kind: "sequence", elements: [] } };
      return { kind: "keywords", texts: [text], ignoreCase, expected: undefined };
    }
    case "rule_ref":
      return { kind: "call", rule: node.name };
    case "group":
    case "labeled":
      return toNode(node.expression);
    case "choice":
      return { kind: "choice", alternatives: node.alternatives.map(toNode) };
    case "sequence":
      return toSequence(node);
    case "action":
      return { ...toSequence(node.expression), action: node.code };
    case "optional":
    case "text":
      return { kind: node.type, node: toNode(node.expression) };
    case "simple_and":
      return { kind: "and", node: toNode(node.expression) };
    case "simple_not":
      return { kind: "not", node: toNode(node.expression) };
    case "zero_or_more":
    case "one_or_more":
      return { kind: "repeat", node: toNode(node.expression), min: Number(node.type === "one_or_more"), max: Infinity };
    case "repeated": {
      const max = toCount(node.max) ?? Infinity;
      const min = node.min ? (toCount(node.min) ?? 0) : max;
      return {
        kind: "repeat",
        node: toNode(node.expression),
        min,
        max,
        ...(node.delimiter && { delimiter: toNode(node.delimiter) }),
      };
    }
    default:
      throw new Error(`The generator does not support ${node.type}`);
  }
}

function toSequence(node: Expression): Sequence {
  const elements = (node.type === "sequence" ? node.elements : [node]).map((element) => ({
    node: toNode(element),
    ...(element.type === "labeled" && {
      picked: element.pick === true,
      ...(element.label && { label: element.label }),
    }),
  }));
  return { kind: "sequence", elements };
}

export function toCount(boundary: ast.RepeatedBoundary): number | null {
  if (boundary.type !== "constant") throw new Error("The generator supports only constant repeat counts");
  return boundary.value;
}

export function toCharSet({ parts, inverted, ignoreCase }: ast.CharacterClass): CharSet {
  const set = union(
    parts.map((part) => {
      if (ignoreCase || (typeof part !== "string" && !Array.isArray(part))) {
        throw new Error("The generator supports only plain character classes");
      }
      const [low = "", high = low] = typeof part === "string" ? [part] : part;
      return [low.charCodeAt(0), high.charCodeAt(0)];
    }),
  );
  return inverted ? complement(set) : set;
}
