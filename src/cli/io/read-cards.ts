import type { Diagnostic } from "../../diagnostics/index.js";
import { formatNamed } from "../../formats/index.js";
import type { Adviser } from "../../hints/index.js";
import { parseStream, type ParseOptions, type StreamItem } from "../../read/index.js";
import { detectFormat, type Chunks } from "./detect-format.js";

/** The cards of an input in any format, one by one, with the diagnostics that are wanted and their hints. */
export async function* readCards(
  source: Chunks,
  options: ParseOptions,
  isWanted: (diagnostic: Diagnostic) => boolean,
): AsyncGenerator<StreamItem> {
  const { format, start, chunks } = await detectFormat(source);
  const items = format ? (await formatNamed(format).load()).read(chunks, options) : parseStream(chunks, options);
  // Loaded at the first fault, so that a sound file is read without it.
  let adviser: Adviser | undefined;
  for await (const item of items) {
    const diagnostics = item.diagnostics.filter(isWanted);
    if (diagnostics.length > 0) adviser ??= new (await import("../../hints/index.js")).Adviser(start, options);
    yield adviser?.advise({ ...item, diagnostics }) ?? { ...item, diagnostics };
  }
}
