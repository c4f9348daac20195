// Where a card came from. Properties are plain data, so this is kept beside them, not in them.

import type { Position, Span } from "../../diagnostics/index.js";
import { copyProperty, VCard, type Property } from "../../model/index.js";
import type { Version } from "../../values/index.js";
import type { InputEncoding } from "../bytes/input-decoder.js";
import { LineIndex } from "../lines/line-index.js";

export interface Origin {
  readonly version: Version;
  /** The objects that the card had as its properties. They may have been edited in place since. */
  readonly properties: readonly Property[];
  /** The card's own text, from BEGIN to the line break after END. */
  readonly text: string;
  /** Whether the card stands inside another, so that `start` means nothing. */
  readonly isNested: boolean;
  readonly start: Position;
  /** For each property, two offsets in `text`: its start, and the start of the line after it. */
  readonly extents: readonly number[];
  readonly hasEnd: boolean;
  /** Where the END line starts in `text`, or its length if there is none. */
  readonly endLine: number;
  /** The cards of its distribution lists, which stand in its text and are given after it. */
  readonly members: readonly VCard[] | undefined;
  /** Where in `text` a bare LF is a line break inside a value, so that CRLF in its place would end the value. */
  readonly valueBreaks: readonly number[] | undefined;
  /** What stood between the card before and this one. */
  before: string;
  /** What followed the last card of the input. */
  after: string;
  /** Nothing if the input was a string. In UTF-8, U+DC80 to U+DCFF in the text stand for bytes that are no character. */
  readonly encoding: InputEncoding | undefined;
  /** The properties as the text has them, whatever has become of the card; or as an edited text would. */
  reread(edited?: string): Property[];
}

const ORIGIN = Symbol("origin");

/** A hidden key, which unlike a private field or a WeakMap can be read through a Proxy. */
export function setOrigin(card: VCard, origin: Origin): void {
  Object.defineProperty(card, ORIGIN, { value: origin, configurable: true });
}

/** Nothing for a card that was not read from vCard text. */
export function originOf(card: VCard & { [ORIGIN]?: Origin }): Origin | undefined {
  return card[ORIGIN];
}

const inheritedOrigins = new WeakMap<VCard, Origin[]>();

/** The texts that a card's properties were read from: its own, or those of the cards that it was made of. */
export function originsOf(card: VCard): Origin[] {
  const own = originOf(card);
  return own ? [own] : (inheritedOrigins.get(card) ?? []);
}

/** Lets a new card write an odd line as it stood in the cards that it was made of. */
export function withOriginsOf(parents: readonly VCard[], card: VCard): VCard {
  inheritedOrigins.set(card, parents.flatMap(originsOf));
  return card;
}

/** A copy that shares nothing changeable with `card`. */
export function copyCard(card: VCard, parents = [card]): VCard {
  const properties = card.properties.map((property) => copyProperty(property, copyCard));
  return withOriginsOf(parents, new VCard(card.version, properties));
}

type Locator = (property: Property) => Span | undefined;

const locators = new WeakMap<VCard, Locator>();

/** For a card that was read from another format than vCard text. */
export function setLocator(card: VCard, locator: Locator): void {
  locators.set(card, locator);
}

/** Gives the span of each property of a card that was read. Its tables are built on first use. */
export function locatorFor(card: VCard): Locator {
  const origin = originOf(card);
  if (!origin || origin.isNested) return locators.get(card) ?? (() => undefined);
  let tables: { lines: LineIndex; indexes: Map<Property, number> } | undefined;
  return (property) => {
    const { text, start, properties, extents } = origin;
    tables ??= { lines: new LineIndex(text, start), indexes: new Map(properties.map((one, index) => [one, index])) };
    const index = tables.indexes.get(property);
    if (index === undefined) return undefined;
    const [from = 0, to = 0] = extents.slice(index * 2, index * 2 + 2);
    let end = to;
    while (end > from && (text[end - 1] === "\n" || text[end - 1] === "\r")) end--;
    return { start: tables.lines.positionAt(from), end: tables.lines.positionAt(end) };
  };
}
