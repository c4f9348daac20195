// What the faults of an input mean to a command that writes its cards anew.

import { codes, comparePositions, isError, type Diagnostic } from "../../diagnostics/index.js";
import { shownNameOf, type VCard } from "../../model/index.js";
import type { StreamItem } from "../../read/index.js";
import type { Remark } from "../../report/index.js";
import { originOf } from "../../source/index.js";
import type { OwnOutput } from "../io/own-output.js";

/** The diagnostics of reading that are worth showing. A fault that the reader recovered from becomes a warning. */
export function remarksOnReading({ card, diagnostics }: StreamItem): Remark[] {
  const start = card && originOf(card)?.start;
  return diagnostics.filter(isWorthARemark).map((diagnostic) => {
    // A faulty byte costs one character, which is no reason to refuse the card.
    const isUnread = diagnostic.code !== "not-utf8" && (diagnostic.skipped ?? codes[diagnostic.code].skips);
    const remark: Remark = isUnread ? diagnostic : { ...diagnostic, severity: "warning" };
    return card && !(start && comparePositions(diagnostic.start, start) < 0) ? inCard(remark, card) : remark;
  });
}

function isWorthARemark({ code, skipped }: Diagnostic): boolean {
  const isFiller = code === "text-outside-card" && !skipped;
  return !codes[code].isFormal && !isFiller;
}

export function inCard(remark: Remark, card: VCard): Remark {
  return { ...remark, card: shownNameOf(card) ?? "" };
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
