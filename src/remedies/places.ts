// Tells which property a diagnostic is about, and so which diagnostics a repair has done away with.

import type { Diagnostic } from "../diagnostics/index.js";
import { LineIndex, type Origin } from "../source/index.js";

/** The index for a diagnostic that is about no property. */
export const WHOLE_CARD = -1;

/** Gives the index of the property at which a diagnostic starts. */
export function propertyIndexerOf({ text, start, extents }: Origin): (diagnostic: Diagnostic) => number {
  const lines = new LineIndex(text, start);
  const indexOfLine = new Map<number, number>();
  for (let at = 0; at < extents.length; at += 2) {
    const last = lines.positionAt((extents[at + 1] ?? 0) - 1).line;
    for (let { line } = lines.positionAt(extents[at] ?? 0); line <= last; line++) indexOfLine.set(line, at / 2);
  }
  return (diagnostic) => indexOfLine.get(diagnostic.start.line) ?? WHOLE_CARD;
}

interface Checked {
  readonly origin: Origin;
  readonly diagnostics: readonly Diagnostic[];
}

/** The diagnostics of a card that have no counterpart once it is mended. */
export function fixedBetween(before: Checked, after: Checked): Diagnostic[] {
  const [placeBefore, placeAfter] = [propertyIndexerOf(before.origin), propertyIndexerOf(after.origin)];
  let gone = before.diagnostics.map((diagnostic) => ({ diagnostic, place: placeBefore(diagnostic) }));
  let left = after.diagnostics.map((diagnostic) => ({ diagnostic, place: placeAfter(diagnostic) }));
  // Match by message first, then by code, since a message that quotes the line may change with it.
  for (const part of ["message", "code"] as const) {
    const keyOf = ({ diagnostic, place }: (typeof gone)[number]) =>
      `${diagnostic.code === "long-line" ? WHOLE_CARD : place} ${diagnostic[part]}`;
    [gone, left] = [without(gone, left, keyOf), without(left, gone, keyOf)];
  }
  return gone.map(({ diagnostic }) => diagnostic);
}

/** The multiset difference, by key. */
function without<Item>(items: Item[], others: Item[], keyOf: (item: Item) => string): Item[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const count = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), count - 1);
    return count <= 0;
  });
}
