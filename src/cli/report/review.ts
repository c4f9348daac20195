// What a person reads to approve a merge: who was joined and why, and who was left apart.

import type { Books, CardPlace, MergedBooks } from "../../books/index.js";
import { printable, quote } from "../../diagnostics/index.js";
import type { MergeFlags } from "../commands/merge.js";
import { counted, grouped } from "./tally.js";

/** Of the cards of one doubt. Everybody behind a switchboard is no list to review. */
const MOST_LISTED = 20;

export function reviewOf({ joined, doubts }: MergedBooks, fileOf: (place: CardPlace) => string): string {
  const lineOf = (place: CardPlace) => {
    const where =
      printable(fileOf(place)) + (place.line === undefined ? `, card ${place.index + 1}` : `:${place.line}`);
    return `    ${where}  ${place.name.trim() ? quote(place.name) : "(no name)"}\n`;
  };
  const joins = joined.map(({ cards, message }) => `joined: ${message}\n${cards.map(lineOf).join("")}\n`);
  const apart = doubts.map(({ cards, message }) => {
    const unlisted = cards.length - MOST_LISTED;
    const rest = unlisted > 0 ? `    … and ${grouped(unlisted)} more\n` : "";
    const list = cards.slice(0, MOST_LISTED).map(lineOf).join("");
    return `left apart: ${message}\n${list}${rest}\n`;
  });
  return [...joins, ...apart].join("");
}

export function summaryOf({ cards, joined, doubts }: MergedBooks, books: Books, flags: MergeFlags): string {
  const given = books.reduce((sum, { length }) => sum + length, 0);
  const absorbedOfFirst = joined.flatMap((join) => join.cards.slice(1)).filter(({ book }) => book === 0).length;
  const counts = [
    `${grouped(given - cards.length)} matched`,
    `${grouped(cards.length - (books[0]?.length ?? 0) + absorbedOfFirst)} added`,
    `${grouped(joined.filter(({ hasConflict }) => hasConflict).length)} conflicting`,
    ...(flags.match === "contact" ? [`${grouped(doubts.length)} in doubt`] : []),
  ];
  return `${flags.dryRun ? "Would merge" : "Merged"} into ${counted(cards.length, "card")}: ${counts.join(", ")}.\n`;
}
