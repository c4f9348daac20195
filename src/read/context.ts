import type { Finding, Span } from "../diagnostics/diagnostic.js";
import type { Charset } from "../source/charsets.js";
import type { CardLines } from "../source/cut-cards.js";
import { spanIn, type Line, type LogicalLine } from "../source/line.js";
import type { Dialect, Head } from "./dialects.js";
import type { Settings } from "./options.js";

/** What the reading of one card shares. */
export interface CardContext {
  readonly dialect: Dialect;
  readonly settings: Settings;
  readonly isFromBytes: boolean;
  /** How many AGENT cards enclose this one. */
  readonly depth: number;
  /** A character set other than UTF-8 that some line of the card names. */
  charsetElsewhere(): Charset | undefined;
  report(finding: Finding, span: Span): void;
}

/** One property's lines, joined and decoded, with its head parsed and its value not yet. */
export interface ContentLine {
  readonly line: LogicalLine;
  readonly head: Head;
  /** In upper case. */
  readonly name: string;
  /** Whether the strict grammar took the head. */
  readonly isStrict: boolean;
  readonly encoding: "quoted-printable" | "base64" | undefined;
  readonly charset: string | undefined;
  /** Whether it has an ENCODING or a CHARSET, known or not. */
  readonly namesEncoding: boolean;
  /** Its first and last line in the input. */
  readonly first: Line;
  last: Line;
  /** Unfolded lines that carry on its value, each after a line feed. */
  runOn: string;
  /** Set once its value has been refused, or could not be checked. */
  isValueFaulty: boolean;
  readonly agent: CardLines | undefined;
}

/** Takes a finding about part of the text that is being read, by its offsets. */
export type Report = (finding: Finding, start: number, end: number) => void;

export const ignoreFindings: Report = () => undefined;

export function reporterFor(context: CardContext, line: LogicalLine): Report {
  return (finding, start, end) => {
    context.report(finding, spanIn(line, start, Math.min(end, line.end)));
  };
}
