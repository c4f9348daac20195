import { convert, parse, stringify } from "../../src/index.js";
import { cardWith, linesOf } from "../convert/support.js";

const FILLERS = ["N:Quill;Ada;;;", "FN:Ada Quill"];

/** A card with the lines of a table's cell. It is Ada Quill's, unless they start with N, FN or ORG. */
export const cardOf = (version, cell) =>
  cardWith(version, [...(/^(?:N|FN|ORG)\b/.test(cell) ? [] : FILLERS), ...linesOf(cell)]);

/** The lines of a card as a table's cell, without the empty columns of Android's rows. */
export function cellOf(card) {
  const lines = stringify(card, { fold: false }).split("\r\n").slice(2, -2);
  return lines
    .filter((line) => line && !FILLERS.includes(line))
    .map((line) => line.replace(/vnd\.android\.cursor\.item(.*?);*$/, "…$1"))
    .join(" | ");
}

export const row = (text) => `X-ANDROID-CUSTOM:vnd.android.cursor.item/${text};;;;;;;;;;;;`;

/** Converts a card, writes it and reads it again. */
export function sentTo(importer, card, version?) {
  const { card: converted, diagnostics } = convert(card, version, { for: importer });
  return { card: parse(stringify(converted)).cards[0]!, diagnostics };
}
