import { mergeBooks, type CardPlace } from "../../books.js";
import { stringify } from "../../index.js";
import { counted } from "../wording.js";
import type { Match, Outcome } from "../protocol.js";
import type { Book } from "./book.js";
import { progressOf, tellProgress } from "./progress.js";
import { Remarks } from "./remarks.js";

const MOST_LISTED = 200;
const MOST_NAMED_CARDS = 10;

export function joinDuplicates(book: Book, country: string): Outcome {
  if (book.diagnostics.some(({ guess }) => guess === "doubtful"))
    return { summary: "Choose the character set of this file first, since joining would make a guess at it final." };
  const { cards, joined, doubts, diagnostics } = mergeBooks([book.cards], {
    match: "contact",
    country: country || undefined,
    onProgress: progressOf("Joining"),
  });
  const remarks = Remarks.onRewriting(book);
  for (const diagnostic of diagnostics) remarks.add(diagnostic, diagnostic.property && book.cards[diagnostic.index]);
  tellProgress("Writing");
  const isCut = Math.max(joined.length, doubts.length) > MOST_LISTED;
  const result =
    joined.length === 0
      ? "No two cards are surely one contact."
      : `${counted(book.cards.length, "card")} would become ${counted(cards.length, "card")}.`;
  return {
    file: joined.length === 0 ? undefined : new Blob([stringify(cards, { preserve: true })]),
    summary: result + (isCut ? ` Each list shows its first ${MOST_LISTED}.` : ""),
    remarks: joined.length === 0 ? [] : remarks.list(),
    joined: joined.slice(0, MOST_LISTED).map(matchOf),
    doubts: doubts.slice(0, MOST_LISTED).map(matchOf),
  };
}

function matchOf({ cards: places, message }: { cards: CardPlace[]; message: string }): Match {
  const names = places
    .slice(0, MOST_NAMED_CARDS)
    .map(({ name, line, index }) => `${name || "No name"} (${line ? `line ${line}` : `card ${index + 1}`})`);
  const unnamed = places.length - names.length;
  return { cards: unnamed > 0 ? [...names, `${unnamed} more`] : names, evidence: message };
}
