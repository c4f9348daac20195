import { isCard, type VCard } from "../model/index.js";
import { writePreserving } from "./preserve.js";
import { writeCard, type Layout } from "./write-card.js";

/** The options of `stringify`. */
export interface StringifyOptions {
  /** Whether to break lines at 75 octets. On by default. */
  fold?: boolean;
  /** Whether cards that were read from text keep that text, apart from edited properties. Off by default. */
  preserve?: boolean;
}

/** Writes each card in its own version. Throws a `VCardError` that names any property which its version cannot carry. */
export function stringify(
  cards: VCard | Iterable<VCard>,
  { fold = true, preserve = false }: StringifyOptions = {},
): string {
  const all = isCard(cards) ? [cards] : cards;
  const layout: Layout = { isFolded: fold, enclosing: [] };
  if (preserve)
    return writePreserving(all, { ...layout, keepsBytes: (lines) => lines.isWellFormed(), editGap: (gap) => gap });
  let text = "";
  for (const card of all) text += writeCard(card, layout);
  return text;
}
