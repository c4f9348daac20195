import { InputDecoder } from "../../source/input-decoder.js";

export type Format = "vCard" | "xCard" | "jCard";

export type Chunks = AsyncGenerator<Uint8Array> | Generator<Uint8Array>;

export interface Detected {
  format: Format;
  /** All of the input, with what was looked at. */
  chunks: AsyncIterable<Uint8Array>;
}

const ENOUGH_TO_TELL = 2 ** 16;

export async function detectFormat(source: Chunks): Promise<Detected> {
  const decoder = new InputDecoder();
  const seen: Uint8Array[] = [];
  let head = "";
  while (head.length < ENOUGH_TO_TELL && !/^\s*[^\s<[{]/.test(head)) {
    const next = await source.next();
    if (next.done) break;
    seen.push(next.value);
    head += decoder.decode(next.value, false);
  }
  async function* chunks() {
    try {
      yield* seen;
      yield* source;
    } finally {
      await source.return(undefined);
    }
  }
  return { format: formatOf((head + decoder.end()).trimStart()), chunks: chunks() };
}

/** Mail text before a vCard may start with a bracket too, and an xCard's note may quote a vCard. */
function formatOf(head: string): Format {
  const begin = head.search(/^[ \t]*BEGIN:VCARD/im);
  if (head.startsWith("<")) return begin < 0 || /[<:]vcards?[\s>]/.test(head.slice(0, begin)) ? "xCard" : "vCard";
  return /^[[{]/.test(head) && begin < 0 ? "jCard" : "vCard";
}
