// Writes cards as they were read, apart from the properties that have been edited since.

import type { Property } from "../model/property.js";
import type { VCard } from "../model/vcard.js";
import { BYTE_ORDER_MARK } from "../read/frame.js";
import { parse } from "../read/parse.js";
import { LineIndex } from "../source/line-index.js";
import { originOf, type Origin } from "../source/origin.js";
import { CRLF } from "./fold.js";
import { extentOf, indexesOf } from "./lines-as-read.js";
import { writeCard, writeProperty, type Layout } from "./write-card.js";

export function writePreserving(cards: Iterable<VCard>, layout: Layout): string {
  const pieces: string[] = [];
  let previous: Origin | undefined;
  for (const card of cards) {
    const found = originOf(card);
    const origin = found?.text ? found : undefined;
    let text = origin ? origin.before + writeEdited(card, origin, layout) + origin.after : writeCard(card, layout);
    const last = pieces.at(-1);
    const isInDoubt = last !== undefined && (!isEnded(last) || lacksEnd(previous) || text.startsWith(BYTE_ORDER_MARK));
    if (isInDoubt && !wereNeighbours(previous, origin)) {
      const { lineBreak } = styleOf(previous?.text ?? "");
      if (!isEnded(last)) pieces.push(lineBreak);
      if (lacksEnd(previous)) pieces.push(`END:VCARD${lineBreak}`);
      if (text.startsWith(BYTE_ORDER_MARK)) text = text.slice(1);
    }
    pieces.push(text);
    previous = origin;
  }
  return pieces.join("");
}

function isEnded(text: string): boolean {
  return text.endsWith("\n") || text.endsWith("\r");
}

function lacksEnd(origin: Origin | undefined): boolean {
  return origin !== undefined && origin.endLine === origin.text.length;
}

function wereNeighbours(first: Origin | undefined, second: Origin | undefined): boolean {
  if (!first || !second || first.after || first === second) return false;
  const between = first.text + second.before;
  const { line, column } = new LineIndex(between, first.start).positionAt(between.length);
  return line === second.start.line && (column === 1 || second.start.column > 1);
}

/** The line break after BEGIN, and the margin of the line after that. */
function styleOf(text: string): { lineBreak: string; margin: string } {
  const [, lineBreak = CRLF, margin = ""] = /(\r{0,2}\n|\r)([ \t]*)/.exec(text) ?? [];
  return { lineBreak, margin };
}

/** A property is read-only, but the card in an AGENT is not. */
function isAsRead({ type, value }: Property): boolean {
  return type !== "vcard" || isUnedited(value);
}

function isUnedited(card: VCard): boolean {
  const read = originOf(card)?.properties;
  return (
    read?.length === card.properties.length && card.properties.every((one, at) => one === read[at] && isAsRead(one))
  );
}

/** `properties` are those that the card had when it was read, one for each extent of `origin`. */
function writeEdited(card: VCard, origin: Origin, layout: Layout, properties = origin.properties): string {
  const { text, isFromBytes } = origin;
  // Bytes that are not UTF-8 have no place in a string, so their lines are written anew.
  const isKeepable = (lines: string) => !isFromBytes || lines.isWellFormed();
  if (isUnedited(card) && isKeepable(text)) return text;

  const { lineBreak, margin } = styleOf(text);
  const pieces: string[] = [];
  const append = (piece: string) => {
    if (piece === "") return;
    if (!isEnded(pieces.at(-1) ?? CRLF)) pieces.push(lineBreak);
    pieces.push(piece);
  };

  // What is no property, such as VERSION or an empty line, stays before the property that it stood before.
  let nextGap = 0;
  const passGapsUpTo = (index: number) => {
    for (; nextGap <= index; nextGap++) {
      const from = nextGap === 0 ? 0 : extentOf(origin, nextGap - 1)[1];
      append(text.slice(from, nextGap < properties.length ? extentOf(origin, nextGap)[0] : origin.endLine));
    }
  };

  const indexes = indexesOf(properties);
  const present = new Set(card.properties);
  let place = 0;
  for (const property of card.properties) {
    const index = indexes.get(property);
    const displaced = properties[place];
    passGapsUpTo(Math.max(index ?? 0, place));
    if (index !== undefined) place = Math.max(place, index + 1);
    else if (displaced && !present.has(displaced)) place++;

    // An AGENT that was never closed would take in whatever is added after it.
    const isOpen = property.type === "vcard" && lacksEnd(origin);
    const read = index === undefined || isOpen ? undefined : text.slice(...extentOf(origin, index));
    const lines = read === undefined || isAsRead(property) ? read : writeEditedAgent(property, read, card, layout);
    if (lines !== undefined && isKeepable(lines)) append(lines);
    else append(writeProperty(property, card, layout).replace(/([^\r]*)\r\n/g, `${margin}$1${lineBreak}`));
  }
  passGapsUpTo(properties.length);
  append(text.slice(origin.endLine));
  return pieces.join("");
}

/** A nested card keeps no text, so its lines are found by reading them again. Nothing if it is escaped in one line. */
function writeEditedAgent({ type, value }: Property, lines: string, outer: VCard, layout: Layout): string | undefined {
  const enclosing = [...layout.enclosing, outer];
  if (type !== "vcard" || enclosing.includes(value)) return undefined;
  const properties = originOf(value)?.properties;
  const [again] = parse(lines).cards;
  const origin = again && originOf(again);
  if (!origin?.before || lacksEnd(origin) || properties?.length !== origin.properties.length) return undefined;
  return origin.before + writeEdited(value, origin, { ...layout, enclosing }, properties) + origin.after;
}
