// RFC 6350 §7.1.1: joins address books by UID.

import { mergeCopies, valueKey, type MergeDiagnostic } from "../merge/index.js";
import type { Property } from "../model/index.js";
import { locatorFor } from "../source/index.js";
import { entriesOf, type BookEntry, type Books } from "./entries.js";
import { asItIs, assemble, type Outcome } from "./outcomes.js";
import type { BookDiagnostic, MergedBooks } from "./result.js";
import { cardsWithoutUid, repeatedUid, uidKeyOf } from "./uids.js";

type Copies = [BookEntry, ...BookEntry[]];

/**
 * Cards of one book never match each other, since a program that gives many contacts one UID would have them all made
 * one: they pair off with those of the other books in order.
 */
export function mergeByUid(books: Books, onProgress?: (share: number) => void): MergedBooks {
  const entries = entriesOf(books);
  const notes = cardsWithoutUid(entries);
  const turns = new Map<string, number>();
  const contacts = new Map<string | BookEntry, Copies>();
  for (const entry of entries) {
    const uid = uidKeyOf(entry.card);
    const turn = uid === undefined ? 0 : (turns.get(`${entry.book} ${uid}`) ?? 0);
    if (uid !== undefined) turns.set(`${entry.book} ${uid}`, turn + 1);
    if (turn > 0) notes.push(repeatedUid(entry, "an earlier card of this book"));
    const key = uid === undefined ? entry : `${turn} ${uid}`;
    const copies = contacts.get(key);
    if (copies) copies.push(entry);
    else contacts.set(key, [entry]);
  }
  const outcomes = Array.from(contacts.values(), (copies, done) => {
    onProgress?.(done / contacts.size);
    return copies.length > 1 ? mergeInTurn(copies) : asItIs(copies[0]);
  });
  return { ...assemble(outcomes, notes), doubts: [] };
}

function mergeInTurn(copies: Copies): Outcome {
  const [first, ...others] = copies;
  const diagnostics: BookDiagnostic[] = [];
  let { card } = first;
  for (const next of others) {
    const merged = mergeCopies(card, next.card, true);
    for (const { input, ...diagnostic } of merged.diagnostics) {
      const { book, index } = input === 0 ? first : next;
      const isOfMergedCard = input === 0 && card !== first.card;
      diagnostics.push({ ...diagnostic, book, index, ...(isOfMergedCard && traced(diagnostic, copies)) });
    }
    card = merged.card;
  }
  return { card, copies, evidence: [{ kind: "uid", value: first.card.get("UID")?.value ?? "" }], diagnostics };
}

/** Finds the given card that a property of an earlier merge is from. */
function traced({ property }: Pick<MergeDiagnostic, "property">, copies: Copies): Partial<BookDiagnostic> {
  const key = valueKey(property);
  const isSource = (one: Property) => one.name === property.name && valueKey(one) === key;
  for (const { card, book, index } of copies) {
    const source = card.properties.find(isSource);
    if (source) return { book, index, property: source, ...locatorFor(card)(source) };
  }
  return {};
}
