import { DiagnosticQuota, toDiagnostic, type Diagnostic, type Finding } from "../diagnostics/index.js";
import type { ReadOptions } from "../read/index.js";
import { resolveLimits } from "../source/index.js";

/** No address book has a fault this often, and finding millions of them would take minutes. */
const CHARACTERS_FOR_A_FAULT = 64;

/** Decides which diagnostics a check of one input lists, and when it gives up on an input that is little but faults. */
export class CheckQuota {
  readonly #quota: DiagnosticQuota;
  /** How many more may be found. */
  #room: number;
  #last: Diagnostic | undefined;
  #hasStopped = false;

  constructor({ limits }: ReadOptions) {
    this.#room = resolveLimits(limits).totalDiagnostics;
    this.#quota = new DiagnosticQuota(this.#room, "input");
  }

  /** Whether to read a further chunk of this length. */
  takes(length: number): boolean {
    if (this.#room >= 0) this.#room += length / CHARACTERS_FOR_A_FAULT;
    else this.#hasStopped = true;
    return !this.#hasStopped;
  }

  /** Whether the input was cut off, so that what the reader says of its end is not true. */
  get hasStopped(): boolean {
    return this.#hasStopped;
  }

  /** Those that are to be listed. */
  admit(diagnostics: Diagnostic[]): Diagnostic[] {
    for (const diagnostic of diagnostics) this.#room -= diagnostic.unlisted ?? 1;
    this.#last = diagnostics.at(-1) ?? this.#last;
    return diagnostics.filter((diagnostic) => this.#quota.admits(diagnostic));
  }

  /** What is to be said of those that were not listed, and of what was not read. */
  finish(): Diagnostic[] {
    const stop = this.#hasStopped && this.#last ? toDiagnostic(tooFaulty, "4.0", this.#last) : undefined;
    return [this.#quota.summary(), stop].filter((diagnostic) => diagnostic !== undefined);
  }
}

const tooFaulty: Finding = {
  code: "limit-exceeded",
  message: "the input has so many faults that it was not checked to its end",
  hint: "raise limits.totalDiagnostics to go on",
};
