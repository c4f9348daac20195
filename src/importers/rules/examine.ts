import type { Finding } from "../../diagnostics/index.js";
import type { Property, VCard } from "../../model/index.js";
import type { Book } from "../book.js";
import type { Program } from "../program.js";
import type { Rule } from "./rule.js";

export interface Breach {
  rule: Rule;
  finding: Finding;
  /** Missing if it is about the card as a whole. */
  property: Property | undefined;
}

/** What an importer would refuse or lose of a card, which then counts as part of the book. */
export function examine(card: VCard, { title, rules }: Program, book: Book): Breach[] {
  const breaches = rules.flatMap((rule) =>
    rule.find(card, book).map(({ text, property }) => {
      const finding = { code: rule.code, message: `${title} ${text}`, spec: rule.source, hint: rule.hint };
      return { rule, finding, property };
    }),
  );
  book.add(card);
  return breaches;
}
