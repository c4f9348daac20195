// Writes cards as they were read, apart from the properties that have been edited since.

import { isSameData, type Property, type VCard } from "../model/index.js";
import { BYTE_ORDER_MARK, originOf, positionAfter, type Origin } from "../source/index.js";
import { CRLF, withCrlf } from "./fold.js";
import { extentOf } from "./lines-as-read.js";
import { hasStaleCharset } from "./stale-charsets.js";
import { writeCard, writeProperty, type Layout } from "./write-card.js";

export interface Preserving extends Layout {
  /** Whether to keep a property's source bytes. Asked for cards with bytes that are not UTF-8. */
  readonly keepsBytes: (lines: string, version: string) => boolean;
  /** Whether to ask `keepsBytes` for valid UTF-8 too, where quoted-printable may hide another character set. */
  readonly asksForValidUtf8?: boolean;
  /** Set if no property can have been changed in place, which spares reading each card again to find out. */
  readonly trustsProperties?: boolean;
  /** Changes what stands between two cards. */
  readonly editGap: (gap: string) => string;
}

export function writePreserving(cards: Iterable<VCard>, given: Preserving): string {
  const layout: Preserving = {
    ...given,
    writeNested(card, inner) {
      const origin = ownOriginOf(card);
      if (!origin?.isNested || lacksEnd(origin)) return writeCard(card, inner);
      return withCrlf(writeEdited(card, origin, { ...given, ...inner }));
    },
  };
  const pieces: string[] = [];
  let previous: Origin | undefined;
  const all = [...cards];
  for (let at = 0, card = all[0]; card; card = all[++at]) {
    let origin = ownOriginOf(card);
    // The text of a distribution list holds its members, so it serves only if they follow it unchanged.
    if (origin?.members?.every((member, index) => member === all[at + 1 + index] && isUnedited(member)))
      at += origin.members.length;
    else if (origin?.members) origin = undefined;
    let text = origin
      ? layout.editGap(origin.before) + writeEdited(card, origin, layout) + layout.editGap(origin.after)
      : writeCard(card, layout);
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

/** The card's origin, or undefined if the card's version has changed since it was read. */
function ownOriginOf(card: VCard): Origin | undefined {
  const origin = originOf(card);
  return origin?.version === card.version ? origin : undefined;
}

function isUnedited(card: VCard): boolean {
  return isSameData(card.properties, ownOriginOf(card)?.reread());
}

function isEnded(text: string): boolean {
  return text.endsWith("\n") || text.endsWith("\r");
}

function lacksEnd(origin: Origin | undefined): boolean {
  return origin?.hasEnd === false;
}

function wereNeighbours(first: Origin | undefined, second: Origin | undefined): boolean {
  if (!first || !second || first.after || first === second || first.isNested) return false;
  const { line, column } = positionAfter(first.text + second.before, first.start);
  return line === second.start.line && (column === 1 || second.start.column > 1);
}

/** The line break after BEGIN, and the margin of the line after that. */
function styleOf(text: string): { lineBreak: string; margin: string } {
  const [, lineBreak = CRLF, margin = ""] = /(\r{0,2}\n|\r)([ \t]*)/.exec(text) ?? [];
  return { lineBreak, margin };
}

function writeEdited(card: VCard, origin: Origin, layout: Preserving): string {
  const { text, properties, encoding } = origin;
  const asRead = layout.trustsProperties ? properties : origin.reread();
  const isKeepable = (lines: string) =>
    encoding === "utf-8" ? layout.keepsBytes(lines, origin.version) : !hasStaleCharset(lines, origin);
  const isUtf8 = encoding === undefined || (encoding === "utf-8" && text.isWellFormed() && !layout.asksForValidUtf8);
  if (isUtf8 && isSameData(card.properties, asRead)) return text;

  const { lineBreak, margin } = styleOf(text);
  const marginEnd = endOfMargin(text, margin);
  const pieces: string[] = [];
  /** The properties that keep their lines, by their place in the card. */
  const kept = new Map<number, Property>();
  const append = (piece: string) => {
    if (piece === "") return;
    if (!isEnded(pieces.at(-1) ?? CRLF)) pieces.push(lineBreak);
    pieces.push(piece);
  };

  // Lines that are not properties, such as VERSION or an empty line, stay before the property that followed them.
  let nextGap = 0;
  let passed = 0;
  const passGapsUpTo = (index: number) => {
    for (; nextGap <= index; nextGap++) {
      const from = nextGap === 0 ? 0 : extentOf(origin, nextGap - 1)[1];
      passed = nextGap < properties.length ? extentOf(origin, nextGap)[0] : origin.endLine;
      append(text.slice(from, passed));
    }
  };

  const indexes = new Map(properties.map((property, index) => [property, index]));
  const present = new Set(card.properties);
  let place = 0;
  for (const [at, property] of card.properties.entries()) {
    const index = indexes.get(property);
    const displaced = properties[place];
    passGapsUpTo(Math.max(index ?? 0, place));
    if (index !== undefined) place = Math.max(place, index + 1);
    else if (displaced && !present.has(displaced)) place++;

    // An AGENT that was never closed would take in whatever is added after it.
    const isOpen = property.type === "vcard" && lacksEnd(origin) && property !== card.properties.at(-1);
    const old = index === undefined || isOpen ? undefined : asRead[index];
    const read = old && text.slice(...extentOf(origin, index ?? 0));
    const lines =
      old && read && (writeNestedCard(property, old, read, card, layout) ?? (isSameData(property, old) && read));
    if (lines && isKeepable(lines)) {
      if (property.type !== "vcard") kept.set(at, property);
      append(lines);
    } else {
      const indent = passed <= marginEnd ? margin : "";
      append(writeProperty(property, card, layout).replace(/([^\r]*)\r\n/g, `${indent}$1${lineBreak}`));
    }
  }
  passGapsUpTo(properties.length);
  append(text.slice(origin.endLine));

  // Read the result back, since a faulty line can change meaning next to another: a line without a name continues a
  // NOTE before it.
  const edited = pieces.join("");
  const again = edited === text ? asRead : origin.reread(edited);
  const isIntact =
    again.length === card.properties.length && [...kept].every(([at, property]) => isSameData(property, again[at]));
  return isIntact ? edited : [card, ...(origin.members ?? [])].map((one) => writeCard(one, layout)).join("");
}

/** Where the first line after BEGIN starts that lacks the margin. From there on, an indent is a fold. */
function endOfMargin(text: string, margin: string): number {
  if (margin === "") return text.length;
  for (const { 0: breaks, index } of text.matchAll(/\r*\n|\r/g))
    if (!text.startsWith(margin, index + breaks.length)) return index + breaks.length;
  return text.length;
}

/** Rewrites only the edited lines of a card nested in an AGENT. Undefined for any other property. */
function writeNestedCard(
  agent: Property,
  old: Property,
  lines: string,
  outer: VCard,
  layout: Preserving,
): string | undefined {
  if (agent.type !== "vcard" || !isSameData({ ...agent, value: null }, { ...old, value: null })) return undefined;
  const enclosing = [...layout.enclosing, outer];
  const origin = enclosing.includes(agent.value) ? undefined : ownOriginOf(agent.value);
  if (!origin || !lines.endsWith(origin.text)) return undefined;
  return lines.slice(0, -origin.text.length) + writeEdited(agent.value, origin, { ...layout, enclosing });
}
