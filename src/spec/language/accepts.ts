// Matches a string with ABNF's meaning: every alternative and every count of a repetition is tried.

import { spellingsOf, type Definition, type Expression, type Range } from "../abnf/expression.js";
import { Budget } from "./budget.js";

/** Undefined when the verdict hangs on prose, or on a rule that is not at hand. */
export function accepts(rule: Definition, text: string, budget = new Budget(Infinity)): boolean | undefined {
  const codes = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const certain = new Matcher(codes, false, budget);
  if (certain.endsOfRule(rule, 0).has(codes.length)) return true;
  return certain.metUnknown && new Matcher(codes, true, budget).endsOfRule(rule, 0).has(codes.length)
    ? undefined
    : false;
}

const COST_OF_MATCH = 20;

type Ends = ReadonlySet<number>;

class Matcher {
  metUnknown = false;
  readonly #known = new Map<Definition, (Ends | "open")[]>();

  constructor(
    private readonly codes: number[],
    private readonly unknownMatchesAll: boolean,
    private readonly budget: Budget,
  ) {}

  endsOfRule(rule: Definition, start: number): Ends {
    const known = this.#known.get(rule) ?? [];
    this.#known.set(rule, known);
    const ends = known[start];
    // Left recursion is not followed, so what it would match is not known.
    if (ends) return ends === "open" ? this.#unknown(start) : ends;
    known[start] = "open";
    return (known[start] = this.#ends(rule.expression, rule, start));
  }

  #ends(expression: Expression, rule: Definition, start: number): Ends {
    const ends = this.#match(expression, rule, start);
    this.budget.spend(COST_OF_MATCH + ends.size * 4);
    return ends;
  }

  #match(expression: Expression, rule: Definition, start: number): Ends {
    switch (expression.kind) {
      case "string": {
        const { text, caseSensitive } = expression;
        const matches = text
          .split("")
          .every((one, index) => this.#isIn(spellingsOf(one, caseSensitive), start + index));
        return new Set(matches ? [start + text.length] : []);
      }
      case "range":
        return new Set(this.#isIn([[expression.low, expression.high]], start) ? [start + 1] : []);
      case "prose":
        return this.#unknown(start);
      case "reference": {
        const target = rule.resolve(expression.name);
        return target ? this.endsOfRule(target, start) : this.#unknown(start);
      }
      case "choice":
        return new Set(expression.items.flatMap((item) => [...this.#ends(item, rule, start)]));
      case "sequence":
        return expression.items.reduce<Ends>((starts, item) => this.#after(item, rule, starts), new Set([start]));
      case "repeat":
        return this.#repeat(expression, rule, start);
    }
  }

  #repeat({ item, min, max }: Extract<Expression, { kind: "repeat" }>, rule: Definition, start: number): Ends {
    const ends = new Set<number>();
    // Past one round for each character, further rounds match nothing but the empty string.
    const least = Math.min(min, this.codes.length + 1);
    let starts: Ends = new Set(min <= max ? [start] : []);
    for (let count = 0; starts.size > 0 && count <= max; count++) {
      if (count >= least) {
        starts = new Set([...starts].filter((end) => !ends.has(end)));
        for (const end of starts) ends.add(end);
      }
      if (count < max) starts = this.#after(item, rule, starts);
    }
    return ends;
  }

  #after(item: Expression, rule: Definition, starts: Ends): Ends {
    return new Set([...starts].flatMap((start) => [...this.#ends(item, rule, start)]));
  }

  #isIn(ranges: Range[], index: number): boolean {
    const code = this.codes[index];
    return code !== undefined && ranges.some(([low, high]) => low <= code && code <= high);
  }

  #unknown(start: number): Ends {
    this.metUnknown = true;
    const length = this.unknownMatchesAll ? this.codes.length - start + 1 : 0;
    return new Set(Array.from({ length }, (_, index) => start + index));
  }
}
