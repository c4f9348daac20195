// RFC 6350 §7.1.1: joins two address books.

import { diagnosticAbout } from "../diagnostics/index.js";
import { addTo, type VCard } from "../model/index.js";
import { locatorFor, originOf } from "../source/index.js";
import { describe } from "./losses.js";
import { makeWritable } from "./make-writable.js";
import { mergeCopies, type MergeDiagnostic } from "./merge.js";
import { valueKey } from "./value-key.js";

export interface MergedBooks {
  /** The first book's in their order, then the second's that matched none. An unmatched card that can be written is the same object. */
  cards: VCard[];
  /** `input` is the book. */
  diagnostics: MergeDiagnostic[];
  /** The pairs of cards that became one. */
  matched: number;
  /** The cards that only the second book has. */
  added: number;
  /** The matched pairs in which a conflict lost some data. */
  conflicting: number;
}

const conflictCodes = new Set(["conflicting-value", "conflicting-parameter", "unmergeable"]);

/**
 * Cards match by UID alone. Cards of one book never match each other, since a program that gives
 * many contacts one UID would have them all made one: they pair off with the other book's in order.
 */
export function mergeBooks(a: readonly VCard[], b: readonly VCard[]): MergedBooks {
  const diagnostics: MergeDiagnostic[] = [];
  const [first, second] = [placesByUid(a, 0, diagnostics), placesByUid(b, 1, diagnostics)];
  const partners = new Map<number, number | undefined>();
  for (const [uid, places] of first) {
    const others = second.get(uid) ?? [];
    for (const [turn, place] of places.entries()) partners.set(place, others[turn]);
  }

  // A card that was read from vCard text is copied from that, whatever it holds.
  const unmatched = (card: VCard, input: 0 | 1) => {
    if (originOf(card)) return card;
    return makeWritable(card, (finding, index) => {
      const property = card.properties[index];
      if (property) diagnostics.push({ ...diagnosticAbout(finding, property, locatorFor(card)(property)), input });
    });
  };

  let conflicting = 0;
  const cards = a.map((card, place) => {
    const partnerPlace = partners.get(place);
    const partner = partnerPlace === undefined ? undefined : b[partnerPlace];
    if (!partner) return unmatched(card, 0);
    const merged = mergeCopies(card, partner, true);
    for (const diagnostic of merged.diagnostics) diagnostics.push(diagnostic);
    if (merged.diagnostics.some(({ code }) => conflictCodes.has(code))) conflicting++;
    return merged.card;
  });
  const taken = new Set(partners.values());
  const added = b.filter((_, place) => !taken.has(place)).map((card) => unmatched(card, 1));
  return {
    cards: [...cards, ...added],
    diagnostics,
    matched: b.length - added.length,
    added: added.length,
    conflicting,
  };
}

function placesByUid(book: readonly VCard[], input: 0 | 1, diagnostics: MergeDiagnostic[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [place, card] of book.entries()) {
    const uid = card.get("UID");
    if (!uid?.value.trim()) continue;
    const key = valueKey(uid);
    if (places.has(key)) {
      const message = `an earlier card of this book has ${describe(uid)} too, and the two are kept apart`;
      diagnostics.push({ ...diagnosticAbout({ code: "repeated-uid", message }, uid, locatorFor(card)(uid)), input });
    }
    addTo(places, key, place);
  }
  return places;
}
