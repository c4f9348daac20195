import { join, unfold, type Folding, type Line, type LogicalLine } from "../../source/index.js";

const isEmpty = (line: Line) => line.end === line.start;

/** A fold that an empty line has come before, and so looks like a fold of that. */
export const isFoldedEmptyLine = (line: Line): boolean => line.folds?.[0] === line.start;

/**
 * Steps through the lines of a card. A transfer that doubles every line break puts an empty line after
 * each line, even inside a fold or after a soft break; the cursor passes over those.
 */
export class LineCursor {
  /** The first empty line of a card whose line breaks are doubled. */
  readonly doubling: Line | undefined;
  readonly #lines: readonly Line[];
  readonly #tails: Map<Line, Line[]> | undefined;
  #next = 0;

  constructor(
    lines: readonly Line[],
    private readonly folding: Folding,
  ) {
    this.#lines = lines;
    if (!isDoubled(lines)) return;
    this.doubling = lines[2];
    const kept: Line[] = [];
    this.#tails = new Map();
    let tail: Line[] = [];
    for (const line of lines) {
      if (isFoldedEmptyLine(line) && kept.length > 0) {
        tail.push(line);
      } else if (!isEmpty(line)) {
        kept.push(line);
        this.#tails.set(line, (tail = []));
      }
    }
    this.#lines = kept;
  }

  peek(ahead = 0): Line | undefined {
    const at = this.#next + ahead;
    return at < this.#lines.length ? this.#lines[at] : undefined;
  }

  take(): Line | undefined {
    const line = this.peek();
    this.#next++;
    return line;
  }

  /** A line, and the folds that doubling has cut off from it. */
  piecesOf(line: Line): [Line, ...Line[]] {
    return [line, ...(this.#tails?.get(line) ?? [])];
  }

  unfold(line: Line): LogicalLine {
    return this.#tails ? join(this.piecesOf(line), this.folding) : unfold(line, this.folding);
  }
}

function isDoubled(lines: readonly Line[]): boolean {
  const startsEmpty = (line: Line | undefined) => line !== undefined && (isEmpty(line) || isFoldedEmptyLine(line));
  return (
    startsEmpty(lines[0]) && lines.length > 3 && lines.every((line, at) => isEmpty(line) || startsEmpty(lines[at + 1]))
  );
}
