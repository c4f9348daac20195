// What became of the given cards, and the result that is put together from it.

import { isConflict, makeWritable } from "../merge/index.js";
import type { VCard } from "../model/index.js";
import { originOf } from "../source/index.js";
import { diagnosticAt, placeOf, type BookEntry } from "./entries.js";
import { inWords } from "./evidence.js";
import type { BookDiagnostic, Evidence, MergedBooks } from "./result.js";

/** One card of the result. */
export interface Outcome {
  readonly card: VCard;
  /** The cards that it was made of, in the order given. */
  readonly copies: readonly [BookEntry, ...BookEntry[]];
  readonly evidence: Evidence[];
  readonly diagnostics: readonly BookDiagnostic[];
}

/** A card without a match. One that was read from vCard text is copied from that, whatever it holds. */
export function asItIs(entry: BookEntry): Outcome {
  const diagnostics: BookDiagnostic[] = [];
  const card = originOf(entry.card)
    ? entry.card
    : makeWritable(entry.card, (finding, index) => {
        diagnostics.push(diagnosticAt(entry, finding, entry.card.properties[index]));
      });
  return { card, copies: [entry], evidence: [], diagnostics };
}

export function assemble(outcomes: readonly Outcome[], notes: BookDiagnostic[]): Omit<MergedBooks, "doubts"> {
  const joined = outcomes.flatMap(({ copies, evidence, diagnostics }, into) =>
    copies.length > 1
      ? {
          into,
          cards: copies.map(placeOf),
          evidence,
          message: inWords(evidence),
          hasConflict: diagnostics.some(isConflict),
        }
      : [],
  );
  const diagnostics = [...notes, ...outcomes.flatMap((outcome) => outcome.diagnostics), ...mixedVersions(outcomes)];
  return { cards: outcomes.map(({ card }) => card), joined, diagnostics };
}

function mixedVersions(outcomes: readonly Outcome[]): BookDiagnostic[] {
  const other = outcomes.find(({ card }) => card.version !== outcomes[0]?.card.version);
  if (!other) return [];
  const versions = [...new Set(outcomes.map(({ card }) => card.version))].sort().join(" and ");
  const message = `the merged book mixes vCard ${versions}, and Android refuses such a file`;
  const hint = "`--to 3.0` or `--for android` writes every card in one version";
  return [diagnosticAt(other.copies[0], { code: "mixed-versions", message, hint })];
}
