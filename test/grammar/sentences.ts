// Seeded sentences of a rule, with ABNF's meaning, and strings that just miss being one.

import { toAbnf } from "../../grammar/build/to-abnf.js";
import { Random } from "../support/random.js";
import { runs } from "../support/runs.js";

/** Raise it to search harder: `SENTENCES=2000 npx vitest run test/grammar`. */
const SENTENCES_PER_RULE = Number(process.env.SENTENCES ?? runs(25));
const NEAR_MISSES_PER_SENTENCE = 4;
const DEEPEST = 14;
const TROUBLEMAKERS = [..."019aAtTxXZz-+.,;:=\"\\/%^'[]@ \t\r\n\0é", "😀", "\uD83D"];

/** The rules of a linked grammar, read as ABNF. */
export function definitionsOf(grammar) {
  const definitions = new Map();
  const resolve = (name) => definitions.get(name);
  for (const rule of grammar.rules) {
    const expression = toAbnf(rule.expression, (name) => ({ kind: "reference", name }));
    definitions.set(rule.name, { name: rule.name, expression, resolve });
  }
  return definitions;
}

export function samplesOf(rule): string[] {
  const random = new Random(rule.name);
  const sentences = Array.from({ length: SENTENCES_PER_RULE }, () => sentenceOf(rule.expression, rule, random, 0));
  const misses = sentences.flatMap((sentence) =>
    Array.from({ length: NEAR_MISSES_PER_SENTENCE }, () => nearMiss(sentence, random.pick(sentences), random)),
  );
  return [...new Set([...sentences, ...misses])];
}

/** Cuts a list of faults down to what is worth reading. */
export function shortestOfEachRule(faults): string[] {
  const longestFirst = faults.toSorted((a, b) => b.text.length - a.text.length);
  return [...new Map<string, string>(longestFirst.map((fault) => [fault.rule, JSON.stringify(fault)])).values()];
}

function sentenceOf(expression, rule, random, depth): string {
  const inner = (item) => sentenceOf(item, rule, random, depth);
  switch (expression.kind) {
    case "string":
      return expression.caseSensitive ? expression.text : random.pick(spellingsOf(expression.text));
    case "range":
      return characterOf(expression, random);
    case "reference": {
      const target = rule.resolve(expression.name);
      return sentenceOf(target.expression, target, random, depth + 1);
    }
    case "sequence":
      return expression.items.map(inner).join("");
    case "choice":
      // In these grammars, the last alternative never leads back to its rule.
      return inner(depth > DEEPEST ? expression.items.at(-1) : random.pick(expression.items));
    default:
      return Array.from({ length: countOf(expression, random, depth) }, () => inner(expression.item)).join("");
  }
}

function spellingsOf(text) {
  return [text, text, text.toLowerCase(), text.toUpperCase()];
}

function characterOf({ low, high }, random) {
  const likely = TROUBLEMAKERS.map((one) => one.codePointAt(0)!).filter((code) => low <= code && code <= high);
  const anywhere = low + random.below(Math.min(high - low + 1, 0x80));
  return String.fromCodePoint(random.pick([low, high, anywhere, anywhere, random.pick([low, ...likely])]));
}

/** Mostly few. Now and then a run of characters is long, which the parsers scan in another way. */
function countOf({ item, min, max }, random, depth) {
  if (depth > DEEPEST) return min;
  const isLong =
    item.kind !== "sequence" && item.kind !== "repeat" && !/^[a-z]/.test(item.name ?? "") && random.below(25) === 0;
  if (max <= 8) return min + random.below(max - min + 1);
  if (isLong) return max === Infinity ? 25 + random.below(10) : max;
  return min + random.below(depth > 4 ? 3 : 4);
}

function nearMiss(sentence, other, random): string {
  const at = random.below(sentence.length + 1);
  const [head, tail] = [sentence.slice(0, at), sentence.slice(at)];
  const stray = random.pick(TROUBLEMAKERS);
  return random.pick([
    head,
    sentence + stray,
    head + tail.slice(1),
    head + stray + tail,
    head + stray + tail.slice(1),
    head + tail.slice(0, 1 + random.below(4)) + tail,
    head + other.slice(random.below(other.length)),
  ]);
}
