import { codes, type Code } from "./codes.js";
import type { Citation, Severity, VersionName } from "./codes/entry.js";

/** A place in the input as it was given, before unfolding. Both count from 1, the column in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

export interface Span {
  start: Position;
  /** Exclusive. */
  end: Position;
}

/** One fault of the input. */
export interface Diagnostic extends Span {
  code: Code;
  severity: Severity;
  message: string;
  /** The likely fix, where that is plain. */
  hint?: string;
  /** Absent only where no specification stands behind the diagnostic, as with a limit. */
  spec?: Citation;
  /** The grammar rule that refused the input. */
  rule?: string;
  /** What that rule would have taken at `start`. */
  expected?: string[];
  /** Set if the text at fault is in no card that was read, so that writing the cards would lose it. */
  skipped?: true;
  /**
   * Set if bytes were read in a character set that nothing names. The guess is likely if they are accents inside
   * Latin words, and the same letters in windows-1250, 1252, 1254 and 1257.
   */
  guess?: "likely" | "doubtful";
  /** In `too-many-diagnostics`, how many it stands for. */
  unlisted?: number;
}

/** A diagnostic that has no place yet. Its severity and section default to those of its code. */
export type Finding = Pick<Diagnostic, "code" | "message"> & Partial<Omit<Diagnostic, keyof Span>>;

/** The result shares nothing with the finding, which may be a constant. */
export function toDiagnostic(finding: Finding, version: VersionName, { start, end }: Span): Diagnostic {
  const { code, message, hint, rule, expected, guess } = finding;
  const entry = codes[code];
  const severity = finding.severity ?? entry.severityIn?.[version] ?? entry.severity;
  const spec = finding.spec ?? entry.spec?.[version] ?? entry.spec?.["4.0"];
  const diagnostic: Diagnostic = { code, severity, message, start, end };
  if (hint !== undefined) diagnostic.hint = hint;
  if (spec) diagnostic.spec = { document: spec.document, section: spec.section };
  if (rule !== undefined) diagnostic.rule = rule;
  if (expected) diagnostic.expected = expected.slice();
  if (finding.skipped ?? (entry.skips && !guess)) diagnostic.skipped = true;
  if (guess) diagnostic.guess = guess;
  return diagnostic;
}

export function isError({ severity }: { severity: Severity }): boolean {
  return severity === "error";
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
