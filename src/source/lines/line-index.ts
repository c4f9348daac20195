import type { Position } from "../../diagnostics/index.js";
import { CR, LF } from "./characters.js";

/** Calls `visit` with the start of each line after the first. CRs that no LF follows are a line break each. */
function forEachLineStart(text: string, visit: (start: number) => void): void {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== CR && code !== LF) continue;
    let end = at;
    while (text.charCodeAt(end) === CR) end++;
    if (text.charCodeAt(end) === LF) visit(++end);
    else while (at < end) visit(++at);
    at = end - 1;
  }
}

/** The position after a text that starts at `first`. */
export function positionAfter(text: string, first: Position): Position {
  let { line } = first;
  let lastStart = 1 - first.column;
  forEachLineStart(text, (start) => {
    line++;
    lastStart = start;
  });
  return { line, column: text.length - lastStart + 1 };
}

/** Converts between offsets in a text and positions, counting lines as the reader does. */
export class LineIndex {
  /** Typed, since a text may be nothing but line breaks. */
  readonly #starts: Uint32Array;

  /** `first` is the position of the text's first character. */
  constructor(
    text: string,
    private readonly first: Position = { line: 1, column: 1 },
  ) {
    const starts = (this.#starts = new Uint32Array(positionAfter(text, { line: 1, column: 1 }).line));
    let count = 1;
    forEachLineStart(text, (start) => (starts[count++] = start));
  }

  positionAt(offset: number): Position {
    let index = 0;
    for (let beyond = this.#starts.length; index + 1 < beyond;) {
      const middle = (index + beyond) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) index = middle;
      else beyond = middle;
    }
    return { line: this.first.line + index, column: offset - (this.#starts[index] ?? 0) + this.#firstColumn(index) };
  }

  offsetAt({ line, column }: Position): number {
    const index = line - this.first.line;
    return (this.#starts[index] ?? Infinity) + column - this.#firstColumn(index);
  }

  #firstColumn(index: number): number {
    return index === 0 ? this.first.column : 1;
  }
}
