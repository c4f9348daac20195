import type { alternation_node, element_node, num_val_node, repetition_node } from "../../../generated/abnf-cst.js";
import { abnf } from "../../../generated/abnf.js";
import { choice, LAST_CODE_POINT, repeat, sequence, type Expression } from "./expression.js";

/** Each level of nesting takes room on the stack. */
const MOST_BRACKETS = 500;

/** The right-hand side of `name = elements`, or undefined if the text is no such rule. */
export function parseRule(text: string): Expression | undefined {
  const rule = hasTooManyBrackets(text) ? undefined : abnf.rule.parse(text);
  return rule && lowerAlternation(rule.elements);
}

/** Says why `parseRule` gave nothing. */
export function explainFault(text: string): string {
  if (hasTooManyBrackets(text)) return `more than ${MOST_BRACKETS} brackets`;
  const { offset, expected } = abnf.rule.explain(text);
  const [found] = /^\S{1,20}/.exec(text.slice(offset)) ?? [];
  if (found) return `unexpected ${found}`;
  const closing = expected.find((one) => one === '")"' || one === '"]"');
  if (closing) return `${closing} is missing`;
  return expected.length === 1 ? `${expected.join()} is not closed` : "an element is missing at the end";
}

function hasTooManyBrackets(text: string): boolean {
  return text.split(/[([]/).length - 1 > MOST_BRACKETS;
}

function lowerAlternation({ alternatives }: alternation_node): Expression {
  return choice(alternatives.map((items) => sequence(items.map(lowerRepetition))));
}

function lowerRepetition({ repeat: count, element }: repetition_node): Expression {
  const item = lowerElement(element);
  return count ? repeat(item, Number(count.min), count.max ? Number(count.max) : Infinity) : item;
}

function lowerElement(element: element_node): Expression {
  if ("name" in element) return { kind: "reference", name: element.name };
  if ("group" in element) return lowerAlternation(element.group);
  if ("option" in element) return repeat(lowerAlternation(element.option), 0, 1);
  if ("prose" in element) return { kind: "prose", text: element.prose.replace(/\s+/g, " ").trim() };
  if ("base" in element) return lowerNumber(element);
  return { kind: "string", text: element.string, caseSensitive: element.prefix.toLowerCase() === "%s" };
}

const RADIXES: Record<string, number> = { b: 2, d: 10, x: 16 };

function lowerNumber({ base, from, rest }: num_val_node): Expression {
  const valueOf = (digits: string) => Math.min(parseInt(digits, RADIXES[base.toLowerCase()]), LAST_CODE_POINT);
  if (rest.startsWith("-")) return { kind: "range", low: valueOf(from), high: valueOf(rest.slice(1)) };
  const codes = (from + rest).split(".").map(valueOf);
  return sequence(codes.map((code) => ({ kind: "range", low: code, high: code })));
}
