import type { Code, Diagnostic } from "../diagnostics/index.js";
import type { SuspectLine } from "./suspect-line.js";

/** What to say of one fault. */
export interface Advice {
  /** Replaces the reader's message, where that tells of a consequence and not of the cause. */
  message?: string;
  /** What to do, in words that are enough without `line`. */
  hint: string;
  /** The line as it was probably meant. It is shown only once it has been read and found right. */
  line?: string;
}

/** A mistake that people make, and the codes that the reader gives it. */
export interface Slip {
  readonly codes: readonly Code[];
  /** Nothing if the fault is not this mistake. */
  readonly advise: (line: SuspectLine, fault: Diagnostic) => Advice | undefined;
}

/** Advice to rewrite what a pattern finds in a line. Nothing if it finds nothing. */
export function rewrite(text: string, pattern: RegExp, replacement: string, hint: string): Advice | undefined {
  const line = text.replace(pattern, replacement);
  return line === text ? undefined : { hint, line };
}
