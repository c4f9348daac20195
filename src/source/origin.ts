// Where a card came from. Properties are plain data, so this is kept beside the card, not in it.

import type { Position, Span } from "../diagnostics/diagnostic.js";
import type { Property } from "../model/property.js";
import type { VCard } from "../model/vcard.js";
import { LineIndex } from "./line-index.js";

export interface Origin {
  /** The card's properties as they were read. */
  readonly properties: readonly Property[];
  /** The card's own text, from BEGIN to the line break after END. A nested card's is empty. */
  readonly text: string;
  readonly start: Position;
  /** For each property, two offsets in `text`: its start, and the start of the line after it. */
  readonly extents: readonly number[];
  /** Where the END line starts in `text`, or its length if there is none. */
  readonly endLine: number;
  /** What stood between the card before and this one. */
  readonly before: string;
  /** What followed the last card of the input. */
  after: string;
  /** Whether the input was bytes, so that U+DC80 to U+DCFF in the text stand for those that are not UTF-8. */
  readonly isFromBytes: boolean;
}

const origins = new WeakMap<VCard, Origin>();

export function setOrigin(card: VCard, origin: Origin): void {
  origins.set(card, origin);
}

/** Nothing for a card that was not read from vCard text. */
export function originOf(card: VCard): Origin | undefined {
  return origins.get(card);
}

/** Gives the span of each property of a card that was read from text. Its tables are built on first use. */
export function locatorFor(card: VCard): (property: Property) => Span | undefined {
  const origin = originOf(card);
  let tables: { lines: LineIndex; indexes: Map<Property, number> } | undefined;
  return (property) => {
    if (!origin?.text) return undefined;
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
