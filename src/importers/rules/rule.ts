import type { Citation, Finding } from "../../diagnostics/index.js";
import type { Property, VCard } from "../../model/index.js";
import type { Book } from "../book.js";

/** What goes wrong, as the rest of a sentence that starts with the importer's name. */
export interface Fault {
  text: string;
  /** Missing if it is about the card as a whole. */
  property?: Property;
}

/** Something that an importer refuses or loses, and how that is known. */
export interface Rule extends Pick<Finding, "hint"> {
  code: "refused-by-importer" | "lost-in-import";
  source: Citation;
  find(card: VCard, book: Book): Fault[];
}

type Find = Rule["find"];

export const refuses = (source: Citation, find: Find, hint?: string): Rule => ({
  code: "refused-by-importer",
  source,
  find,
  hint,
});
export const loses = (source: Citation, find: Find, hint?: string): Rule => ({
  code: "lost-in-import",
  source,
  find,
  hint,
});

type Verdict = string | false | undefined;

export function ofCard(test: (card: VCard, book: Book) => Verdict): Find {
  return (card, book) => {
    const text = test(card, book);
    return text ? [{ text }] : [];
  };
}

export function ofEach(test: (property: Property, card: VCard) => Verdict): (card: VCard) => Fault[] {
  return (card) =>
    card.properties.flatMap((property) => {
      const text = test(property, card);
      return text ? [{ text, property }] : [];
    });
}

/** A source that has no numbered sections: a file of a program's source, an export, or a report. */
export const source = (document: string, section: string): Citation => ({ document, section });
