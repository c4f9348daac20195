// Joins physical lines into a logical one, in the way that the version and the encoding ask.

import { skipBlanks, skipBlanksBack } from "./characters.js";
import { columnOf, forEachPhysicalLine, textOf, type Line, type LogicalLine } from "./line.js";

/**
 * What becomes of the white space that marks a fold. 3.0 and 4.0 drop its first character; 2.1 keeps
 * it, except in base64 and URIs, where it is trimmed from both ends of every line.
 */
export type Folding = "drop" | "keep" | "trim";

export interface ValueFolding {
  /** Where the value starts, from the start of the logical line. */
  from: number;
  folding: Folding;
  /** Whether `=` at the end of a physical line joins it to the next, as in quoted-printable. */
  softBreaks: boolean;
  /** How many characters of the white space to drop at each fold, whatever `folding` says. */
  indent?: number;
}

export function unfold(line: Line, folding: Folding): LogicalLine {
  if (!line.folds) return line;
  return folding === "trim" ? join([line], folding) : new UnfoldedLine(line, line.folds, folding);
}

/** The usual case, made cheap for photos of hundreds of folds: only a diagnostic needs the joints. */
class UnfoldedLine implements LogicalLine {
  readonly text: string;
  readonly start = 0;
  readonly end: number;
  readonly number: number;
  readonly column: number;
  #joints: number[] | undefined;

  constructor(
    private readonly line: Line,
    folds: number[],
    private readonly folding: Folding,
  ) {
    const dropped = folding === "drop" ? 1 : 0;
    let text = "";
    let start = line.start;
    for (let at = 0; at < folds.length; at += 2) {
      text += line.text.slice(start, folds[at]);
      start = (folds[at + 1] ?? 0) + dropped;
    }
    this.text = text + line.text.slice(start, line.end);
    this.end = this.text.length;
    this.number = line.number;
    this.column = line.column;
  }

  get joints(): number[] | undefined {
    return (this.#joints ??= join([this.line], this.folding).joints);
  }
}

/** Lines after the first continue its value. */
export function join(lines: [Line, ...Line[]], headFolding: Folding, value?: ValueFolding): LogicalLine {
  const [{ number, column }] = lines;
  const joints: number[] = [];
  let text = "";
  let afterSoftBreak = false;
  for (const line of lines) {
    forEachPhysicalLine(line, (lineStart, lineEnd, index) => {
      const folding = value && text.length >= value.from ? value.folding : headFolding;
      let start = lineStart;
      if (folding === "trim") start = skipBlanks(line.text, start, lineEnd);
      else if (index > 0 && value?.indent && text.length >= value.from) start += value.indent;
      else if (index > 0 && folding === "drop" && !afterSoftBreak) start++;

      const reachesValue = value && text.length + lineEnd - start > value.from;
      const softBreak = reachesValue && value.softBreaks ? softBreakIn(line.text, start, lineEnd) : -1;
      afterSoftBreak = softBreak >= 0 && !(folding === "drop" && foldsAnEscape(line, index));
      let end = afterSoftBreak ? softBreak : lineEnd;
      if (reachesValue && value.folding === "trim") end = skipBlanksBack(line.text, start, end);

      if (index > 0 || line !== lines[0])
        joints.push(text.length, line.number + index, columnOf(line, index) + start - lineStart);
      text += line.text.slice(start, end);
    });
  }
  return { text, start: 0, end: text.length, number, column, joints };
}

/** One line of several, with a line feed between them. */
export function joinWithBreaks([first, ...others]: [LogicalLine, ...LogicalLine[]]): LogicalLine {
  let text = textOf(first);
  const joints = [...(first.joints ?? [])];
  for (const line of others) {
    text += "\n";
    joints.push(text.length, line.number, line.column);
    for (const [index, number] of (line.joints ?? []).entries())
      joints.push(index % 3 === 0 ? text.length + number : number);
    text += textOf(line);
  }
  return { text, start: 0, end: text.length, number: first.number, column: first.column, joints };
}

/** The offset of the `=` that ends a physical line, perhaps before padding, or -1. */
export function softBreakIn(text: string, start: number, end: number): number {
  const last = skipBlanksBack(text, start, end) - 1;
  return last >= start && text[last] === "=" ? last : -1;
}

/** A 3.0 writer folds anywhere, even between `=` and its two digits. */
function foldsAnEscape({ text, folds }: Line, index: number): boolean {
  const mark = folds?.[index * 2 + 1];
  return mark !== undefined && /^[\dA-F]{2}$/.test(text.slice(mark + 1, mark + 3));
}
