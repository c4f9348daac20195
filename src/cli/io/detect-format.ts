import { formatOf, type FormatName } from "../../formats/index.js";
import { InputDecoder } from "../../source/index.js";

export type Chunks = AsyncGenerator<Uint8Array> | Generator<Uint8Array>;

export interface Detected {
  /** Nothing for vCard text. */
  format: FormatName | undefined;
  /** What was looked at. */
  start: string;
  /** All of the input, with what was looked at. */
  chunks: AsyncIterable<Uint8Array>;
}

const SNIFF_LENGTH = 2 ** 16;

export async function detectFormat(source: Chunks): Promise<Detected> {
  const decoder = new InputDecoder();
  const seen: Uint8Array[] = [];
  let head = "";
  // A card's BEGIN settles it. Anything else is looked at for longer, since it may have to be named.
  while (head.length < SNIFF_LENGTH && !/^\s*BEGIN:VCARD[\r\n]/i.test(head)) {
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
  const start = head + decoder.end();
  return { format: formatOf(start), start, chunks: chunks() };
}
