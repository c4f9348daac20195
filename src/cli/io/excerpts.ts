// Finds the source lines of a few diagnostics in a second pass, so that the first has to hold none.

import { comparePositions, type Position } from "../../diagnostics/index.js";
import { EXCERPT_REACH, type SourceExcerpt } from "../../report/index.js";
import { InputDecoder, LineScanner, Segmenter, type Line } from "../../source/index.js";
import type { Quotable } from "./input.js";

const LONGEST_HELD_LINE = 2 ** 16;

export async function excerptsAt(positions: Position[], input: Quotable): Promise<Map<Position, SourceExcerpt>> {
  const excerpts = new Map<Position, SourceExcerpt>();
  const lastLine = positions.toSorted(comparePositions).at(-1)?.line;
  if (lastLine === undefined) return excerpts;
  const wanted = new Map<number, Set<Position>>();
  for (const position of positions) wanted.set(position.line, (wanted.get(position.line) ?? new Set()).add(position));

  const scanner = new LineScanner();
  for await (const segment of segmentsOf(input)) {
    scanner.load(segment);
    while (scanner.hasMore()) {
      const piece = scanner.next(false);
      if (piece.number > lastLine) return excerpts;
      for (const position of wanted.get(piece.number) ?? []) {
        const column = Math.max(position.column - EXCERPT_REACH, 1);
        const text = (excerpts.get(position)?.text ?? "") + between(piece, column, position.column + EXCERPT_REACH);
        excerpts.set(position, { text, column });
      }
    }
  }
  return excerpts;
}

async function* segmentsOf(input: Quotable): AsyncGenerator<string> {
  const decoder = new InputDecoder();
  const segmenter = new Segmenter(LONGEST_HELD_LINE);
  for await (const chunk of input.again()) yield segmenter.push(decoder.decode(chunk, false));
  yield segmenter.end(decoder.end());
}

/** What a line, or a piece of a long one, has between two columns. */
function between({ text, start, end, column }: Line, from: number, to: number): string {
  return text.slice(start, end).slice(Math.max(from - column, 0), Math.max(to - column, 0));
}
