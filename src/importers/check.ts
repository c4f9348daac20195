import { comparePositions, toDiagnostic, type Diagnostic, type Span } from "../diagnostics/index.js";
import type { VCard } from "../model/index.js";
import type { CheckResult, ReadOptions, StreamItem } from "../read/index.js";
import { locatorFor, originOf } from "../source/index.js";
import { check as checkConformance } from "../write/index.js";
import { Book } from "./book.js";
import { conversionFor } from "./convert.js";
import type { Importer } from "./names.js";
import { programOf } from "./programs.js";
import { examine, type Breach } from "./rules/examine.js";

/** The options of `check`. */
export interface CheckOptions extends ReadOptions {
  /** The program that the cards are meant for. What it refuses is an error, and what it loses a warning. */
  for?: Importer;
}

/**
 * Says whether an input conforms, to the grammar and to the prose of the specifications.
 * Cards are judged as `stringify` writes them, and positions are in that text.
 */
export function check(input: string | Uint8Array | VCard | Iterable<VCard>, options: CheckOptions = {}): CheckResult {
  return checkConformance(input, options, options.for === undefined ? undefined : checkerFor(options.for));
}

/** Makes the function that gives the diagnostics of each item of an input, with the importer's among them. */
export function checkerFor(importer: Importer, book = new Book()): (item: StreamItem) => Diagnostic[] {
  const program = programOf(importer);
  return ({ card, diagnostics }) => {
    const breaches = card ? examine(card, program, book) : [];
    if (!card || breaches.length === 0) return diagnostics;
    const locate = locatorFor(card);
    const isMended = mendedBy(importer, card);
    const added = breaches.map((breach) => {
      const { finding, property } = breach;
      const hint = finding.hint ?? (isMended(breach) ? `\`pegcard convert --for ${importer}\` mends this` : undefined);
      return toDiagnostic({ ...finding, hint }, card.version, (property && locate(property)) ?? startOf(card));
    });
    return [...diagnostics, ...added].sort((a, b) => comparePositions(a.start, b.start));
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
