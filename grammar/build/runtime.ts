// What every generated parser shares. The generator copies this file into generated/.

export interface Failure {
  /** Where the grammar could go no further. */
  offset: number;
  /** What could have come next, in the words of the grammar's display names. */
  expected: string[];
}

/** A rule of a grammar. It must match all of `input` from `start` to `end`. */
export interface Production<Node> {
  /** The rule's name as the RFC spells it. */
  readonly name: string;
  parse(input: string, start?: number, end?: number): Node | undefined;
  /** Says why `parse` gave nothing. */
  explain(input: string, start?: number, end?: number): Failure;
}

export const END_OF_INPUT = "the end";

/** `at` is where the last rule ended, or -1. The rest is used only while a failure is explained. */
export const state = { at: 0, explaining: false, farthest: 0, expected: [] as string[][] };

export function fail(offset: number, expected: string[]): -1 {
  if (state.explaining && offset >= state.farthest) {
    if (offset > state.farthest) state.expected.length = 0;
    state.farthest = offset;
    state.expected.push(expected);
  }
  return -1;
}

export function production<Node>(
  name: string,
  rule: (input: string, start: number, end: number) => Node,
): Production<Node> {
  return {
    name,
    parse(input, start = 0, end = input.length) {
      const node = rule(input, start, end);
      return state.at === end ? node : undefined;
    },
    explain(input, start = 0, end = input.length) {
      state.explaining = true;
      state.farthest = start;
      state.expected.length = 0;
      rule(input, start, end);
      if (state.at >= 0) fail(state.at, [END_OF_INPUT]);
      state.explaining = false;
      const expected: string[] = [];
      for (const group of state.expected) for (const one of group) if (!expected.includes(one)) expected.push(one);
      return { offset: state.farthest, expected };
    },
  };
}

/** Most lists are short and are kept in the card, and an array that grows reserves room for seventeen more. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (list === undefined) return [item];
  if (list.length === 1) return [list[0] as Item, item];
  list.push(item);
  return list;
}

export const Match = { None: 0, Exact: 1, OtherCase: 2 } as const;

export function matchKeyword(input: string, start: number, end: number, keyword: string): number {
  if (start + keyword.length > end) return Match.None;
  let match: number = Match.Exact;
  for (let index = 0; index < keyword.length; index++) {
    const wanted = keyword.charCodeAt(index);
    const found = input.charCodeAt(start + index);
    if (found === wanted) continue;
    const lower = wanted | 0x20;
    if ((found | 0x20) !== lower || lower < 0x61 || lower > 0x7a) return Match.None;
    match = Match.OtherCase;
  }
  return match;
}

/** Past this many characters, a regular expression earns back the cost of calling it. */
const SHORT_RUN = 24;

export class CharClass {
  readonly #ascii = new Uint8Array(128);
  readonly #ranges: [number, number][];
  #pattern: RegExp | undefined;

  constructor(ranges: [number, number][]) {
    this.#ranges = ranges;
    for (const [low, high] of ranges) this.#ascii.fill(1, low, high + 1);
  }

  has(code: number): boolean {
    return code < 128 ? this.#ascii[code] === 1 : this.#hasWide(code);
  }

  /** The end of the run of these characters that starts at `start`. */
  scan(input: string, start: number, end: number): number {
    const ascii = this.#ascii;
    const stop = Math.min(end, start + SHORT_RUN);
    for (let at = start; at < stop; at++) {
      const code = input.charCodeAt(at);
      if (code < 128 ? ascii[code] === 0 : !this.#hasWide(code)) return at;
    }
    return stop === end ? end : this.#scanLong(input, stop, end);
  }

  #hasWide(code: number): boolean {
    for (const range of this.#ranges) if (code <= range[1]) return code >= range[0];
    return false;
  }

  #scanLong(input: string, start: number, end: number): number {
    // One class under one star neither backtracks nor uses the stack, however long the run.
    const pattern = (this.#pattern ??= new RegExp(`[${this.#ranges.map(escapeRange).join("")}]*`, "y"));
    // A pattern knows no end, so a class that would run on into the next lines gets a slice.
    pattern.lastIndex = start;
    pattern.test(this.#ascii[0x0a] === 1 ? input.slice(0, end) : input);
    return Math.min(pattern.lastIndex, end);
  }
}

function escapeRange(range: [number, number]): string {
  return range.map((code) => `\\u${code.toString(16).padStart(4, "0")}`).join("-");
}

/** Which alternatives of a choice can match, by the next character. */
export class Dispatch {
  readonly #byCharacter: (number[] | undefined)[] = new Array<undefined>(128).fill(undefined);
  readonly #firsts: (string | null)[];
  readonly #all: number[];

  /** For each alternative, the ASCII characters that can start it, or null if it may match nothing. */
  constructor(firsts: (string | null)[]) {
    this.#firsts = firsts;
    this.#all = firsts.map((_, index) => index);
  }

  candidates(input: string, at: number, end: number): number[] {
    // An explanation needs to hear from the alternatives that fail at once, too.
    if (at >= end || state.explaining) return this.#all;
    const code = input.charCodeAt(at);
    return code < 128 ? (this.#byCharacter[code] ?? this.#learn(code)) : this.#all;
  }

  #learn(code: number): number[] {
    const character = String.fromCharCode(code);
    return (this.#byCharacter[code] = this.#all.filter((index) => this.#firsts[index]?.includes(character) ?? true));
  }
}
