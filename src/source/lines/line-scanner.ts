import type { Span } from "../../diagnostics/index.js";
import { CR, isBlank, LF, skipBlanks } from "./characters.js";
import type { Line } from "./line.js";

export interface OddLineBreak {
  text: string;
  span: Span;
}

/** Cuts segments into lines. A line ends with LF after any number of CR, or with CR alone. */
export class LineScanner {
  /** The first line break of the input that is not CRLF. */
  oddLineBreak: OddLineBreak | undefined;
  #text = "";
  #mayBeMalformed = false;
  #base = 0;
  #at = 0;
  #number = 1;
  #column = 1;
  #indent = 0;
  // The next of each at or after the last search. Searching afresh for one that the input lacks would be quadratic.
  #nextCR = -1;
  #nextLF = -1;
  #endOfCRs = -1;
  #mark = { at: 0, number: 1, column: 1, indent: 0, nextCR: -1, nextLF: -1, endOfCRs: -1 };

  /** Of a line with more folds than `mostFolds`, one more is listed and the rest are only passed. */
  constructor(private readonly mostFolds = Infinity) {}

  /** How much of the input has been scanned. */
  get offset(): number {
    return this.#base + this.#at;
  }

  /** The segment. */
  get text(): string {
    return this.#text;
  }

  /** Where the next line starts in the segment. */
  get at(): number {
    return this.#at;
  }

  /** That of the next line. */
  get number(): number {
    return this.#number;
  }

  /** Whether the next line can be parsed as it stands: it has no margin, and no byte that is not UTF-8. */
  isAtPlainLine(): boolean {
    return this.#indent === 0 && this.#column === 1 && !this.#mayBeMalformed;
  }

  isAtEmptyLine(): boolean {
    const code = this.#text.charCodeAt(this.#at);
    return code === CR || code === LF;
  }

  /** Where a line starts if a break that needs no diagnostic stands at `end`, or else -1. */
  lineAfter(end: number): number {
    const text = this.#text;
    if (end < 0 || end + 2 >= text.length) return -1;
    const code = text.charCodeAt(end);
    if (code === CR) return text.charCodeAt(end + 1) === LF ? end + 2 : -1;
    return code === LF && this.oddLineBreak ? end + 1 : -1;
  }

  /** The next line, for a reader that has found where it ends and where the one after it starts. */
  lineBefore(end: number, next: number): Line {
    return this.#lineOf(this.#at, end, next, this.#number, 1, undefined);
  }

  /** Passes a line that has been read where it stands. */
  passLine(next: number, line?: Line): void {
    this.#at = next;
    this.#number += 1 + (line?.folds?.length ?? 0) / 2;
  }

  /** The next line with its folds. Nothing if it has the first odd line break, which taking it will report. */
  peek(): Line | undefined {
    const { oddLineBreak } = this;
    const line = this.next(true);
    const isOdd = this.oddLineBreak !== oddLineBreak;
    this.oddLineBreak = oddLineBreak;
    this.#rewind();
    return isOdd ? undefined : line;
  }

  load(segment: string): void {
    this.#base += this.#text.length;
    this.#text = segment;
    this.#mayBeMalformed = !segment.isWellFormed();
    this.#at = 0;
    this.#nextCR = this.#nextLF = this.#endOfCRs = -1;
  }

  hasMore(): boolean {
    return this.#at < this.#text.length;
  }

