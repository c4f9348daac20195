import type { Finding, Span } from "../diagnostics/index.js";
import { LimitExceeded, spanIn, type InputEncoding, type Line, type LogicalLine } from "../source/index.js";
import type { Report, Version } from "../values/index.js";
import type { CardEvidence } from "./charset/card-evidence.js";
import type { Dialect } from "./dialects.js";
import type { PlacedFinding } from "./head/head.js";
import type { Settings } from "./options.js";

/** Where a card stands, and where its findings go. */
export interface Environment {
  readonly settings: Settings;
  /** Nothing if the input is a string. */
  readonly encoding: InputEncoding | undefined;
  /** The card's own text, and where that starts in what its lines were cut from. */
  readonly text: string;
  readonly offset: number;
  /** How many more values it may have, with the cards round it. */
  readonly room: { values: number };
  /** How many AGENT cards enclose it. */
  readonly depth: number;
  readonly outerVersion: Version | undefined;
  readonly findings: { add(finding: Finding, version: Version, span: Span): void };
}

/** What the reading of one card shares. */
export class CardContext {
  readonly settings: Settings;
  /** Whether stray bytes can be decoded again. */
  readonly isFromBytes: boolean;
  readonly depth: number;
  readonly #findings: Environment["findings"];
  /** Set on first need. */
  evidence: CardEvidence | undefined;
  /** The names of lines that were left out, so that they are not missed as well. */
  unreadNames: Set<string | undefined> | undefined;
  /** The number of the last line that was read in place. */
  lastReadInPlace = 0;
  /** Where in the card's text a bare LF was read as a line break inside a value. */
  valueBreaks: number[] | undefined;
  #line: LogicalLine | undefined;

  constructor(
    readonly dialect: Dialect,
    readonly lines: readonly Line[],
    readonly environment: Environment,
  ) {
    const { settings, encoding, depth, findings } = environment;
    this.settings = settings;
    this.isFromBytes = encoding === "utf-8";
    this.depth = depth;
    this.#findings = findings;
  }

  /** Each value takes a character, so those of a short card need not be counted. */
  get mayHaveTooManyValues(): boolean {
    return this.depth > 0 || this.environment.text.length > this.settings.limits.values;
  }

  countValues(count: number): void {
    if ((this.environment.room.values -= count) < 0) throw new LimitExceeded("values");
  }

  report(finding: Finding, span: Span): void {
    this.#findings.add(finding, this.dialect.version, span);
  }

  reportAll(findings: PlacedFinding[], line: LogicalLine): void {
    for (const { finding, start, end } of findings)
      this.report(finding, spanIn(line, line.start + start, line.start + end));
  }

  /** Good until the next call. One function serves all lines, because most have nothing to report. */
  reporterFor(line: LogicalLine): Report {
    this.#line = line;
    return this.#reportInLine;
  }

  readonly #reportInLine: Report = (finding, start, end) => {
    if (this.#line) this.report(finding, spanIn(this.#line, start, Math.min(end, this.#line.end)));
  };
}
