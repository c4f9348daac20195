import type { Position, Span } from "../../diagnostics/index.js";

/** Text for a parser, from `start` to `end`, and the way back to where it stood in the input. */
export interface LogicalLine {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The position of `start`. */
  readonly number: number;
  readonly column: number;
  /** For each later physical line, three numbers: where it starts in `text`, and that place's line and column. */
  readonly joints: number[] | undefined;
  /** Set if `text` was decoded again: the length that it had. */
  readonly writtenLength?: number;
}

/** A physical line with the lines folded onto it, still in place in its segment of the input. */
export interface Line extends LogicalLine {
  /** For each fold, two offsets in `text`: of its line break, and of the white space that marks it. */
  readonly folds: number[] | undefined;
  /** The column of that white space, where it is not `column`. */
  readonly foldColumn?: number;
  /** Where it starts in the whole input, and where the next line does. */
  readonly from: number;
  readonly to: number;
  /** Whether a line break ends it. */
  readonly isEnded: boolean;
  /** Whether its segment has a byte that is not UTF-8, or a lone surrogate. */
  readonly mayBeMalformed: boolean;
}

export function textOf({ text, start, end }: LogicalLine): string {
  return text.slice(start, end);
}

export function spanIn(line: LogicalLine, start = line.start, end = line.end): Span {
  const first = positionIn(line, start, true);
  return { start: first, end: end > start ? positionIn(line, end, false) : { ...first } };
}

/** An offset at a joint is the start of one physical line, or the end of the one before unless its break is in the text. */
function positionIn(logical: LogicalLine, offset: number, isStart: boolean): Position {
  const { text, start, number, column, joints, writtenLength = offset } = logical;
  if (offset > writtenLength) return positionIn(logical, writtenLength, false);
  let passed = 0;
  for (let beyond = (joints?.length ?? 0) / 3; passed < beyond;) {
    const middle = (passed + beyond) >> 1;
    const at = joints?.[middle * 3] ?? 0;
    if (at < offset || (at === offset && (isStart || text[at - 1] === "\n"))) passed = middle + 1;
    else beyond = middle;
  }
  if (!joints || passed === 0) return { line: number, column: column + offset - start };
  const [at = 0, line = 0, first = 0] = joints.slice(passed * 3 - 3, passed * 3);
  return { line, column: first + offset - at };
}

/** The line as another character set reads it. Columns are then near and not exact, but stay inside the line. */
export function withText({ start, end, number, column, joints }: LogicalLine, text: string): LogicalLine {
  return { text, start: 0, end: text.length, number, column, joints, writtenLength: end - start };
}

/** Calls `visit` with each physical line. A folded one starts at the white space that marks it. */
export function forEachPhysicalLine(line: Line, visit: (start: number, end: number, index: number) => void): void {
  const { folds = [] } = line;
  let start = line.start;
  for (let at = 0; at < folds.length; at += 2) {
    visit(start, folds[at] ?? 0, at / 2);
    start = folds[at + 1] ?? 0;
  }
  visit(start, line.end, folds.length / 2);
}

/** The column at which one of its physical lines starts. */
export function columnOf({ column, foldColumn = column }: Line, index: number): number {
  return index > 0 ? foldColumn : column;
}

/** The span of part of one physical line, whose own start is `lineStart`. */
export function physicalSpan(line: Line, index: number, lineStart: number, start: number, end: number): Span {
  const at = (offset: number) => ({ line: line.number + index, column: columnOf(line, index) + offset - lineStart });
  return { start: at(start), end: at(end) };
}

/** The folds that hold no character, each as its span. */
export function emptyFoldsOf(line: Line): Span[] {
  const spans: Span[] = [];
  forEachPhysicalLine(line, (start, end, index) => {
    if (index > 0 && end - start <= 1) spans.push(physicalSpan(line, index, start, start, end));
  });
  return spans;
}
