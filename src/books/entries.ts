// The given cards with their places.

import { diagnosticAbout, type Finding } from "../diagnostics/index.js";
import { isCard, shownNameOf, withMethods, type Property, type VCard } from "../model/index.js";
import { locatorFor, originOf } from "../source/index.js";
import type { BookDiagnostic, CardPlace } from "./result.js";

export type Books = readonly (readonly VCard[])[];

export interface BookEntry {
  readonly card: VCard;
  readonly book: number;
  readonly index: number;
}

export function entriesOf(books: Books): BookEntry[] {
  if (!Array.isArray(books satisfies unknown) || books.some((book) => isCard(book) || !Array.isArray(book)))
    throw new TypeError("The books must be an array of arrays of cards, such as [parse(text).cards]");
  return books.flatMap((cards, book) => cards.map((card, index) => ({ card: withMethods(card), book, index })));
}

export function placeOf({ card, book, index }: BookEntry): CardPlace {
  const [origin, first] = [originOf(card), card.properties[0]];
  const start = origin && !origin.isNested ? origin.start : first && locatorFor(card)(first)?.start;
  const name = shownNameOf(card) ?? "";
  return start ? { book, index, name, line: start.line } : { book, index, name };
}

export function diagnosticAt(
  { card, book, index }: BookEntry,
  finding: Finding,
  property?: Property,
  locate = locatorFor(card),
): BookDiagnostic {
  return Object.assign(diagnosticAbout(finding, property, property && locate(property)), { book, index });
}
