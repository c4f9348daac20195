import type { Finding, Span } from "../diagnostics/index.js";
import type { Params } from "../model/index.js";
import {
  LimitExceeded,
  spanIn,
  type CardLines,
  type Charset,
  type InputEncoding,
  type Line,
  type LogicalLine,
} from "../source/index.js";
import type { Report, Version } from "../values/index.js";
import type { Dialect, Head, PropertyPlan, ValueChoice } from "./dialects.js";
import type { Settings } from "./options.js";

/** A finding with its offsets from the start of a line. */
export interface PlacedFinding {
  finding: Finding;
  start: number;
  end: number;
}

/** How a value is written. */
export type ValueForm = "plain" | "quoted-printable" | "base64" | "content-id" | "undeclared-media";

/** All that follows from a line's head. Lines with the same head share one. */
export interface HeadAnalysis {
  /** The line from its start, at least as far as its colon. The offsets of `cst` are in this. */
  readonly text: string;
  readonly cst: Head;
  /** In upper case. */
  readonly name: string;
  readonly plan: PropertyPlan | undefined;
  /** Whether the strict grammar took it. */
  readonly isStrict: boolean;
  readonly valueCount: number;
  readonly params: () => Params;
  /** Each property gets a copy. */
  readonly faultyParams: Record<string, string[]> | undefined;
  readonly hasSortAs: boolean;
  readonly valueType: string | undefined;
  readonly charset: string | undefined;
  readonly form: ValueForm;
  readonly choice: ValueChoice;
  readonly findings: PlacedFinding[];
  /** What only `check` reports. Set on first need. */
  ruleFindings: PlacedFinding[] | undefined;
}

/** One property's lines, joined and decoded, with its head read and its value not yet. */
export interface ContentLine {
  readonly line: LogicalLine;
  readonly head: HeadAnalysis;
  /** In `line.text`. */
  readonly valueStart: number;
  /** Its first and last line in the input. */
  readonly first: Line;
  last: Line;
  /** Unfolded lines that carry on its value, each after a line feed. */
  runOn: string;
  /** Set once its value has been refused, or could not be checked. */
  isValueFaulty: boolean;
  readonly agent: CardLines | undefined;
}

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
  /** Set on first need: a character set other than UTF-8 that some line of the card names. */
  charsetElsewhere: Charset | null | undefined;
  /** The names of lines that were left out, so that they are not missed as well. */
  unreadNames: Set<string | undefined> | undefined;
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
