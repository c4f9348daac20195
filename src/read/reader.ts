// The one reader behind parse, check and parseStream: chunks go in, and cards come out as they end.

import { DiagnosticList, type Diagnostic, type Span } from "../diagnostics/index.js";
import type { VCard } from "../model/index.js";
import {
  CardCutter,
  describeLimit,
  InputDecoder,
  LimitExceeded,
  LineScanner,
  mostLines,
  originOf,
  positionAfter,
  Segmenter,
  settingOf,
  SHORTEST_FORCED_CUT,
  spanIn,
  Tape,
  withinValueLimit,
  type CardLimit,
  type CardLines,
  type CardListener,
  type Cut,
  type Gap,
  type Origin,
} from "../source/index.js";
import type { Version } from "../values/index.js";
import { gapFault, lineBreakFault } from "./card/delimiters.js";
import { readCard } from "./card/read-card.js";
import { InPlaceReader } from "./lines/in-place-reader.js";
import { resolveOptions, type ParseOptions, type Settings } from "./options.js";
import { traitsOf } from "./traits.js";

/** What a stream gives for each card. */
export interface StreamItem {
  /** Missing for a card past a limit, and in an item about what follows the last card. */
  card?: VCard;
  /** Those of the card, and of the text before it. */
  diagnostics: Diagnostic[];
}

const startOfInput = (): Span => ({ start: { line: 1, column: 1 }, end: { line: 1, column: 1 } });

/** A stream keeps no more than this of what stands between two cards. */
const LONGEST_KEPT_GAP = 2 ** 20;

export class Reader implements CardListener {
  readonly #settings: Settings;
  readonly #scanner: LineScanner;
  readonly #tape = new Tape();
  readonly #segmenter: Segmenter;
  readonly #cutter: CardCutter;
  #decoder: InputDecoder | undefined;
  #hasCut = false;
  #hasReportedLineBreak = false;
  #lastVersion: Version | undefined;
  #lastOrigin: Origin | undefined;
  /** That of the open card. */
  #inPlace: InPlaceReader | undefined;

  constructor(
    options: ParseOptions,
    private readonly emit: (item: StreamItem) => void,
  ) {
    this.#settings = resolveOptions(options);
    const { limits } = this.#settings;
    this.#scanner = new LineScanner(mostLines(limits));
    this.#segmenter = new Segmenter(Math.max(limits.cardSize, SHORTEST_FORCED_CUT));
    this.#cutter = new CardCutter(this.#scanner, limits, this);
  }

  write(chunk: string | Uint8Array): void {
    this.#scan(this.#segmenter.push(this.#decode(chunk, false)));
    this.#tape.trim(this.#cutter.openSince ?? this.#scanner.offset, LONGEST_KEPT_GAP);
  }

