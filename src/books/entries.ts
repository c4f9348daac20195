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

/** It has no position yet. */
export function diagnosticAt({ book, index }: BookEntry, finding: Finding, property?: Property): BookDiagnostic {
  return Object.assign(diagnosticAbout(finding, property), { book, index });
}

/** Finding a line means reading its card again, and large books have a respelling for nearly every card. */
const MOST_PLACED_RESPELLINGS = 1000;

export function addPositions(diagnostics: readonly BookDiagnostic[], books: Books): void {
  const locators = new Map<VCard, ReturnType<typeof locatorFor>>();
  let respellings = 0;
  for (const diagnostic of diagnostics) {
    const { code, book, index, property, start } = diagnostic;
    const card = books[book]?.[index];
    if (start || !card || !property) continue;
    if (code === "superseded-value" && ++respellings > MOST_PLACED_RESPELLINGS) continue;
    const locate = locators.get(card) ?? locatorFor(card);
    locators.set(card, locate);
    Object.assign(diagnostic, locate(property));
  }
}
