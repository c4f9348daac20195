import type { Code } from "./codes.js";
import type { Citation, Severity, VersionName } from "./codes/entry.js";
import { entryOf, type CodeTable } from "./reader-codes.js";

/** A position in the input as it was given, before unfolding. */
export interface Position {
  /** The physical line, from 1. */
  line: number;
  /** The column, from 1, in UTF-16 units. */
  column: number;
}

/** A range of the input. */
export interface Span {
  /** Inclusive. */
  start: Position;
  /** Exclusive. */
  end: Position;
}

/** One fault of the input. */
export interface Diagnostic extends Span {
  /** The kind of fault. Codes are stable, so test this and not `message`. */
  code: Code;
  /** Only an error makes the input invalid. */
  severity: Severity;
  /** What is wrong, in English. */
  message: string;
  /** The likely fix, where there is a clear one. */
  hint?: string;
  /** The section that the input violates. Missing where there is none, as with a limit. */
  spec?: Citation;
  /** The grammar rule that refused the input. */
  rule?: string;
  /** What that rule expected at `start`. */
  expected?: string[];
  /** Set if the text at fault is in no card that was read, so that writing the cards would lose it. */
  skipped?: true;
  /**
   * Set if the character set was guessed. The guess is "likely" if the bytes are accented letters inside Latin words,
   * and are the same letters in windows-1250, 1252, 1254 and 1257.
   */
  guess?: "likely" | "doubtful";
  /** In `too-many-diagnostics`, how many diagnostics were left out. */
  unlisted?: number;
}

/** A diagnostic that has no position yet. Its severity and section default to those of its code. */
export type Finding = Pick<Diagnostic, "code" | "message"> & Partial<Omit<Diagnostic, keyof Span>>;

/**
 * Gives a finding its position and defaults. It copies, since the finding may be a shared constant.
 * A code that is not the reader's needs `codes` as the table.
 */
export function toDiagnostic(
  finding: Finding,
  version: VersionName,
  { start, end }: Span,
  table?: CodeTable,
): Diagnostic {
  const { code, message, hint, rule, expected, guess } = finding;
  const entry = entryOf(code, table);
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
