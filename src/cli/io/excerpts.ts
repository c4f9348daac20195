import type { Position } from "../../diagnostics/index.js";
import { ExcerptFinder, type SourceExcerpt } from "../../report/index.js";
import type { Quotable } from "./input.js";

/** Reads an input again, as far as the last of the positions. */
export async function excerptsAt(positions: Position[], input: Quotable): Promise<Map<Position, SourceExcerpt>> {
  const finder = new ExcerptFinder(positions);
  for await (const chunk of finder.isDone ? [] : input.again()) {
    finder.write(chunk);
    if (finder.isDone) break;
  }
  finder.end();
  return finder.excerpts;
}
