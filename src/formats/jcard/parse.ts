import { rfc } from "../../diagnostics/index.js";
import type { ParseOptions, ParseResult } from "../../read/index.js";
import { parseJson, type JsonFormat } from "./json-reader.js";
import { readCard } from "./read-card.js";

export const jCardJson: JsonFormat = {
  read: (json, source, settings) => [readCard(json, source, settings)],
  noCard: { code: "no-card", message: "this array holds no jCard", spec: rfc(7095, "3.2") },
};

/**
 * Reads one jCard or an array of them, from JSON text, its bytes, or what `JSON.parse` made of it.
 * Positions in parsed JSON are those of its `JSON.stringify`. It never throws on bad input.
 */
export function parseJCard(input: unknown, options: ParseOptions = {}): ParseResult {
  return parseJson(jCardJson, input, options);
}
