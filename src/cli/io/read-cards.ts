import type { ParseOptions } from "../../read/options.js";
import { parseStream } from "../../read/parse.js";
import type { StreamItem } from "../../read/reader.js";
import { detectFormat } from "./detect-format.js";
import type { Input } from "./input.js";

/** The cards of an input in any format, one by one. */
export async function* readCards(input: Input, options: ParseOptions): AsyncGenerator<StreamItem> {
  const { chunks } = await detectFormat(input.chunks());
  yield* parseStream(chunks, options);
}
