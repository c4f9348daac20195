// xCard and jCard are read alike: chunks go in, and cards come out as they end.

import { Collector, type ParseOptions, type ParseResult, type StreamItem } from "../../read/index.js";

export interface DocumentReader {
  /** Whether a fault has ended the document, so that no more is wanted. */
  readonly isDone: boolean;
  /** A chunk is never longer than `LONGEST_PIECE`, but for the second half of a character. */
  write(chunk: string | Uint8Array): void;
  end(): void;
}

export type DocumentReaderClass = new (options: ParseOptions, emit: (item: StreamItem) => void) => DocumentReader;

/** Bytes are decoded, and the limits checked, at least this often. */
const LONGEST_PIECE = 2 ** 16;

function writeInPieces(reader: DocumentReader, chunk: string | Uint8Array): void {
  for (let at = 0; at < chunk.length && !reader.isDone;) {
    const isInPair = typeof chunk === "string" && (chunk.codePointAt(at + LONGEST_PIECE - 1) ?? 0) > 0xffff;
    const end = at + LONGEST_PIECE + Number(isInPair);
    reader.write(typeof chunk === "string" ? chunk.slice(at, end) : chunk.subarray(at, end));
    at = end;
  }
}

export function readDocument(
  Reader: DocumentReaderClass,
  input: string | Uint8Array,
  options: ParseOptions,
): ParseResult {
  const collector = new Collector(options);
  const reader = new Reader(options, (item) => {
    collector.add(item);
  });
  writeInPieces(reader, input);
  if (!reader.isDone) reader.end();
  return collector.finish();
}

/** Gives what `readDocument` gives, card by card, wherever the chunks are cut. */
export async function* streamDocument(
  Reader: DocumentReaderClass,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: ParseOptions = {},
): AsyncGenerator<StreamItem> {
  const ready: StreamItem[] = [];
  const reader = new Reader(options, (item) => ready.push(item));
  for await (const chunk of chunks) {
    writeInPieces(reader, chunk);
    if (ready.length > 0) yield* ready.splice(0);
    if (reader.isDone) return;
  }
  reader.end();
  yield* ready;
}