  /** Takes the last chunk, which may be the only one. */
  end(chunk: string | Uint8Array = ""): void {
    this.#scan(this.#segmenter.end(this.#decode(chunk, true)));
    this.#cutter.end();
    const list = new DiagnosticList(this.#settings.limits.diagnostics);
    if (this.#hasCut) {
      this.#reportSurroundings(list, this.#cutter.gap, undefined);
      if (this.#lastOrigin) this.#lastOrigin.after = this.#tape.claim(this.#scanner.offset);
    } else {
      const message =
        this.#scanner.offset === 0 ? "the input is empty" : "the input is not a vCard: it has no BEGIN:VCARD line";
      list.add({ code: "no-card", message, rule: "vcard-entity" }, "4.0", startOfInput());
    }
    const diagnostics = list.finish();
    if (diagnostics.length > 0) this.emit({ diagnostics });
  }

  get #isUtf16(): boolean {
    return this.#decoder?.encoding?.startsWith("utf-16") ?? false;
  }

  #decode(chunk: string | Uint8Array, isLast: boolean): string {
    if (typeof chunk === "string") return (this.#decoder?.end() ?? "") + chunk;
    if (!ArrayBuffer.isView(chunk)) throw new TypeError("vCard input must be a string or a Uint8Array");
    return (this.#decoder ??= new InputDecoder()).decode(chunk, isLast);
  }

  #scan(segment: string): void {
    if (segment === "") return;
    this.#tape.append(segment);
    this.#scanner.load(segment);
    this.#cutter.run();
  }

  readInPlace(card: CardLines): number {
    return (this.#inPlace ??= new InPlaceReader(card, this.#scanner, this.#settings)).read();
  }

  cut(cut: Cut): void {
    let list = new DiagnosticList(this.#settings.limits.diagnostics);
    let card: VCard | undefined;
    try {
      if (cut.exceeded) this.#reportLimit(list, cut.card, cut.exceeded);
      else card = withinValueLimit(this.#settings.limits, () => this.#readCard(cut, list));
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      list = new DiagnosticList(this.#settings.limits.diagnostics);
      this.#reportLimit(list, cut.card, error.limit);
    }
    const origin = card && this.#lastOrigin;
    if (origin?.valueBreaks && !this.#hasReportedLineBreak) this.#passValueBreaks(origin);
    this.#reportSurroundings(list, cut.gap, card?.version);
    this.#inPlace = undefined;
    this.#hasCut = true;
    this.#lastVersion = card?.version ?? "2.1";
    this.emit(card ? { card, diagnostics: list.finish() } : { diagnostics: list.finish() });
    if (origin?.members) for (const member of origin.members) this.emit({ card: member, diagnostics: [] });
  }

  /** A line break inside a value has its own error, and is no line end. */
  #passValueBreaks({ text, start, valueBreaks }: Origin): void {
    const { oddLineBreak } = this.#scanner;
    if (!oddLineBreak || oddLineBreak.span.start.line < start.line) return;
    let passed = 0;
    this.#scanner.oddLineBreak = undefined;
    for (const { 0: found, index } of text.matchAll(/\r+\n?|\n/g)) {
      const isInValue = index === valueBreaks?.[passed];
      if (isInValue) passed++;
      if (isInValue || found === "\r\n") continue;
      const at = positionAfter(text.slice(0, index), start);
      this.#scanner.oddLineBreak = { text: found.endsWith("\n") ? found : "\r", span: { start: at, end: { ...at } } };
      return;
    }
  }

  #readCard({ card: lines, gap, to, endsInput }: Cut, findings: DiagnosticList): VCard {
    const around = {
      followsText: gap?.firstWithText !== undefined,
      endsInput,
      isUtf16: this.#isUtf16,
      isEscaped: false,
    };
    const settings = this.#settings;
    const offset = lines.first.from;
    const { card } = readCard(
      lines,
      around,
      {
        settings,
        encoding: this.#decoder?.encoding,
        text: this.#tape.slice(offset, to),
        offset,
        room: { values: settings.limits.values },
        depth: 0,
        outerVersion: undefined,
        findings,
      },
      this.#inPlace,
    );
    // A card past a limit stays on the tape, as part of what stands before the next.
    this.#lastOrigin = originOf(card);
    if (this.#lastOrigin) this.#lastOrigin.before = this.#tape.claim(offset);
    this.#tape.release(to);
    return card;
  }

  #reportLimit(list: DiagnosticList, { first }: CardLines, limit: CardLimit): void {
    const message = describeLimit(limit, this.#settings.limits);
    list.add(
      { code: "limit-exceeded", message, hint: `raise limits.${settingOf(limit)} to read it` },
      "4.0",
      spanIn(first, first.start, first.folds?.[0]),
    );
  }

  #reportSurroundings(list: DiagnosticList, gap: Gap | undefined, next: Version | undefined): void {
    const version = next ?? this.#lastVersion ?? "4.0";
    if (!this.#hasCut && this.#isUtf16)
      list.add(
        { code: "utf-16", message: "the input is UTF-16", hint: "save the file as UTF-8" },
        version,
        startOfInput(),
      );
    const fault = gap && gapFault(gap, this.#lastVersion && traitsOf[this.#lastVersion], next && traitsOf[next]);
    if (fault) list.add(fault[0], this.#lastVersion ?? version, fault[1]);
    const { oddLineBreak } = this.#scanner;
    if (oddLineBreak && !this.#hasReportedLineBreak) {
      this.#hasReportedLineBreak = true;
      list.add(lineBreakFault(oddLineBreak), version, oddLineBreak.span);
    }
  }
}
