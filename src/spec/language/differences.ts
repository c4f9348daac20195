import type { Range } from "../abnf/expression.js";
import { distinct, idsOf, type Step, type Term, type Terms } from "./terms.js";

/** After `length` characters, one side can be at `term` while the other is at one of `rivals`. */
interface SearchState {
  side: 0 | 1;
  term: Term;
  rivals: Term[];
  length: number;
  before?: { state: SearchState; code: number };
}

/** The characters that make a witness easiest to read, best first. */
const READABLE = Array.from("1A0B2C-", (character) => character.charCodeAt(0));

const COST_OF_STATE = 20;

/**
 * Strings, as code points, that one of two terms accepts and the other refuses. The states that promise the shortest
 * string are taken first. The search may not end but for the budget of `terms`.
 */
export function* differences(terms: Terms, a: Term, b: Term): Generator<number[], void> {
  /** By the length of the shortest string through each state, which no step lessens. */
  const queues = new Map<number, SearchState[]>();
  const seen = new Set<string>();

  function visit(state: SearchState): void {
    const { side, term, rivals, length } = state;
    terms.budget.spend(COST_OF_STATE + rivals.length * 2);
    const key = `${side} ${term.id} ${idsOf(rivals)}`;
    // From a state that both sides share, they accept the same.
    if (seen.has(key) || rivals.includes(term) || term === terms.nothing) return;
    // The start is not marked as seen: if the empty string is a difference, returning to it gives a longer one.
    if (state.before) seen.add(key);
    const queue = queues.get(length + term.shortest) ?? [];
    queues.set(length + term.shortest, queue);
    queue.push(state);
  }

  function advance(state: SearchState): void {
    const rivalSteps = state.rivals.flatMap((rival) => terms.stepsOf(rival));
    const steps = terms.stepsOf(state.term);
    terms.budget.spend(steps.length * (rivalSteps.length / 4 + 5) + rivalSteps.length);
    const moves = steps
      .flatMap(({ range, rest }) => split(range, rivalSteps).map((part) => ({ code: representative(part), rest })))
      .sort((one, other) => readingCost(one.code) - readingCost(other.code));
    let rivals: Term[] = [];
    for (const [index, { code, rest }] of moves.entries()) {
      if (code !== moves[index - 1]?.code) {
        terms.budget.spend(rivalSteps.length);
        rivals = distinct(
          rivalSteps.filter(({ range }) => range[0] <= code && code <= range[1]).map((step) => step.rest),
        );
      }
      visit({ side: state.side, term: rest, rivals, length: state.length + 1, before: { state, code } });
    }
  }

  visit({ side: 1, term: b, rivals: [a], length: 0 });
  visit({ side: 0, term: a, rivals: [b], length: 0 });
  while (queues.size > 0) {
    const least = Math.min(...queues.keys());
    for (const state of queues.get(least) ?? []) {
      if (state.term.shortest === 0 && state.rivals.every(({ shortest }) => shortest > 0)) yield codesOf(state);
      advance(state);
    }
    queues.delete(least);
  }
}

export function areEqual(terms: Terms, a: Term, b: Term): boolean {
  return differences(terms, a, b).next().done === true;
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
