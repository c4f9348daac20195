import type { ParseOptions } from "../../read/options.js";
import { parseStream } from "../../read/parse.js";
import type { StreamItem } from "../../read/reader.js";
import { detectFormat, type Chunks } from "./detect-format.js";

/** The cards of an input in any format, one by one. */
export async function* readCards(source: Chunks, options: ParseOptions): AsyncGenerator<StreamItem> {
  const { format, chunks } = await detectFormat(source);
  if (format === "vCard") {
    yield* parseStream(chunks, options);
    return;
  }
  const { streamDocument } = await import("../../structured/document-reader.js");
  const Reader =
    format === "xCard"
      ? (await import("../../xcard/reader.js")).XCardReader
      : (await import("../../jcard/parse.js")).JCardReader;
  yield* streamDocument(Reader, chunks, options);
}
