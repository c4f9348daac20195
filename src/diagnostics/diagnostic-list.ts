import type { VersionName } from "./codes/entry.js";
import { comparePositions, isError, toDiagnostic, type Diagnostic, type Finding, type Span } from "./diagnostic.js";
import type { CodeTable } from "./reader-codes.js";

/** Admits diagnostics up to a limit, and sums up the rest in one. */
export class DiagnosticQuota {
  #listed = 0;
  #surplusCount = 0;
  #summary: Diagnostic | undefined;

  constructor(
    private readonly limit: number,
    private readonly scope: "card" | "input",
  ) {}

  /** Whether the diagnostic is to be listed. */
  admits(diagnostic: Diagnostic): boolean {
    if (this.#listed++ < this.limit) return true;
    this.#surplusCount += diagnostic.unlisted ?? 1;
    // The summary takes the worst severity, `skipped` and `guess` of the rest, since callers act on those.
    const finding: Finding = { code: "too-many-diagnostics", severity: "warning", message: "" };
    const summary = (this.#summary ??= toDiagnostic(finding, "4.0", diagnostic));
    if (isError(diagnostic)) summary.severity = "error";
    if (diagnostic.skipped) summary.skipped = true;
    if (diagnostic.guess && summary.guess !== "doubtful") summary.guess = diagnostic.guess;
    return false;
  }

  /** The diagnostic that counts those left out, if any were. */
  summary(): Diagnostic | undefined {
    if (!this.#summary) return undefined;
    const [noun, verb] = this.#surplusCount === 1 ? ["diagnostic", "is"] : ["diagnostics", "are"];
    return {
      ...this.#summary,
      message: `${this.#surplusCount} more ${noun} for this ${this.scope} ${verb} not listed`,
      unlisted: this.#surplusCount,
    };
  }
}

/** Collects the diagnostics of one card. Past the limit it only counts them. */
export class DiagnosticList {
  readonly #kept: Diagnostic[] = [];
  /** Made on first need, since most cards have no fault. */
  #quota: DiagnosticQuota | undefined;
  #isInOrder = true;

  constructor(
    private readonly limit: number,
    private readonly table?: CodeTable,
  ) {}

  add(finding: Finding, version: VersionName, span: Span): void {
    const diagnostic = toDiagnostic(finding, version, span, this.table);
    if (!(this.#quota ??= new DiagnosticQuota(this.limit, "card")).admits(diagnostic)) return;
    const last = this.#kept.at(-1);
    if (last && comparePositions(last.start, diagnostic.start) > 0) this.#isInOrder = false;
    this.#kept.push(diagnostic);
  }

  /** In the order of the input. */
  finish(): Diagnostic[] {
    if (!this.#isInOrder) this.#kept.sort((a, b) => comparePositions(a.start, b.start));
    const summary = this.#quota?.summary();
    return summary ? [...this.#kept, summary] : this.#kept;
  }
}
