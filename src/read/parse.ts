import { Collector, type ParseResult } from "./collector.js";
import type { ParseOptions } from "./options.js";
import { Reader, type StreamItem } from "./reader.js";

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
