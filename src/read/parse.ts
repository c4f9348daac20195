import { isError, throwIfInvalid, type Diagnostic } from "../diagnostics/index.js";
import type { VCard } from "../model/index.js";
import { CheckQuota } from "./check-quota.js";
import { Collector, type ParseResult } from "./collector.js";
import type { ParseOptions, ReadOptions } from "./options.js";
import { Reader, type StreamItem } from "./reader.js";

/** What `check` returns. */
export interface CheckResult {
  /** True if no diagnostic is an error. */
  valid: boolean;
  /** The errors and warnings. */
  diagnostics: Diagnostic[];
}

/** Half of the longest string that V8 can hold. */
const LONGEST_PIECE = 2 ** 28;

export function readAll(input: string | Uint8Array, options: ParseOptions, emit: (item: StreamItem) => void): void {
  const reader = new Reader(options, emit);
  let rest = input;
  for (; rest instanceof Uint8Array && rest.length > LONGEST_PIECE; rest = rest.subarray(LONGEST_PIECE))
    reader.write(rest.subarray(0, LONGEST_PIECE));
  reader.end(rest);
}

/** Reads all cards of an input, however faulty. It never throws on bad input. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): ParseResult {
  const collector = new Collector(options);
  readAll(input, options, (item) => {
    collector.add(item);
  });
  return collector.finish();
}

/** A check can give up after each piece of this length. */
const CHECKED_AT_ONCE = 2 ** 18;

function pieceOf(input: Chunk, start: number, end?: number): Chunk {
  return typeof input === "string" ? input.slice(start, end) : input.subarray(start, end);
}

/** `check` for vCard text. It holds one card at a time. */
export function checkText(input: string | Uint8Array, options: ReadOptions = {}): CheckResult {
  const quota = new CheckQuota(options);
  const diagnostics: Diagnostic[] = [];
  const reader = new Reader({ ...options, check: true }, (item) => {
    for (const diagnostic of quota.admit(item.diagnostics)) diagnostics.push(diagnostic);
  });
  let rest = input;
  for (; rest.length > CHECKED_AT_ONCE && quota.takes(CHECKED_AT_ONCE); rest = pieceOf(rest, CHECKED_AT_ONCE))
    reader.write(pieceOf(rest, 0, CHECKED_AT_ONCE));
  if (quota.takes(rest.length)) reader.end(rest);
  diagnostics.push(...quota.finish());
  return { valid: !diagnostics.some(isError), diagnostics };
}

/** Reads an input that must conform, or throws a `VCardError` with all its diagnostics. */
export function parseStrict(input: string | Uint8Array, options: ReadOptions = {}): VCard[] {
  const { cards, diagnostics } = parse(input, { ...options, check: true });
  throwIfInvalid(diagnostics);
  return cards;
}

/** A piece of a stream, as text or bytes. */
type Chunk = string | Uint8Array;

/** Gives what `parse` gives, card by card, wherever the chunks are cut. */
export async function* parseStream(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Chunk>,
  options: ParseOptions = {},
): AsyncGenerator<StreamItem, void, undefined> {
  const ready: StreamItem[] = [];
  const reader = new Reader(options, (item) => ready.push(item));
  for await (const chunk of toIterable(chunks)) {
    reader.write(chunk);
    if (ready.length > 0) yield* ready.splice(0);
  }
  reader.end();
  yield* ready;
}

function toIterable(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Chunk>,
): AsyncIterable<Chunk> | Iterable<Chunk> {
  if (typeof chunks === "string" || chunks instanceof Uint8Array) return [chunks];
  return "getReader" in chunks ? readStream(chunks) : chunks;
}

/** Not every browser can iterate over a ReadableStream. */
async function* readStream(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}
