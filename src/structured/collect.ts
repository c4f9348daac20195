import type { ParseResult } from "../read/parse.js";
import type { StreamItem } from "../read/reader.js";

/** All that an input gave, as `parse` returns it. */
export function collect(items: StreamItem[]): ParseResult {
  return {
    cards: items.flatMap(({ card }) => card ?? []),
    diagnostics: items.flatMap(({ diagnostics }) => diagnostics),
  };
}
