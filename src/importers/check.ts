import { codes, comparePositions, toDiagnostic, type Span } from "../diagnostics/index.js";
import type { Importer, VCard } from "../model/index.js";
import type { StreamItem } from "../read/index.js";
import { locatorFor, originOf } from "../source/index.js";
import { Book } from "./book.js";
import { conversionFor } from "./convert.js";
import { programOf } from "./programs.js";
import { examine, type Breach } from "./rules/examine.js";

/** Makes the function that adds, to each item of an input, what the importer refuses or loses. */
export function checkerFor(importer: Importer | undefined, book = new Book()): (item: StreamItem) => StreamItem {
  if (importer === undefined) return (item) => item;
  const program = programOf(importer);
  return (item) => {
    const { card, diagnostics } = item;
    const breaches = card ? examine(card, program, book) : [];
    if (!card || breaches.length === 0) return item;
    const locate = locatorFor(card);
    const isMended = mendedBy(importer, card);
    const added = breaches.map((breach) => {
      const { finding, property } = breach;
      const hint = finding.hint ?? (isMended(breach) ? `\`pegcard convert --for ${importer}\` mends this` : undefined);
      return toDiagnostic({ ...finding, hint }, card.version, (property && locate(property)) ?? startOf(card), codes);
    });
    return { card, diagnostics: [...diagnostics, ...added].sort((a, b) => comparePositions(a.start, b.start)) };
  };
}

/** Converts the card, to see which breaches are then gone. */
function mendedBy(importer: Importer, card: VCard): (breach: Breach) => boolean {
  const program = programOf(importer);
  const conversion = conversionFor(card, program.version, { importer });
  const left = examine(conversion.run(), program, new Book());
  const remaining = program.rules.map(
    (rule) =>
      new Set(left.filter((one) => one.rule === rule).map(({ property }) => property && conversion.sourceOf(property))),
  );
  return ({ rule, property }) => !remaining[program.rules.indexOf(rule)]?.has(property);
}

/** The BEGIN line, or in another format the first property. */
function startOf(card: VCard): Span {
  const [first] = card.properties;
  const start = originOf(card)?.start ?? (first && locatorFor(card)(first)?.start) ?? { line: 1, column: 1 };
  return { start, end: { ...start, column: start.column + (originOf(card) ? "BEGIN:VCARD".length : 1) } };
}
