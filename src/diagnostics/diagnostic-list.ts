import type { VersionName } from "./codes/entry.js";
import { comparePositions, isError, toDiagnostic, type Diagnostic, type Finding, type Span } from "./diagnostic.js";

/** Collects the diagnostics of one card. Past the limit it only counts them. */
export class DiagnosticList {
  readonly #kept: Diagnostic[] = [];
  #isInOrder = true;
  #surplus: { first: Diagnostic; count: number; hasError: boolean } | undefined;

  constructor(private readonly limit: number) {}

  add(finding: Finding, version: VersionName, span: Span): void {
    const diagnostic = toDiagnostic(finding, version, span);
    if (this.#kept.length < this.limit) {
      const last = this.#kept.at(-1);
      if (last && comparePositions(last.start, diagnostic.start) > 0) this.#isInOrder = false;
      this.#kept.push(diagnostic);
      return;
    }
    this.#surplus ??= { first: diagnostic, count: 0, hasError: false };
    this.#surplus.count++;
    this.#surplus.hasError ||= isError(diagnostic);
  }

  /** In the order of the input. */
  finish(): Diagnostic[] {
    if (!this.#isInOrder) this.#kept.sort((a, b) => comparePositions(a.start, b.start));
    if (!this.#surplus) return this.#kept;
    const { first, count, hasError } = this.#surplus;
    const finding: Finding = {
      code: "too-many-diagnostics",
      severity: hasError ? "error" : "warning",
      message: `${count} more ${count === 1 ? "diagnostic" : "diagnostics"} for this card ${count === 1 ? "is" : "are"} not listed`,
    };
    return [...this.#kept, toDiagnostic(finding, "4.0", first)];
  }
}
