import { formatNamed } from "../../formats/index.js";
import { parseStream, type ParseOptions, type StreamItem } from "../../read/index.js";
import { detectFormat, type Chunks } from "./detect-format.js";

/** The cards of an input in any format, one by one. */
export async function* readCards(source: Chunks, options: ParseOptions): AsyncGenerator<StreamItem> {
  const { format, chunks } = await detectFormat(source);
  yield* format ? (await formatNamed(format).load()).read(chunks, options) : parseStream(chunks, options);
}
