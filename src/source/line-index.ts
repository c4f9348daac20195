import type { Position } from "../diagnostics/diagnostic.js";

/** Converts between offsets in a text and positions, counting lines as the reader does. */
export class LineIndex {
  readonly #starts = [0];

  /** `first` is the position of the text's first character. */
  constructor(
    text: string,
    private readonly first: Position = { line: 1, column: 1 },
  ) {
    for (const { 0: breaks, index } of text.matchAll(/\r+\n?|\n/g)) {
      // CRs that no LF follows are a line break each.
      const count = breaks.endsWith("\n") ? 1 : breaks.length;
      for (let rest = count - 1; rest >= 0; rest--) this.#starts.push(index + breaks.length - rest);
    }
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
