// Properties that start with white space, and so are folds to the specifications. Templates and editors indent them.

import { tolerant } from "../../../generated/parsers.js";
import { quote, type Finding } from "../../diagnostics/index.js";
import { isExtensionName, registeredProperties } from "../../model/index.js";
import {
  LimitExceeded,
  octetsIn,
  physicalSpan,
  skipBlanks,
  unfold,
  type CardLines,
  type Line,
} from "../../source/index.js";
import type { CardContext } from "../context.js";
import { parseHead } from "../head/parse-head.js";

/** No program folds a line that is shorter than this. */
const FULL_LINE = 70;

/** Their text may well quote the lines of a card, so an indent of one space is a fold. */
const QUOTING_PROPERTIES = /^(?:[\w-]+\.)?(?:NOTE|LABEL|AGENT|XML|KEY)[;:]/i;

/** The index of the first fold of a line that looks like an indented property, or -1. */
export function firstIndentedProperty(line: Line): number {
  for (let fold = 0; fold < (line.folds?.length ?? 0) / 2; fold++) {
    if (!isKnownName(nameAfter(line, fold))) continue;
    const before = line.text.slice(line.start, line.folds?.[fold * 2]);
    const isInValue = before === "" || before.includes(":");
    return isInValue && (indentOf(line, fold) > 1 || !QUOTING_PROPERTIES.test(before)) ? fold : -1;
  }
  return -1;
}

/** The name in upper case, if a fold has the form of a content line and is not plainly meant as a fold. */
function nameAfter({ text, start, end, folds = [] }: Line, fold: number): string | undefined {
  const from = fold > 0 ? (folds[fold * 2 - 1] ?? 0) : start;
  const lineBreak = folds[fold * 2] ?? 0;
  if (lineBreak - from >= FULL_LINE || octetsIn(text, from, lineBreak) >= FULL_LINE) return undefined;
  // A soft break or an escaped line break leads on to more of the value.
  if (/[^=]=$|\\n$/i.test(text.slice(from, lineBreak))) return undefined;
  const [mark = end, to = end] = folds.slice(fold * 2 + 1, fold * 2 + 3);
  const written = text.slice(skipBlanks(text, mark, to), to);
  const name = written.includes(":") ? tolerant.leading_name.parse(written) : undefined;
  // Prose has a space after its colon, and no word in capitals before it.
  return name === name?.toUpperCase() || !/^[^:]*:(?: |\/\/)/.test(written) ? name?.toUpperCase() : undefined;
}

function isKnownName(name: string | undefined): boolean {
  return name !== undefined && (registeredProperties.has(name) || isExtensionName(name) || name === "VERSION");
}

function indentOf({ text, end, folds }: Line, fold: number): number {
  const mark = folds?.[fold * 2 + 1] ?? 0;
  return skipBlanks(text, mark, end) - mark;
}

/** Several properties that were indented under the line `host`. */
export interface IndentedBlock {
  /** With the block folded onto it. */
  readonly host: Line;
  readonly members: [Line, ...Line[]];
}

/** The card with each block of indented properties as lines of their own. A single one stays a fold, except after VERSION or another block. */
export function withBlocksUnfolded(card: CardLines, mostLines: number): { card: CardLines; blocks: IndentedBlock[] } {
  const blocks: IndentedBlock[] = [];
  if (!card.lines.some((line) => line.folds)) return { card, blocks };
  let count = 0;
  const lines = card.lines.flatMap((host) => {
    const [rest, first, ...others] = card.agents?.has(host) ? [] : splitAtProperties(host, mostLines - count);
    if (!rest || !first || (others.length === 0 && blocks.length === 0 && !isVersionLine(rest))) return host;
    blocks.push({ host, members: [first, ...others] });
    count += others.length + 1;
    return [rest, first, ...others];
  });
  return { card: blocks.length > 0 ? { ...card, lines } : card, blocks };
}

function isVersionLine({ text, start, end }: Line): boolean {
  return tolerant.version.parse(text, start, end) !== undefined;
}

/** The line up to its first indented property, and then each of those. `room` is how many there may be. */
function splitAtProperties(line: Line, room: number): Line[] {
  const { text, folds = [], column } = line;
  const first = firstIndentedProperty(line);
  if (first < 0) return [];
  const markOf = (fold: number) => folds[fold * 2 + 1] ?? 0;
  const offsetOf = (fold: number) => line.from + markOf(fold) - line.start;
  const starts: number[] = [];
  for (let fold = first; fold < folds.length / 2; fold++) {
    const [name, last = first] = [nameAfter(line, fold), starts.at(-1)];
    // White space past the margin marks a fold, unless a known property follows one that quotes none.
    const isQuoting = () => QUOTING_PROPERTIES.test(text.slice(markOf(last), markOf(last) + FULL_LINE).trimStart());
    if (indentOf(line, fold) > indentOf(line, last) ? !isKnownName(name) || isQuoting() : name === undefined) continue;
    if (starts.push(fold) > room) throw new LimitExceeded("properties");
  }

  /** With the folds from `from` up to `to`. Each keeps at least one blank past the margin, as its mark. */
  function part(from: number, to: number | undefined, indent: number): Line {
    let margin = indent;
    for (let fold = from; fold < (to ?? folds.length / 2); fold++) margin = Math.min(margin, indentOf(line, fold) - 1);
    const own = folds.slice(from * 2, to === undefined ? to : to * 2).map((offset, at) => offset + (at % 2) * margin);
    const ending = to !== undefined && { end: folds[to * 2] ?? 0, to: offsetOf(to), isEnded: true };
    return { ...line, ...ending, folds: own.length > 0 ? own : undefined, foldColumn: column + margin };
  }

  const members = starts.map((fold, index) => ({
    ...part(fold + 1, starts[index + 1], indentOf(line, fold)),
    start: markOf(fold) + indentOf(line, fold),
    from: offsetOf(fold),
    number: line.number + fold + 1,
    column: column + indentOf(line, fold),
  }));
  return [part(0, first, 0), ...members];
}

/** A block is an error unless the card would conform with it as folds. */
export function reportBlock({ host, members }: IndentedBlock, context: CardContext): void {
  const [{ number, column }] = members;
  const line = unfold(host, context.dialect.folding);
  const head = parseHead(line, context.dialect, context.settings.limits.parameterValues);
  const isLegal =
    head?.choice.reader?.production.parse(line.text, head.cst.valueStart) !== undefined &&
    !members.some(({ text, start }) => /^F?N[;:]/.test(text.slice(start, start + 3)));
  const finding: Finding = {
    code: isLegal && head.name !== "VERSION" ? "folded-property" : "indented-card",
    message: "white space folds these lines onto the one before, but they were read as properties",
    hint: "remove the indentation",
  };
  context.report(finding, { start: { line: number, column: host.column }, end: { line: number, column } });
}

export function reportFoldedProperty(line: Line, name: string, context: CardContext): void {
  const fold = firstIndentedProperty(line);
  if (fold < 0 || QUOTING_PROPERTIES.test(`${name}:`)) return;
  const [mark = 0, end = line.end] = line.folds?.slice(fold * 2 + 1, fold * 2 + 3) ?? [];
  const message = `this looks like a property, but white space folds it into the value of ${quote(name)}`;
  const finding: Finding = { code: "folded-property", message, hint: "remove the white space before it" };
  context.report(finding, physicalSpan(line, fold + 1, mark, mark, end));
}
