// The normal form: a regular expression over code points, in which equal parts are one object. Case,
// brackets, the order of alternatives and the spelling of characters are gone. A term is also a state
// of an automaton, whose steps are its partial derivatives (Antimirov, 1996).

import { LAST_CODE_POINT, spellingsOf, type Expression, type Range } from "../abnf/expression.js";
import type { Budget } from "./budget.js";

type Shape =
  | { kind: "empty" }
  | { kind: "range"; range: Range }
  | { kind: "pair"; head: Term; tail: Term }
  | { kind: "choice"; terms: Term[] }
  | { kind: "repeat"; term: Term; min: number; max: number };

export interface Term {
  id: number;
  shape: Shape;
  /** The length of the shortest string that it accepts. */
  shortest: number;
  steps?: Step[];
}

/** After a character in `range`, `rest` must match. */
export interface Step {
  range: Range;
  rest: Term;
}

/** What a reference or a prose value stands for. */
export type Leaves = (leaf: Extract<Expression, { kind: "reference" | "prose" }>) => Term;

const COST_OF_STEP = 10;
const COST_OF_TERM = 10;

export class Terms {
  readonly #interned = new Map<string, Term>();
  readonly #symbols = new Map<string, number>();
  readonly empty: Term;
  readonly nothing: Term;

  constructor(readonly budget: Budget) {
    this.empty = this.#intern("", { kind: "empty" }, 0);
    this.nothing = this.#choice([]);
  }

  from(expression: Expression, leaves: Leaves): Term {
    const inner = (item: Expression) => this.from(item, leaves);
    switch (expression.kind) {
      case "string": {
        const spellings = Array.from(expression.text, (one) => spellingsOf(one, expression.caseSensitive));
        return this.#sequence(spellings.map((ranges) => this.#choice(ranges.map((range) => this.#range(range)))));
      }
      case "range":
        return this.#range([expression.low, expression.high]);
      case "sequence":
        return this.#sequence(expression.items.map(inner));
      case "choice":
        return this.#choice(expression.items.map(inner));
      case "repeat":
        return this.#repeat(inner(expression.item), expression.min, expression.max);
      default:
        return leaves(expression);
    }
  }

  /** A unique code point past Unicode, which stands for a reference or prose that is not expanded. */
  symbol(name: string): Term {
    const code = this.#symbols.get(name) ?? LAST_CODE_POINT + 1 + this.#symbols.size;
    this.#symbols.set(name, code);
    return this.#range([code, code]);
  }

  /** Prose is compared by its words, however its format writes a citation. */
  prose(text: string): Term {
    const words = text.replace(/("[^"]*")|[A-Z]/g, (letter, quoted?: string) => quoted ?? letter.toLowerCase());
    return this.symbol(`<${words.replace(/[\s[\]{}]|(?<=\{\{)[!?]/g, "")}>`);
  }

  stepsOf(term: Term): Step[] {
    return (term.steps ??= this.#withoutRepeats(this.#derive(term.shape)));
  }

  /** Optional white space round each element leads to the same step in ever more ways. */
  #withoutRepeats(steps: Step[]): Step[] {
    this.budget.spend(steps.length * COST_OF_STEP);
    return [...new Map(steps.map((step) => [`${step.range.join()} ${step.rest.id}`, step])).values()];
  }

  #derive(shape: Shape): Step[] {
    const followedBy = (first: Term, tail: Term) =>
      this.stepsOf(first).map(({ range, rest }) => ({ range, rest: this.#pair(rest, tail) }));
    switch (shape.kind) {
      case "empty":
        return [];
      case "range":
        return [{ range: shape.range, rest: this.empty }];
      case "choice":
        return shape.terms.flatMap((term) => this.stepsOf(term));
      case "pair":
        return [...followedBy(shape.head, shape.tail), ...(shape.head.shortest === 0 ? this.stepsOf(shape.tail) : [])];
      case "repeat":
        return followedBy(shape.term, this.#repeat(shape.term, Math.max(shape.min - 1, 0), shape.max - 1));
    }
  }

  #range(range: Range): Term {
    return range[0] > range[1] ? this.nothing : this.#intern(range.join("-"), { kind: "range", range }, 1);
  }

  #sequence(terms: Term[]): Term {
    return terms.reduceRight((tail, head) => this.#pair(head, tail), this.empty);
  }

  #pair(head: Term, tail: Term): Term {
    if (head === this.empty || tail === this.nothing) return tail;
    if (tail === this.empty || head === this.nothing) return head;
    if (head.shape.kind === "pair") return this.#pair(head.shape.head, this.#pair(head.shape.tail, tail));
    return this.#intern(`${head.id}.${tail.id}`, { kind: "pair", head, tail }, head.shortest + tail.shortest);
  }

  #choice(alternatives: Term[]): Term {
    const terms = distinct(alternatives.flatMap((term) => (term.shape.kind === "choice" ? term.shape.terms : [term])));
    const [only, second] = terms;
    if (only && !second) return only;
    const shortest = terms.reduce((least, term) => Math.min(least, term.shortest), Infinity);
    return this.#intern(`(${idsOf(terms)})`, { kind: "choice", terms }, shortest);
  }

  #repeat(term: Term, least: number, max: number): Term {
    if (least > max) return this.nothing;
    if (max === 0) return this.empty;
    if (term === this.nothing) return least === 0 ? this.empty : term;
    const min = term.shortest === 0 ? 0 : least;
    return this.#intern(`${min}*${max}:${term.id}`, { kind: "repeat", term, min, max }, min * term.shortest);
  }

  #intern(key: string, shape: Shape, shortest: number): Term {
    this.budget.spend(COST_OF_TERM);
    const term = this.#interned.get(key) ?? { id: this.#interned.size, shape, shortest };
    this.#interned.set(key, term);
    return term;
  }
}

export function distinct(terms: Term[]): Term[] {
  return [...new Set(terms)].sort((a, b) => a.id - b.id);
}

export function idsOf(terms: Term[]): string {
  return terms.map(({ id }) => id).join();
}
