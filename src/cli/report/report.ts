import type { Diagnostic } from "../../diagnostics/index.js";
import type { Failure } from "../exit.js";
import type { Input } from "../io/input.js";
import type { Tally } from "./tally.js";

/** A format of `check`. It gives its text piece by piece, so that no input is too large for it. */
export interface CheckReport {
  /** Whether it closes with a sentence for people, for which the mendable findings have to be counted. */
  hasSummary: boolean;
  opening: string;
  file(input: Input): FileReport;
  closing(total: Tally, failures: Failure[]): string;
}

export interface FileReport {
  opening: string;
  add(diagnostics: Diagnostic[]): string;
  closing(tally: Tally): string | Promise<string>;
}
