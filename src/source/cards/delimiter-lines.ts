// Recognises the lines at which a card starts and ends, however they are spelled.

import { tolerant } from "../../../generated/parsers.js";
import type { Production } from "../../../generated/runtime.js";
import type { Line } from "../lines/line.js";
import { unfold } from "../lines/unfold.js";

/** Room for a group, and for a fold after every character. A longer line is not unfolded to find out. */
const LONGEST_FOLDED_DELIMITER = 1024;

export function parseDelimiter<Node>(production: Production<Node>, line: Line): Node | undefined {
  if (line.folds && line.end - line.start > LONGEST_FOLDED_DELIMITER) return undefined;
  const { text, start, end } = unfold(line, "drop");
  return production.parse(text, start, end);
}

/** The usual spelling, which needs no parser. */
export function isExactly(spelling: string, { text, start, end }: Line): boolean {
  return end - start === spelling.length && text.startsWith(spelling, start);
}

/** A quick way to rule out nearly every line: one that ends with VCARD ends with D, or with white space. */
export function mayBeDelimiter(text: string, start: number, end: number): boolean {
  const last = end > start ? text.charCodeAt(end - 1) : Infinity;
  return last === 0x44 || last === 0x64 || last <= 0x20;
}

/** Whether a physical line is a whole BEGIN or END, so that what follows it is no fold. */
export function isWholeDelimiter({ text, start, end }: Line): boolean {
  return (
    mayBeDelimiter(text, start, end) &&
    Boolean(tolerant.end.parse(text, start, end) ?? tolerant.begin.parse(text, start, end))
  );
}

/** Parts a line from its last fold, if that is an END. */
export function withoutFoldedEnd(line: Line): { rest: Line; end: Line } | undefined {
  const { text, folds = [], start, column } = line;
  const [lineBreak, mark] = folds.slice(-2);
  if (lineBreak === undefined || mark === undefined || tolerant.end.parse(text, mark, line.end)?.nextCard !== null)
    return undefined;
  const from = line.from + mark - start;
  return {
    rest: {
      ...line,
      end: lineBreak,
      to: from,
      isEnded: true,
      folds: folds.length > 2 ? folds.slice(0, -2) : undefined,
    },
    end: { ...line, start: mark, from, number: line.number + folds.length / 2, column, folds: undefined },
  };
}

/** Whether it is an AGENT with no value, so that a BEGIN after it starts the value. */
export function awaitsCard(line: Line | undefined): boolean {
  return line !== undefined && parseDelimiter(tolerant.agent, line)?.cardStart === null;
}

/** Whether it is the X-DL of vCard 2.1 §2.1.4.1, so that a later BEGIN in its card starts a member of the list. */
export function startsList(line: Line): boolean {
  return parseDelimiter(tolerant.distribution_list, line) !== undefined;
}
