// Finds the source lines of a few diagnostics in a second pass, so that the first has to hold none.

import { addTo } from "../model/index.js";
import type { Position } from "../diagnostics/index.js";
import { InputDecoder, LineScanner, Segmenter, type Line } from "../source/index.js";
import { EXCERPT_REACH, type SourceExcerpt } from "./render-source.js";

const LONGEST_HELD_LINE = 2 ** 16;

export class ExcerptFinder {
  readonly excerpts = new Map<Position, SourceExcerpt>();
  readonly #wanted = new Map<number, Position[]>();
  readonly #lastLine: number;
  readonly #decoder = new InputDecoder();
  readonly #segmenter = new Segmenter(LONGEST_HELD_LINE);
  readonly #scanner = new LineScanner();

  constructor(positions: Position[]) {
    for (const position of new Set(positions)) addTo(this.#wanted, position.line, position);
    this.#lastLine = positions.reduce((last, { line }) => Math.max(last, line), 0);
  }

  /** Whether the rest of the input is not needed. */
  get isDone(): boolean {
    return this.#scanner.number > this.#lastLine;
  }

  write(chunk: string | Uint8Array): void {
    this.#scan(this.#segmenter.push(typeof chunk === "string" ? chunk : this.#decoder.decode(chunk, false)));
  }

  end(): void {
    this.#scan(this.#segmenter.end(this.#decoder.end()));
  }

  #scan(segment: string): void {
    this.#scanner.load(segment);
    while (this.#scanner.hasMore() && !this.isDone) {
      const piece = this.#scanner.next(false);
      for (const position of this.#wanted.get(piece.number) ?? []) {
        const column = Math.max(position.column - EXCERPT_REACH, 1);
        const text = between(piece, column, position.column + EXCERPT_REACH);
        this.excerpts.set(position, { text: (this.excerpts.get(position)?.text ?? "") + text, column });
      }
    }
  }
}

/** What a line, or a piece of a long one, has between two columns. */
function between({ text, start, end, column }: Line, from: number, to: number): string {
  return text.slice(start, end).slice(Math.max(from - column, 0), Math.max(to - column, 0));
}
