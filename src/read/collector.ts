import { DiagnosticQuota, type Diagnostic } from "../diagnostics/index.js";
import type { VCard } from "../model/index.js";
import { resolveLimits } from "../source/index.js";
import type { ReadOptions } from "./options.js";
import type { StreamItem } from "./reader.js";

/** What was read, and what is wrong with it. */
export interface ParseResult {
  /** In the order of the input. */
  cards: VCard[];
  /** The errors and warnings. */
  diagnostics: Diagnostic[];
}

/** Gathers the items of a reader of any format into one result. */
export class Collector {
  readonly #result: ParseResult = { cards: [], diagnostics: [] };
  readonly #quota: DiagnosticQuota;

  constructor({ limits }: ReadOptions) {
    this.#quota = new DiagnosticQuota(resolveLimits(limits).totalDiagnostics, "input");
  }

  add({ card, diagnostics }: StreamItem): void {
    if (card) this.#result.cards.push(card);
    for (const diagnostic of diagnostics) if (this.#quota.admits(diagnostic)) this.#result.diagnostics.push(diagnostic);
  }

  finish(): ParseResult {
    const summary = this.#quota.summary();
    if (summary) this.#result.diagnostics.push(summary);
    return this.#result;
  }
}
