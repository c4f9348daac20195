// Finds the text that a property was read from.

import { tolerant } from "../../generated/parsers.js";
import { addTo, isSameData, type Property, type VCard } from "../model/index.js";
import { originsOf, skipBlanks, type Origin } from "../source/index.js";
import { CRLF, withCrlf } from "./fold.js";
import { hasStaleCharset } from "./stale-charsets.js";

const EMPTY_LINE = /[ \t]*(?:\r*\n|\r)/y;

/** Where a property starts and ends in the text of its card. 2.1's base64 includes the empty line after it. */
export function extentOf({ text, extents }: Origin, index: number): [number, number] {
  const [from = 0, to = 0] = extents.slice(index * 2, index * 2 + 2);
  EMPTY_LINE.lastIndex = to;
  if (!EMPTY_LINE.test(text)) return [from, to];
  const head = tolerant.line.parse(text, from, to);
  const isBase64 = head?.params.some(({ values }) => values.join().trim().toUpperCase() === "BASE64");
  return [from, isBase64 ? EMPTY_LINE.lastIndex : to];
}

/**
 * Makes a function that finds a property's source lines, without the last line break. It gives undefined unless they
 * would mean the same in any card of that version.
 */
export function finderOfLinesAsRead(card: VCard): (property: Property) => string | undefined {
  const keyOf = ({ name, value }: Property) => `${name}:${typeof value === "string" ? value : ""}`;
  const candidates = new Map<string, { read: Property; origin: Origin; index: number }[]>();
  for (const origin of originsOf(card).filter(({ version }) => version === card.version)) {
    for (const [index, read] of origin.reread().entries()) addTo(candidates, keyOf(read), { read, origin, index });
  }
  return (property) => {
    const found = candidates.get(keyOf(property))?.find(({ read }) => isSameData(read, property));
    if (!found) return undefined;
    const { origin, index } = found;
    const [from, to] = extentOf(origin, index);
    const isOpen = property.type === "vcard" && to === origin.text.length;
    const lines = withCrlf(origin.text.slice(from, to)).replace(/\r\n$/, "");
    const hasValueBreak = origin.valueBreaks?.some((at) => at >= from && at < to) === true;
    if (isOpen || hasValueBreak || !lines.isWellFormed() || hasStaleCharset(lines, origin)) return undefined;
    const margin = lines.slice(0, skipBlanks(lines, 0, lines.length));
    return lines.slice(margin.length).replaceAll(CRLF + margin, CRLF);
  };
}
