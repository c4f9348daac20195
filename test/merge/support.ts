import { merge, parse, stringify } from "../../src/index.js";

export const read = (text) => parse(text).cards[0]!;

/** The content lines of a card, unfolded, without its frame. */
export const linesOf = (card) => stringify([card]).replaceAll("\r\n ", "").split("\r\n").slice(2, -2);

/** Merges two cards given as text. The lines that v4, v3 and v21 supply are left out of `lines`. */
export function merged(a, b) {
  const { card, diagnostics } = merge(read(a), read(b));
  return {
    lines: linesOf(card).filter((line) => line !== "FN:Ada Quill" && line !== "N:Quill;Ada;;;"),
    said: diagnostics.map(({ code, input, message }) => `${code} ${input}: ${message}`),
  };
}