  next(withFolds: boolean): Line {
    const from = this.#at;
    let end = this.#findBreak(from);
    this.#setMark();
    if (this.#indent > 0 && !this.#isIndented(from, this.#indent)) this.#indent = 0;
    const indent = this.#indent;
    const number = this.#number;
    const column = this.#column + indent;
    let folds: number[] | undefined;
    this.#passBreak(end);
    while (withFolds && this.isAtFold()) {
      if ((folds ??= []).length <= this.mostFolds * 2) folds.push(end, this.#at + indent);
      end = this.#findBreak(this.#at);
      this.#passBreak(end);
    }
    return this.#lineOf(from, end, this.#at, number, column, folds);
  }

  #lineOf(from: number, end: number, to: number, number: number, column: number, folds: number[] | undefined): Line {
    return {
      text: this.#text,
      start: from + this.#indent,
      end,
      number,
      column,
      joints: undefined,
      folds,
      from: this.#base + from,
      to: this.#base + to,
      isEnded: end < this.#text.length,
      mayBeMalformed: this.#mayBeMalformed,
    };
  }

  /** Whether the next physical line is folded onto the last. */
  isAtFold(): boolean {
    return this.#isIndented(this.#at, this.#indent + 1);
  }

  /** Scans the last line again. */
  again(withFolds: boolean): Line {
    this.#rewind();
    return this.next(withFolds);
  }

  #rewind(): void {
    ({ at: this.#at, number: this.#number, column: this.#column, indent: this.#indent } = this.#mark);
    ({ nextCR: this.#nextCR, nextLF: this.#nextLF, endOfCRs: this.#endOfCRs } = this.#mark);
  }

  /** Ends the last line, which has no folds, early, and makes the rest of it the next. */
  split(line: Line, at: number): Line {
    this.#at = at;
    this.#number = line.number;
    this.#column = line.column + at - line.start;
    ({ nextCR: this.#nextCR, nextLF: this.#nextLF, endOfCRs: this.#endOfCRs } = this.#mark);
    return { ...line, end: at, to: this.#base + at, isEnded: false };
  }

  /** Takes the white space that starts the next line as a margin, for as long as the lines have it. */
  adoptIndent(): number {
    this.#indent = skipBlanks(this.#text, this.#at, this.#text.length) - this.#at;
    return this.#indent;
  }

  #setMark(): void {
    const mark = this.#mark;
    mark.at = this.#at;
    mark.number = this.#number;
    mark.column = this.#column;
    mark.indent = this.#indent;
    mark.nextCR = this.#nextCR;
    mark.nextLF = this.#nextLF;
    mark.endOfCRs = this.#endOfCRs;
  }

  #isIndented(at: number, width: number): boolean {
    const text = this.#text;
    if (at + width > text.length || !isBlank(text.charCodeAt(at))) return false;
    return width === 1 || skipBlanks(text, at, at + width) === at + width;
  }

  #findBreak(from: number): number {
    if (this.#nextCR < from) this.#nextCR = this.#find("\r", from);
    if (this.#nextLF < from) this.#nextLF = this.#find("\n", from);
    return Math.min(this.#nextCR, this.#nextLF);
  }

  #find(character: string, from: number): number {
    const at = this.#text.indexOf(character, from);
    return at < 0 ? this.#text.length : at;
  }

  #passBreak(at: number): void {
    const text = this.#text;
    if (at === text.length) {
      this.#column += at - this.#at;
      this.#at = at;
      return;
    }
    const isCRLF = at === this.#nextCR && this.#nextLF === at + 1 && at + 1 < text.length;
    const next = isCRLF ? at + 2 : this.#endOfOddBreak(at);
    if (!isCRLF && !this.oddLineBreak) {
      const start = { line: this.#number, column: this.#column + at - this.#at };
      this.oddLineBreak = { text: text.slice(at, next), span: { start, end: { ...start } } };
    }
    this.#at = next;
    this.#number++;
    this.#column = 1;
  }

  #endOfOddBreak(at: number): number {
    const text = this.#text;
    if (text.charCodeAt(at) === LF) return at + 1;
    if (this.#endOfCRs <= at) {
      this.#endOfCRs = at;
      while (this.#endOfCRs < text.length && text.charCodeAt(this.#endOfCRs) === CR) this.#endOfCRs++;
    }
    return this.#endOfCRs === this.#nextLF && this.#nextLF < text.length ? this.#nextLF + 1 : at + 1;
  }
}
