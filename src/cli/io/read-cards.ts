import { buffer } from "node:stream/consumers";
import type { ParseOptions } from "../../read/options.js";
import { parseStream } from "../../read/parse.js";
import type { StreamItem } from "../../read/reader.js";
import { detectFormat, type Chunks } from "./detect-format.js";

/** The cards of an input in any format, one by one. */
export async function* readCards(source: Chunks, options: ParseOptions): AsyncGenerator<StreamItem> {
  const { format, chunks } = await detectFormat(source);
  if (format === "vCard") {
    yield* parseStream(chunks, options);
  } else if (format === "xCard") {
    const { parseXCardStream } = await import("../../xcard/stream.js");
    yield* parseXCardStream(chunks, options);
  } else {
    const { parseJCard } = await import("../../jcard/index.js");
    const { cards, diagnostics } = parseJCard(await buffer(chunks), options);
    yield* cards.map((card) => ({ card, diagnostics: [] }));
    yield { diagnostics };
  }
}
