// What the faults of an input mean to a command that writes its cards anew.

import { codes, comparePositions, isError, type Diagnostic } from "../../diagnostics/index.js";
import { shownNameOf, type VCard } from "../../model/index.js";
import type { StreamItem } from "../../read/index.js";
import type { Remark } from "../../report/index.js";
import { originOf } from "../../source/index.js";
import type { OwnOutput } from "../io/own-output.js";

/** The diagnostics of reading, as remarks. A fault that the reader recovered from becomes a warning. */
export function remarksOnReading({ card, diagnostics }: StreamItem): Remark[] {
  const start = card && originOf(card)?.start;
  return diagnostics.map((diagnostic) => {
    // A faulty byte costs one character, which is no reason to refuse the card.
    const isUnread = diagnostic.code !== "not-utf8" && (diagnostic.skipped ?? codes[diagnostic.code].skips);
    const remark: Remark = isUnread ? diagnostic : { ...diagnostic, severity: "warning" };
    return card && !(start && comparePositions(diagnostic.start, start) < 0) ? inCard(remark, card) : remark;
  });
}

export function isWorthARemark({ code, skipped }: Diagnostic): boolean {
  const isFiller = code === "text-outside-card" && !skipped;
  return !codes[code].isFormal && !isFiller;
}

/** One that has no place of its own gets the card's BEGIN, since the card may have no name. */
export function inCard(remark: Remark, card: VCard): Remark {
  const origin = remark.start ? undefined : originOf(card);
  const begin = origin &&
    !origin.isNested && {
      start: origin.start,
      end: { ...origin.start, column: origin.start.column + "BEGIN:VCARD".length },
    };
  return { ...remark, ...begin, card: shownNameOf(card) ?? "" };
}

const READ_ANYWAY = "the line was read all the same";

/** Where converting has done something about a faulty line, one remark tells of both. A loss or a guess of reading stays its own. */
export function withFaultsJoined(faults: Remark[], remedies: Remark[]): Remark[] {
  const left = new Set(
    faults.filter(({ start, skipped, guess }) => start && !skipped && !guess && remedies.length < 1000),
  );
  const joined = new Set<Remark>();
  const remarks = remedies.map((remedy) => {
    const causes = [...left].filter((fault) => !isError(fault) && isWithin(fault, remedy));
    for (const cause of causes) {
      left.delete(cause);
      joined.add(cause);
    }
    return causes.length === 0
      ? remedy
      : { ...remedy, notes: causes.map(({ code, message }) => `as read: ${message} [${code}]`) };
  });
  const alone = faults.filter((fault) => !joined.has(fault));
  const isRecovered = (fault: Remark) => left.has(fault) && !isError(fault) && fault.card !== undefined;
  return [...alone.map((fault) => (isRecovered(fault) ? { ...fault, notes: [READ_ANYWAY] } : fault)), ...remarks];
}

function isWithin({ start }: Remark, span: Remark): boolean {
  if (!start || !span.start || !span.end) return false;
  return comparePositions(span.start, start) <= 0 && comparePositions(start, span.end) <= 0;
}

/** Keeps track of what reading has lost or guessed, and so of whether the output may take the place of a file. */
export class ReadingFaults {
  #isPartUnread = false;
  #isPartIgnored = false;
  #hasDoubtfulGuess = false;
  #isOutputAnInput = false;

  constructor(readonly output: OwnOutput) {}

  addInput(path: string): void {
    this.#isOutputAnInput ||= !this.output.isRedirected && this.output.isAt(path);
  }

  add(remarks: Remark[]): void {
    for (const remark of remarks) {
      this.#isPartUnread ||= isError(remark);
      this.#isPartIgnored ||= remark.skipped === true;
      this.#hasDoubtfulGuess ||= remark.guess === "doubtful";
    }
  }

  /** Why the output is incomplete, if it is. Guesses and ignored parts count only if the output replaces an input. */
  incompleteReason(): string | undefined {
    if (this.#isPartUnread) return "part of the input could not be read";
    if (!this.#isOutputAnInput) return undefined;
    if (this.#hasDoubtfulGuess) return "a character set was guessed; name it with --charset, or write to another file";
    return this.#isPartIgnored ? "part of the input is ignored; write to another file" : undefined;
  }
}
