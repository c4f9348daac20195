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

export type Productions<Nodes> = { [Rule in keyof Nodes]: Production<Nodes[Rule]> };

export const END_OF_INPUT = "the end";

export const state = {
  /** Where the last rule ended, or -1. */
  at: 0,
  /** How many list items one run of a production may make, and how many more this one may. */
  mostItems: Infinity,
  room: Infinity,
  // The rest is used only while a failure is explained.
  explaining: false,
  farthest: 0,
  count: 0,
  expected: [] as string[][],
};

/** Stops a production whose lists grow past `state.mostItems`, before they fill the memory. */
export class TooManyItems extends Error {}

export function fail(offset: number, expected: string[]): -1 {
  if (state.explaining) record(offset, expected);
  return -1;
}

/** The list is only ever overwritten, since emptying an array costs more than parsing a short value. */
function record(offset: number, expected: string[]): void {
  if (offset < state.farthest) return;
  if (offset > state.farthest) state.count = 0;
  state.farthest = offset;
  state.expected[state.count++] = expected;
}

const AT_THE_END = [END_OF_INPUT];

export function production<Node>(
  name: string,
  rule: (input: string, start: number, end: number) => Node,
): Production<Node> {
  return {
    name,
    parse(input, start = 0, end = input.length) {
      state.room = state.mostItems;
      const node = rule(input, start, end);
      return state.at === end ? node : undefined;
    },
    explain(input, start = 0, end = input.length) {
      state.room = state.mostItems;
      state.explaining = true;
      state.farthest = start;
      state.count = 0;
      rule(input, start, end);
      if (state.at >= 0) fail(state.at, AT_THE_END);
      state.explaining = false;
      const expected: string[] = [];
      for (let index = 0; index < state.count; index++) {
        for (const one of state.expected[index] ?? []) if (!expected.includes(one)) expected.push(one);
      }
      return { offset: state.farthest, expected };
    },
  };
}

/** Most lists are short and are kept in the card, and an array that grows reserves room for seventeen more. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (list === undefined) return [item];
  if (--state.room < 0) {
    state.explaining = false;
    throw new TooManyItems();
  }
  if (list.length === 1) return [list[0] as Item, item];
  list.push(item);
  return list;
}

// Each terminal gives the end of its match, or fails.

export function matchRange(
  input: string,
  at: number,
  end: number,
  low: number,
  high: number,
  expected: string[],
): number {
  const code = at < end ? input.charCodeAt(at) : -1;
  return code >= low && code <= high ? at + 1 : fail(at, expected);
}

/** A choice of strings, of which the first that matches is taken. One string is the simplest case. */
export class Keywords {
  readonly #all: Keyword[];
  /** By their first character, so that a name is compared only with the few that share it. */
  readonly #byInitial: (Keyword[] | undefined)[] = [];

  /** Without `expected`, each keyword is expected as itself. */
  constructor(
    texts: string[],
    private readonly ignoreCase: boolean,
    expected?: string[],
  ) {
    this.#all = texts.map((text) => ({ text, expected: expected ?? [`"${text}"`] }));
    for (const keyword of this.#all) (this.#byInitial[keyword.text.charCodeAt(0) & 0x1f] ??= []).push(keyword);
  }

  match(input: string, at: number, end: number): number {
    // An explanation needs to hear of the keywords that fail at once, too.
    const candidates = state.explaining ? this.#all : at < end && this.#byInitial[input.charCodeAt(at) & 0x1f];
    if (!candidates) return -1;
    for (const { text, expected } of candidates) {
      if (at + text.length <= end && this.#standsAt(input, at, text)) return at + text.length;
      fail(at, expected);
    }
    return -1;
  }

  #standsAt(input: string, at: number, text: string): boolean {
    for (let index = 0; index < text.length; index++) {
      const wanted = text.charCodeAt(index);
      const found = input.charCodeAt(at + index);
      if (found === wanted) continue;
      const lower = wanted | 0x20;
      if (!this.ignoreCase || (found | 0x20) !== lower || lower < 0x61 || lower > 0x7a) return false;
    }
    return true;
  }
}

interface Keyword {
  text: string;
  expected: string[];
}

/** Past this many characters, a regular expression earns back the cost of calling it. */
const SHORT_RUN = 24;

export class CharClass {
  readonly #ascii = new Uint8Array(128);
  readonly #ranges: [number, number][];
  readonly #expected: string[];
  #pattern: RegExp | undefined;

  constructor(ranges: [number, number][], expected: string[]) {
    this.#ranges = ranges;
    this.#expected = expected;
    for (const [low, high] of ranges) this.#ascii.fill(1, low, high + 1);
  }

  isAt(input: string, at: number, end: number): boolean {
    if (at >= end) return false;
    const code = input.charCodeAt(at);
    return code < 128 ? this.#ascii[code] === 1 : this.#hasWide(code);
  }

  match(input: string, at: number, end: number): number {
    return this.isAt(input, at, end) ? at + 1 : fail(at, this.#expected);
  }

  /** Matches any number of these characters. */
  scan(input: string, start: number, end: number): number {
    const ascii = this.#ascii;
    const stop = Math.min(end, start + SHORT_RUN);
    let at = start;
    for (; at < stop; at++) {
      const code = input.charCodeAt(at);
      if (code < 128 ? ascii[code] === 0 : !this.#hasWide(code)) break;
    }
    if (at === stop && stop < end) at = this.#scanLong(input, stop, end);
    fail(at, this.#expected);
    return at;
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
