import type { ParseOptions } from "../read/options.js";
import type { StreamItem } from "../read/reader.js";
import { XCardReader } from "./reader.js";

/** Gives what `parseXCard` gives, card by card, wherever the chunks are cut. */
export async function* parseXCardStream(
  chunks: AsyncIterable<Uint8Array>,
  options: ParseOptions = {},
): AsyncGenerator<StreamItem> {
  const ready: StreamItem[] = [];
  const reader = new XCardReader(options, (item) => ready.push(item));
  for await (const chunk of chunks) {
    reader.write(chunk);
    if (ready.length > 0) yield* ready.splice(0);
    if (reader.isDone) return;
  }
  reader.end();
  yield* ready;
}
