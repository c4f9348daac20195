import { codes, type Code } from "./codes.js";
import type { Citation, Severity, VersionName } from "./codes/entry.js";

export type { Citation, Code, Severity };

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
}

/** A diagnostic that has no place yet. Its severity and section default to those of its code. */
export type Finding = Pick<Diagnostic, "code" | "message"> & Partial<Omit<Diagnostic, keyof Span>>;

export function toDiagnostic(finding: Finding, version: VersionName, { start, end }: Span): Diagnostic {
  const { code, message, hint, rule, expected } = finding;
  const entry = codes[code];
  const severity = finding.severity ?? entry.severityIn?.[version] ?? entry.severity;
  const spec = finding.spec ?? entry.spec?.[version] ?? entry.spec?.["4.0"];
  // A syntax error has every field. Built in one go it is smaller, and an untidy book has thousands.
  if (hint !== undefined && spec && rule !== undefined && expected)
    return { code, severity, message, start, end, hint, spec, rule, expected };
  const diagnostic: Diagnostic = { code, severity, message, start, end };
  if (hint !== undefined) diagnostic.hint = hint;
  if (spec) diagnostic.spec = spec;
  if (rule !== undefined) diagnostic.rule = rule;
  if (expected) diagnostic.expected = expected;
  return diagnostic;
}

export function isError({ severity }: { severity: Severity }): boolean {
  return severity === "error";
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
