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
  /** Takes as much as it can, which may be less than all, and leaves where it stopped in `state.at`: -1 if it fails. */
  match(input: string, start: number, end: number): Node;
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
  /** 0 only while a failure is explained, and then not inside a lookahead. */
  quiet: 1,
  farthest: 0,
  count: 0,
  expected: [] as string[][],
};

/** Stops a production whose lists grow past `state.mostItems`, before they fill the memory. */
export class TooManyItems extends Error {}

function fail(offset: number, expected: string[]): -1 {
  if (state.quiet === 0) record(offset, expected);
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

type Rule<Result> = (input: string, start: number, end: number) => Result;

/** Each of `readers` gives its CST and leaves its end in `state.at`. Each of `judges` gives its end. */
export function productions(readers: Record<string, Rule<unknown>>, judges: Record<string, Rule<number>> = {}) {
  const all: Record<string, Production<unknown>> = {};
  for (const [name, rule] of Object.entries(readers)) all[name] = production(name, rule);
  for (const [name, rule] of Object.entries(judges))
    all[name] = production(name, (input, start, end) => (state.at = rule(input, start, end)) >= 0);
  // A copy, since the engine keeps an object that has grown key by key as a slow dictionary.
  return { ...all };
}

function production<Node>(name: string, rule: Rule<Node>): Production<Node> {
  return {
    name: name.replaceAll("_", "-"),
    match: rule,
    parse(input, start = 0, end = input.length) {
      state.room = state.mostItems;
      const node = rule(input, start, end);
      return state.at === end ? node : undefined;
    },
    explain(input, start = 0, end = input.length) {
      state.room = state.mostItems;
      state.quiet = state.count = 0;
      state.farthest = start;
      rule(input, start, end);
      if (state.at >= 0) fail(state.at, AT_THE_END);
      state.quiet = 1;
      const expected: string[] = [];
      for (let index = 0; index < state.count; index++) {
        for (const one of state.expected[index] ?? []) if (!expected.includes(one)) expected.push(one);
      }
      return { offset: state.farthest, expected };
    },
  };
}

/** Most components of a name or an address are empty, and cost nothing. No lowering may change or keep this. */
const ONLY_EMPTY = [""];

/** Most lists are short and are kept in the card, and an array that grows reserves room for seventeen more. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (list === undefined) return item === "" ? (ONLY_EMPTY as Item[]) : [item];
  if (--state.room < 0) {
    state.quiet = 1;
    throw new TooManyItems();
  }
  if (list.length === 1) return [list[0] as Item, item];
  list.push(item);
  return list;
}

/** What was matched. `end` is -1 if that failed. */
export function textOf(input: string, start: number, end: number): string {
  return end > start ? input.slice(start, end) : "";
}

/** One of 32 bits for the next character. All while a failure is explained, since that needs every alternative tried. */
export function initialAt(input: string, at: number): number {
  return state.quiet === 0 ? -1 : 1 << (input.charCodeAt(at) % 32);
}

// Each terminal gives the end of its match, or fails.

/** A choice of strings, of which the first that matches is taken. One string is the simplest case. */
export class Keywords {
  readonly #all: Keyword[];
  /** By their first character, so that a name is compared only with the few that share it. */
  readonly #byInitial = Array.from({ length: 32 }, (): Keyword[] => []);

  /** `texts` has spaces between them. Without `expected`, each keyword is expected as itself. */
  constructor(
    texts: string,
    private readonly ignoreCase: boolean,
    ...expected: string[]
  ) {
    this.#all = texts.split(" ").map((text) => ({
      codes: Array.from(text, (character) => character.charCodeAt(0)),
      expected: expected.length > 0 ? expected : [`"${text}"`],
    }));
    for (const keyword of this.#all) this.#byInitial[(keyword.codes[0] ?? 0) & 0x1f]?.push(keyword);
  }

  match(input: string, at: number, end: number): number {
    // An explanation needs to hear of the keywords that fail at once, too.
    const candidates = state.quiet === 0 ? this.#all : at < end && this.#byInitial[input.charCodeAt(at) & 0x1f];
    return candidates && candidates.length > 0 ? this.#matchAny(candidates, input, at, end) : -1;
  }

  #matchAny(candidates: Keyword[], input: string, at: number, end: number): number {
    for (const { codes, expected } of candidates) {
      if (at + codes.length <= end && this.#standsAt(input, at, codes)) return at + codes.length;
      fail(at, expected);
    }
    return -1;
  }

  #standsAt(input: string, at: number, codes: number[]): boolean {
    for (let index = 0; index < codes.length; index++) {
      const wanted = codes[index] ?? 0;
      const found = input.charCodeAt(at + index);
      if (found === wanted) continue;
      const lower = wanted | 0x20;
      if (!this.ignoreCase || (found | 0x20) !== lower || lower < 0x61 || lower > 0x7a) return false;
    }
    return true;
  }
}

