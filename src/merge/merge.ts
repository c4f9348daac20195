import { conversionOf } from "../convert/index.js";
import { diagnosticAbout, type DiagnosticAbout, type Finding } from "../diagnostics/index.js";
import { VCard, withMethods, type Property } from "../model/index.js";
import { copyCard, locatorFor } from "../source/index.js";
import { absorb } from "./absorb.js";
import { makeWritable } from "./make-writable.js";
import { isRevisedLater } from "./revision.js";

/** A diagnostic of `merge`, about a property that it left out or changed. */
export type MergeDiagnostic = DiagnosticAbout<Property> & {
  /** The card that the property is from: 0 for the first, 1 for the second. */
  input: 0 | 1;
};

/**
 * Joins two copies of a contact as RFC 6350 §7 describes, and changes neither. Where they conflict,
 * the one with the later REV wins, else the first. Cards of different versions are merged as 4.0.
 */
export function merge(
  a: VCard,
  b: VCard,
): {
  /** The merged card. */
  card: VCard;
  /** What was left out or changed. */
  diagnostics: MergeDiagnostic[];
} {
  return mergeCopies(withMethods(a), withMethods(b), false);
}

/** With `mustBeWritable`, a line that could be written neither from the model nor as it stood is mended. */
export function mergeCopies(a: VCard, b: VCard, mustBeWritable: boolean): ReturnType<typeof merge> {
  const first = prepare(a, 0, a.version !== b.version);
  const second = prepare(b, 1, a.version !== b.version);
  const [winner, loser] = isRevisedLater(b, a) ? [second, first] : [first, second];

  const entries = absorb(winner.card, loser.card, (finding, property, isFromWinner) => {
    (isFromWinner ? winner : loser).report(finding, property);
  });
  const properties = entries.map(({ property }) => property);
  let card = copyCard(new VCard(winner.card.version, properties), [a, b]);
  if (mustBeWritable) {
    card = makeWritable(card, (finding, index) => {
      const entry = entries[index];
      if (entry) (entry.isFromWinner ? winner : loser).report(finding, entry.original);
    });
  }
  return { card, diagnostics: [...first.diagnostics, ...second.diagnostics] };
}

interface Copy {
  /** In the version of the merge. */
  card: VCard;
  diagnostics: MergeDiagnostic[];
  report(finding: Finding, property: Property): void;
}

function prepare(given: VCard, input: 0 | 1, needs4: boolean): Copy {
  const conversion = needs4 && given.version !== "4.0" ? conversionOf(given, "4.0") : undefined;
  const card = conversion?.run() ?? given;
  const diagnostics = conversion?.diagnostics().map((diagnostic) => ({ ...diagnostic, input })) ?? [];
  const locate = locatorFor(given);
  return {
    card,
    diagnostics,
    report(finding, property) {
      const asGiven = conversion?.sourceOf(property) ?? property;
      diagnostics.push({ ...diagnosticAbout(finding, asGiven, locate(asGiven)), input });
    },
  };
}
