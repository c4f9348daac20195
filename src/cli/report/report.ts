import type { StreamItem } from "../../read/index.js";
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
  /** What there is to say on standard error, where the report has no room for it. */
  aside?(total: Tally): string | undefined;
}

export interface FileReport {
  opening: string;
  add(item: StreamItem): string;
  closing(tally: Tally): string | Promise<string>;
}