interface Keyword {
  codes: number[];
  expected: string[];
}

/**
 * Says of each character whether it is in the class, and its last entry speaks for all that follow. It is a table and
 * its functions are free, since the engine compiles a look-up in a constant table to a few instructions.
 */
export type CharClass = Uint8Array & { bounds: number[]; expected: string[]; pattern: RegExp | undefined };

/** `ranges` has the first and the last character of each range. */
export function charClass(ranges: string, ...expected: string[]): CharClass {
  const bounds = ranges.split("").map((bound) => bound.charCodeAt(0));
  const table = new Uint8Array(Math.max(...bounds.filter((bound) => bound < 0xffff)) + 2);
  for (let at = 0; at < bounds.length; at += 2) table.fill(1, bounds[at], (bounds[at + 1] ?? 0) + 1);
  return Object.assign(table, { bounds, expected, pattern: undefined });
}

export function isAt(chars: CharClass, input: string, at: number, end: number): boolean {
  return at < end && chars[Math.min(input.charCodeAt(at), chars.length - 1)] === 1;
}

export function miss({ expected }: CharClass, at: number): -1 {
  return fail(at, expected);
}

export function match(chars: CharClass, input: string, at: number, end: number): number {
  return isAt(chars, input, at, end) ? at + 1 : miss(chars, at);
}

export function repeat(chars: CharClass, input: string, start: number, end: number, min: number, max: number): number {
  const stop = Math.min(end, start + max);
  let at = start;
  while (isAt(chars, input, at, stop)) at++;
  if (at - start < max) miss(chars, at);
  return at - start < min ? -1 : at;
}

/** Past this many characters, a regular expression earns back the cost of calling it. */
const SHORT_RUN = 20;

/** Matches any number of these characters. */
export function scan(chars: CharClass, input: string, start: number, end: number): number {
  const stop = Math.min(end, start + SHORT_RUN);
  let at = start;
  while (isAt(chars, input, at, stop)) at++;
  return at === stop || state.quiet === 0 ? scanOn(chars, input, at, end) : at;
}

function scanOn(chars: CharClass, input: string, start: number, end: number): number {
  let at = start;
  if (isAt(chars, input, at, end)) {
    // One class under one star neither backtracks nor uses the stack, however long the run.
    const pattern = (chars.pattern ??= new RegExp(`[${chars.bounds.map(escapeBound).join("")}]*`, "y"));
    // A pattern knows no end, so a class that would run on into the next lines gets a slice.
    pattern.lastIndex = start;
    pattern.test(isAt(chars, "\n", 0, 1) ? input.slice(0, end) : input);
    at = Math.min(pattern.lastIndex, end);
  }
  miss(chars, at);
  return at;
}

function escapeBound(code: number, index: number): string {
  return `${index % 2 === 1 ? "-" : ""}\\u${code.toString(16).padStart(4, "0")}`;
}
