// Applies remedies step by step. Each result is parsed again, and kept only if the card's data is unchanged.

import { isError, type Code, type Diagnostic } from "../diagnostics/index.js";
import { isSameData, type VCard } from "../model/index.js";
import { parse, type ReadOptions } from "../read/index.js";
import { encodeWithStrays, originOf, type Origin } from "../source/index.js";

export interface AttemptSource extends ReadOptions {
  /** Whether U+DC80 to U+DCFF in the text stand for bytes. */
  readonly isFromBytes: boolean;
  /** Whether the character set of any bytes of the input is a guess that may well be wrong. */
  readonly isInputInDoubt: boolean;
}

/** The text of one card at some stage of its repair, as `check` reads it. */
export interface Attempt {
  readonly text: string;
  readonly card: VCard;
  readonly origin: Origin;
  readonly diagnostics: Diagnostic[];
  readonly source: AttemptSource;
}

/** Parses and checks a text. Undefined unless it is exactly one card within the limits. */
export function readAttempt(text: string, source: AttemptSource): Attempt | undefined {
  const { isFromBytes, charset } = source;
  const limits = { ...source.limits, diagnostics: Infinity, totalDiagnostics: Infinity };
  const input = isFromBytes ? encodeWithStrays(text) : text;
  const { cards, diagnostics } = parse(input, { charset, limits, check: true });
  const [card, second] = cards;
  const origin = card && originOf(card);
  if (!origin || second || origin.before || origin.after) return undefined;
  return { text: origin.text, card, origin, diagnostics, source };
}

/** Whether a step kept the version and every property, added only a missing FN or N, and has no more errors. */
export function preservesData(before: Attempt, after: Attempt): boolean {
  const { version, properties } = after.card;
  const added = properties.slice(before.card.properties.length);
  return (
    version === before.card.version &&
    before.card.properties.every((property, index) => isSameData(property, properties[index])) &&
    added.every(({ name }) => (name === "FN" || name === "N") && !before.card.get(name)) &&
    after.diagnostics.filter(isError).length <= before.diagnostics.filter(isError).length
  );
}

/** A repair for the faults with certain codes. Its subject is a card or a line. */
export interface Remedy<Subject> {
  readonly codes: readonly Code[];
  /** The subject's whole text with these faults mended, or undefined if there is no safe repair. */
  readonly mend: (subject: Subject, faults: Diagnostic[]) => string | undefined;
}

/** A fix can expose another fault, so the steps repeat, up to this many. */
const MOST_STEPS = 24;

/** Applies the first remedy that helps, again and again until none does. */
export function mendStepwise<Subject>(
  first: Attempt,
  remedies: readonly Remedy<Subject>[],
  subjectOf: (attempt: Attempt) => Subject | undefined,
  read: (text: string) => Attempt | undefined,
): Attempt {
  const improve = (attempt: Attempt): Attempt | undefined => {
    let subject: Subject | undefined;
    for (const { codes, mend } of remedies) {
      const faultsOf = ({ diagnostics }: Attempt) => diagnostics.filter(({ code }) => codes.includes(code));
      const faults = faultsOf(attempt);
      if (faults.length === 0) continue;
      subject ??= subjectOf(attempt);
      const text = subject && mend(subject, faults);
      const next = text === undefined ? undefined : read(text);
      if (next && faultsOf(next).length < faults.length && preservesData(attempt, next)) return next;
    }
    return undefined;
  };

  let attempt = first;
  for (let step = 0; step < MOST_STEPS; step++) {
    const next = improve(attempt);
    if (!next) break;
    attempt = next;
  }
  return attempt;
}
