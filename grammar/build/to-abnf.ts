// Reads a PEG expression as the ABNF that it transcribes. Labels, actions and lookaheads fall away.

import {
  choice,
  EMPTY,
  LAST_CODE_POINT,
  repeat,
  sequence,
  type Expression as Abnf,
} from "../../src/spec/abnf/expression.js";
import { ANY, type CharSet } from "./optimise/char-set.js";
import { toCharSet, toCount } from "./optimise/program.js";
import { isLookahead, type Expression } from "./walk.js";

export function toAbnf(node: Expression, reference: (name: string) => Abnf): Abnf {
  const inner = (child: Expression) => toAbnf(child, reference);
  switch (node.type) {
    case "literal":
      return { kind: "string", text: node.value, caseSensitive: !node.ignoreCase };
    case "any":
      return rangesOf(ANY);
    case "class":
      return rangesOf(toCharSet(node));
    case "rule_ref":
      return reference(node.name);
    case "choice":
      return choice(node.alternatives.map(inner));
    case "sequence":
      return sequence(node.elements.map(inner));
    case "optional":
      return repeat(inner(node.expression), 0, 1);
    case "zero_or_more":
    case "one_or_more":
      return repeat(inner(node.expression), Number(node.type === "one_or_more"), Infinity);
    case "repeated": {
      const max = toCount(node.max) ?? Infinity;
      const min = node.min ? (toCount(node.min) ?? 0) : max;
      const item = inner(node.expression);
      if (!node.delimiter) return repeat(item, min, max);
      const rest = repeat(sequence([inner(node.delimiter), item]), Math.max(min - 1, 0), max - 1);
      return repeat(sequence([item, rest]), Math.min(min, 1), 1);
    }
    default:
      return "expression" in node && !isLookahead(node) ? inner(node.expression) : EMPTY;
  }
}

/** A class that runs to the last UTF-16 unit takes surrogate pairs, and so every later code point. */
function rangesOf(set: CharSet): Abnf {
  return choice(set.map(([low, high]) => ({ kind: "range", low, high: high === 0xffff ? LAST_CODE_POINT : high })));
}
