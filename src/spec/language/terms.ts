// The normal form: a regular expression over code points, in which equal parts are one object. Case,
// brackets, the order of alternatives and the spelling of characters are gone. A term is also a state
// of an automaton, whose steps are its partial derivatives (Antimirov, 1996).

import { LAST_CODE_POINT, spellingsOf, type Expression, type Range } from "../abnf/expression.js";

type Shape =
  | { kind: "empty" }
  | { kind: "range"; range: Range }
  | { kind: "pair"; head: Term; tail: Term }
  | { kind: "choice"; terms: Term[] }
  | { kind: "repeat"; term: Term; min: number; max: number };

export interface Term {
  id: number;
  shape: Shape;
  acceptsEmpty: boolean;
  steps?: Step[];
}

/** After a character in `range`, `rest` must match. */
export interface Step {
  range: Range;
  rest: Term;
}

/** What a reference or a prose value stands for. */
export type Leaves = (leaf: Extract<Expression, { kind: "reference" | "prose" }>) => Term;

export class Terms {
  readonly #interned = new Map<string, Term>();
  readonly #symbols = new Map<string, number>();
  readonly empty = this.#intern("", { kind: "empty" }, true);
  readonly nothing = this.#choice([]);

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

  stepsOf(term: Term): Step[] {
    return (term.steps ??= this.#derive(term.shape));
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
        return [...followedBy(shape.head, shape.tail), ...(shape.head.acceptsEmpty ? this.stepsOf(shape.tail) : [])];
      case "repeat":
        return followedBy(shape.term, this.#repeat(shape.term, Math.max(shape.min - 1, 0), shape.max - 1));
    }
  }

  #range(range: Range): Term {
    return range[0] > range[1] ? this.nothing : this.#intern(range.join("-"), { kind: "range", range }, false);
  }

  #sequence(terms: Term[]): Term {
    return terms.reduceRight((tail, head) => this.#pair(head, tail), this.empty);
  }

  #pair(head: Term, tail: Term): Term {
    if (head === this.empty || tail === this.nothing) return tail;
    if (tail === this.empty || head === this.nothing) return head;
    if (head.shape.kind === "pair") return this.#pair(head.shape.head, this.#pair(head.shape.tail, tail));
    return this.#intern(`${head.id}.${tail.id}`, { kind: "pair", head, tail }, head.acceptsEmpty && tail.acceptsEmpty);
  }

  #choice(alternatives: Term[]): Term {
    const terms = distinct(alternatives.flatMap((term) => (term.shape.kind === "choice" ? term.shape.terms : [term])));
    const [only, second] = terms;
    if (only && !second) return only;
    const acceptsEmpty = terms.some((term) => term.acceptsEmpty);
    return this.#intern(`(${idsOf(terms)})`, { kind: "choice", terms }, acceptsEmpty);
  }

  #repeat(term: Term, least: number, max: number): Term {
    if (least > max) return this.nothing;
    if (max === 0) return this.empty;
    const min = term.acceptsEmpty ? 0 : least;
    return this.#intern(`${min}*${max}:${term.id}`, { kind: "repeat", term, min, max }, min === 0);
  }

  #intern(key: string, shape: Shape, acceptsEmpty: boolean): Term {
    const term = this.#interned.get(key) ?? { id: this.#interned.size, shape, acceptsEmpty };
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
