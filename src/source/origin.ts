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

/** A constructor that returns its argument lets a subclass put a private field on any object. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Itself {
  constructor(target: object) {
    return target;
  }
}

/** As hidden as a WeakMap would keep it, but without the work that one makes for the garbage collector. */
class WithOrigin extends Itself {
  readonly #origin: Origin;

  constructor(card: VCard, origin: Origin) {
    super(card);
    this.#origin = origin;
  }

  static of(card: object): Origin | undefined {
    return #origin in card ? card.#origin : undefined;
  }
}

/** Once for each card. */
export function setOrigin(card: VCard, origin: Origin): void {
  new WithOrigin(card, origin);
}

/** Nothing for a card that was not read from vCard text. */
export function originOf(card: VCard): Origin | undefined {
  return WithOrigin.of(card);
}

/** A nested card is written as part of its AGENT, so it need only know whether it has been edited. */
export function nestedOrigin(properties: readonly Property[]): Origin {
  return {
    properties,
    text: "",
    start: { line: 1, column: 1 },
    extents: [],
    endLine: 0,
    before: "",
    after: "",
    isFromBytes: false,
  };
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
