// Lays out a line of the input for a terminal, and finds the columns that a span takes there.

import { printable, type Span } from "../diagnostics/index.js";

/** A physical line of the input, or the part of it round a diagnostic. */
export interface SourceExcerpt {
  text: string;
  /** The column of the text's first character. */
  column: number;
}

export interface MarkedLine {
  text: string;
  /** The terminal columns before the span, and under it. */
  indent: number;
  width: number;
}

interface Cell {
  text: string;
  width: number;
  /** The source column after it. */
  end: number;
}

/** How many characters on each side of a diagnostic's start are enough to fill a frame. */
export const EXCERPT_REACH = 400;

const LINE_WIDTH = 90;
const LEAST_WIDTH_AFTER = 30;

const WIDE =
  /^(?![\uFF61-\uFFDC])[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u2E80-\uA4CF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6]|^\p{Emoji}\uFE0F/u;
const TAKES_NO_ROOM = /^[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]+$/u;
/** The reader carries a byte that is not UTF-8 as the low half of a lone surrogate. */
const STRAY_BYTE = /[\uDC80-\uDCFF]/gu;

export function markLine(excerpt: SourceExcerpt, { start, end }: Span): MarkedLine {
  const cells = cellsOf(excerpt);
  const before = cells.filter((cell) => cell.end <= start.column);
  const after = cells.slice(before.length);
  const roomBefore = LINE_WIDTH - Math.min(widthOf(after), LEAST_WIDTH_AFTER);
  const left = fitting(before.toReversed(), roomBefore).reverse();
  const right = fitting(after, LINE_WIDTH - widthOf(left));
  const marked = end.line > start.line ? right : right.filter((cell) => cell.end <= end.column);
  const opening = left.length < before.length || excerpt.column > 1 ? "…" : "";
  const closing = right.length < after.length ? "…" : "";
  return {
    text: opening + [...left, ...right].map((cell) => cell.text).join("") + closing,
    indent: opening.length + widthOf(left),
    width: Math.max(widthOf(marked), right[0]?.width ?? 0, 1),
  };
}

function cellsOf({ text, column }: SourceExcerpt): Cell[] {
  let end = column;
  return graphemesOf(text).map((grapheme) => {
    end += grapheme.length;
    const shown = grapheme === "\t" ? "    " : printable(grapheme.replace(STRAY_BYTE, showByte));
    return { text: shown, width: shown === grapheme ? widthOfGrapheme(grapheme) : shown.length, end };
  });
}

/** The segmenter is slow to load, and ASCII does without it. */
function graphemesOf(text: string): string[] {
  if (!/[^\t -~]/.test(text)) return text.split("");
  return Array.from(new Intl.Segmenter("en").segment(text), ({ segment }) => segment);
}

function showByte(stray: string): string {
  return `<0x${(stray.charCodeAt(0) & 0xff).toString(16).toUpperCase()}>`;
}

function widthOfGrapheme(grapheme: string): number {
  if (grapheme <= "~" && grapheme.length === 1) return 1;
  return TAKES_NO_ROOM.test(grapheme) ? 0 : WIDE.test(grapheme) ? 2 : 1;
}

function widthOf(cells: Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}

function fitting(cells: Cell[], room: number): Cell[] {
  let used = 0;
  return cells.filter((cell) => (used += cell.width) <= room);
}
