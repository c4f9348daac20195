// UIDs as they are compared, and what is said of cards that lack one or repeat one.

import { describe, valueKey } from "../merge/index.js";
import type { VCard } from "../model/index.js";
import { diagnosticAt, type BookEntry } from "./entries.js";
import type { BookDiagnostic } from "./result.js";

/** The same for equivalent UIDs. Nothing for a card without one. */
export function uidKeyOf(card: VCard): string | undefined {
  const uid = card.get("UID");
  return uid?.value.trim() ? valueKey(uid) : undefined;
}

export function repeatedUid(entry: BookEntry, earlier: string): BookDiagnostic {
  const uid = entry.card.get("UID");
  const message = `${earlier} has ${uid ? describe(uid) : "this UID"} too, and the two are kept apart`;
  return diagnosticAt(entry, { code: "repeated-uid", message }, uid);
}

export function cardsWithoutUid(entries: readonly BookEntry[]): BookDiagnostic[] {
  const [first, ...others] = entries.filter(({ card }) => uidKeyOf(card) === undefined);
  if (!first) return [];
  const subject = others.length > 0 ? `this card and ${others.length} more have` : "this card has";
  const message = `${subject} no UID, and so can match no other`;
  const hint = "`--match contact` matches cards by name, number and mail address";
  return [diagnosticAt(first, { code: "unmatched-without-uid", message, hint })];
}
