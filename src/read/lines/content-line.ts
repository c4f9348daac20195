import type { CardLines, Line, LogicalLine } from "../../source/index.js";
import type { TextBuilder } from "../../values/index.js";
import type { Head } from "../head/head.js";

/** One property's lines, joined and decoded, with its head read. */
export interface ContentLine {
  readonly line: LogicalLine;
  readonly head: Head;
  /** In `line.text`. */
  readonly valueStart: number;
  /** Its first and last line in the input. */
  readonly first: Line;
  last: Line;
  /** Unfolded lines that carry on its value, each after a line feed. */
  runOn: TextBuilder | undefined;
  /** Set once its value has been refused, or could not be checked. */
  isValueFaulty: boolean;
  /** The card on the lines after an AGENT. */
  readonly agent: CardLines | undefined;
}

export function contentLineOf(line: LogicalLine, head: Head, first: Line, agent?: CardLines): ContentLine {
  const valueStart = line.start + head.cst.valueStart;
  return { line, head, valueStart, first, last: first, runOn: undefined, isValueFaulty: false, agent };
}

/** The value as it was written, with the lines that it runs on into. */
export function rawValueOf({ line, valueStart, runOn }: ContentLine): string {
  return line.text.slice(valueStart, line.end) + (runOn?.toString() ?? "");
}
