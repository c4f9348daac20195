import type { Range } from "../abnf/expression.js";
import { distinct, idsOf, type Step, type Term, type Terms } from "./terms.js";

/** After `codes`, one side can be at `term` while the other is at one of `rivals`. */
interface SearchState {
  side: 0 | 1;
  term: Term;
  rivals: Term[];
  before?: { state: SearchState; code: number };
}

/** The characters that make a witness easiest to read, best first. */
const READABLE = Array.from("1A0B2C-", (character) => character.charCodeAt(0));

/**
 * Strings, as code points, that one of two terms accepts and the other refuses, shortest first.
 * Returns whether the search was complete, or gave up after `budget` positions.
 */
export function* differences(terms: Terms, a: Term, b: Term, budget: number): Generator<number[], boolean> {
  const queue: SearchState[] = [];
  const seen = new Set<string>();

  function visit(state: SearchState): void {
    const { side, term, rivals } = state;
    const key = `${side} ${term.id} ${idsOf(rivals)}`;
    // From a state that both sides share, they accept the same.
    if (seen.has(key) || rivals.includes(term)) return;
    // The start is not marked as seen: if the empty string is a difference, returning to it gives a longer one.
    if (state.before) seen.add(key);
    queue.push(state);
  }

  visit({ side: 1, term: b, rivals: [a] });
  visit({ side: 0, term: a, rivals: [b] });
  for (const [index, state] of queue.entries()) {
    if (index >= budget) return false;
    const { side, term, rivals } = state;
    if (term.acceptsEmpty && !rivals.some((rival) => rival.acceptsEmpty)) yield codesOf(state);
    const rivalSteps = rivals.flatMap((rival) => terms.stepsOf(rival));
    const moves = terms
      .stepsOf(term)
      .flatMap(({ range, rest }) => split(range, rivalSteps).map((part) => ({ code: representative(part), rest })))
      .sort((one, other) => readingCost(one.code) - readingCost(other.code));
    for (const { code, rest } of moves) {
      const taken = rivalSteps.filter(({ range }) => range[0] <= code && code <= range[1]);
      visit({ side, term: rest, rivals: distinct(taken.map((step) => step.rest)), before: { state, code } });
    }
  }
  return true;
}

/** Cuts a range so that no step tells the characters of a part apart. */
function split([low, high]: Range, steps: Step[]): Range[] {
  if (low === high) return [[low, high]];
  const cuts = steps.flatMap(({ range }) => [range[0], range[1] + 1]).filter((cut) => low < cut && cut <= high);
  const starts = [low, ...new Set(cuts)].sort((a, b) => a - b);
  return starts.map((start, index) => [start, (starts[index + 1] ?? high + 1) - 1]);
}

function representative([low, high]: Range): number {
  return [...READABLE, 0x61, 0x21, 0xe9].find((code) => low <= code && code <= high) ?? low;
}

function readingCost(code: number): number {
  if (READABLE.includes(code)) return READABLE.indexOf(code);
  const isVisible = code > 0x20 && code < 0x7f;
  return isVisible ? code : 0x80 + code;
}

function codesOf(end: SearchState): number[] {
  const codes: number[] = [];
  for (let step = end.before; step; step = step.state.before) codes.push(step.code);
  return codes.reverse();
}
