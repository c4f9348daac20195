import type { alternation_node, element_node, num_val_node, repetition_node } from "../../../generated/abnf-cst.js";
import { abnf } from "../../../generated/abnf.js";
import { character, choice, LAST_CODE_POINT, OWS, repeat, sequence, type Expression } from "./expression.js";

/** Each level of nesting takes room on the stack. */
const MOST_BRACKETS = 500;
/** A list has its element twice, so each list within another doubles the rule. */
const MOST_LISTS = 10;

/** The right-hand side of `name = elements`, or undefined if the text is no such rule. */
export function parseRule(text: string): Expression | undefined {
  const rule = excessIn(text) ? undefined : abnf.rule.parse(text);
  return rule && lowerAlternation(rule.elements);
}

/** Says why `parseRule` gave nothing. */
export function explainFault(text: string): string {
  const excess = excessIn(text);
  if (excess) return excess;
  const { offset, expected } = abnf.rule.explain(text);
  const [found] = /^\S{1,20}/.exec(text.slice(offset)) ?? [];
  if (found) return `unexpected ${found}`;
  const closing = expected.find((one) => one === '")"' || one === '"]"');
  if (closing) return `${closing} is missing`;
  return expected.length === 1 ? `${expected.join()} is not closed` : "an element is missing at the end";
}

/** Whether the text is a rule, or would be one if more followed. */
export function isStartOfRule(text: string): boolean {
  return !excessIn(text) && (abnf.rule.parse(text) !== undefined || abnf.rule.explain(text).offset === text.length);
}

function excessIn(text: string): string | undefined {
  if (text.split(/[([]/).length - 1 > MOST_BRACKETS) return `more than ${MOST_BRACKETS} brackets`;
  return text.split(/#\d*\s*[([]/).length - 1 > MOST_LISTS ? `more than ${MOST_LISTS} lists of groups` : undefined;
}

function lowerAlternation({ alternatives }: alternation_node): Expression {
  return choice(alternatives.map((items) => sequence(items.map(lowerRepetition))));
}

function lowerRepetition({ repeat: count, element }: repetition_node): Expression {
  const item = lowerElement(element);
  if (!count) return item;
  return (count.mark === "#" ? list : repeat)(item, Number(count.min), count.max ? Number(count.max) : Infinity);
}

/** HTTP's `#` as a sender writes it: elements with commas between them, and none empty. */
function list(item: Expression, min: number, max: number): Expression {
  if (max === 0) return repeat(item, min, max);
  const others = repeat(sequence([OWS, character(0x2c), OWS, item]), Math.max(min - 1, 0), max - 1);
  return repeat(sequence([item, others]), Math.min(min, 1), 1);
}

function lowerElement(element: element_node): Expression {
  if ("name" in element) return { kind: "reference", name: element.name };
  if ("group" in element) return lowerAlternation(element.group);
  if ("option" in element) return repeat(lowerAlternation(element.option), 0, 1);
  if ("prose" in element && element.prose === '"') return character(0x22);
  if ("prose" in element) return { kind: "prose", text: element.prose.replace(/\s+/g, " ").trim() };
  if ("base" in element) return lowerNumber(element);
  return { kind: "string", text: element.string, caseSensitive: element.prefix.toLowerCase() === "%s" };
}

const RADIXES: Record<string, number> = { b: 2, d: 10, x: 16 };

function lowerNumber({ base, from, rest }: num_val_node): Expression {
  const valueOf = (digits: string) => Math.min(parseInt(digits, RADIXES[base.toLowerCase()]), LAST_CODE_POINT);
  if (rest.startsWith("-")) return { kind: "range", low: valueOf(from), high: valueOf(rest.slice(1)) };
  const codes = (from + rest).split(".").map(valueOf);
  return sequence(codes.map(character));
}
