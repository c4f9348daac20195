// Finds the text that a property was read from.

import { tolerant } from "../../generated/parsers.js";
import type { Property } from "../model/property.js";
import type { VCard } from "../model/vcard.js";
import { isBlank } from "../source/characters.js";
import { originOf, type Origin } from "../source/origin.js";
import { CRLF, withCrlf } from "./fold.js";

const EMPTY_LINE = /[ \t]*(?:\r*\n|\r)/y;

/** Where a property starts and ends in the text of its card. 2.1's base64 owns the empty line after it. */
export function extentOf({ text, extents }: Origin, index: number): [number, number] {
  const [from = 0, to = 0] = extents.slice(index * 2, index * 2 + 2);
  EMPTY_LINE.lastIndex = to;
  if (!EMPTY_LINE.test(text)) return [from, to];
  const head = tolerant.line.parse(text, from, to);
  const isBase64 = head?.params.some(({ values }) => values.join().trim().toUpperCase() === "BASE64");
  return [from, isBase64 ? EMPTY_LINE.lastIndex : to];
}

export function indexesOf(properties: readonly Property[]): Map<Property, number> {
  return new Map(properties.map((property, index) => [property, index]));
}

/** Gives a property's own lines, without the last line break, if they mean the same in any card of that version. */
export function finderOfLinesAsRead(card: VCard): (property: Property) => string | undefined {
  const origin = originOf(card);
  const indexes = origin?.text ? indexesOf(origin.properties) : undefined;
  return (property) => {
    const index = indexes?.get(property);
    if (!origin || index === undefined || property.type === "vcard") return undefined;
    const lines = withCrlf(origin.text.slice(...extentOf(origin, index)));
    if (!lines.isWellFormed() || isBlank(lines.charCodeAt(0))) return undefined;
    return lines.endsWith(CRLF) ? lines.slice(0, -CRLF.length) : lines;
  };
}
