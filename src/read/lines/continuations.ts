// Finds the lines that continue a property without being folded onto it, and joins them to it.

import { tolerant } from "../../../generated/parsers.js";
import type { Finding } from "../../diagnostics/index.js";
import {
  join,
  joinWithBreaks,
  skipBlanks,
  softBreakIn,
  spanIn,
  textOf,
  unfold,
  type Line,
  type LogicalLine,
} from "../../source/index.js";
import type { CardContext } from "../context.js";
import { hasPlainName, roleOf } from "../head/roles.js";
import type { ContentLine } from "./content-line.js";
import type { LineCursor } from "./line-cursor.js";

type Lines = [Line, ...Line[]];

/** Takes the further lines of an encoded value from the cursor, and adds them to `lines`. */
export function joinValue(lines: Lines, content: ContentLine, cursor: LineCursor, context: CardContext): LogicalLine {
  const { line, head } = content;
  const { folding, encodings } = context.dialect;
  const from = head.cst.valueStart;
  if (head.form === "quoted-printable") {
    takeSoftLines(lines, content, cursor, context);
    return join(lines, folding, { from: content.last === content.first ? from : 0, folding, softBreaks: true });
  }
  const ownCount = lines.length;
  const holdsBase64 = head.form === "base64" || holdsDataUri(content);
  if (holdsBase64) takeBase64Lines(lines, head.form === "base64" && encodings === "MIME", cursor, context);
  const holdsNoSpace = holdsBase64 || head.name === "URL" || head.valueType === "uri";
  const isTrimmed = lines.length > ownCount || (folding === "keep" && holdsNoSpace && (ownCount > 1 || lines[0].folds));
  return isTrimmed ? join(lines, folding, { from, folding: "trim", softBreaks: false }) : line;
}

/** A note that starts with "data:" is text all the same. */
export function holdsDataUri({ line: { text, end }, valueStart, head }: ContentLine): boolean {
  const { type } = head.choice;
  return (
    text.charCodeAt(valueStart) === 0x64 &&
    (type === "uri" || type === "unknown" || head.plan?.types.includes("binary") === true) &&
    tolerant.base64_data_uri.parse(text, valueStart, end) !== undefined
  );
}

function takeSoftLines(lines: Lines, content: ContentLine, cursor: LineCursor, context: CardContext): void {
  const { encodings } = context.dialect;
  let isReported = encodings === "b";
  for (let last = content.last === content.first ? content.line : unfold(content.last, "keep"); ;) {
    const softBreak = softBreakIn(last.text, last.start, last.end);
    const next = cursor.peek();
    const isBroken = softBreak < 0;
    const isValueEmpty = last === content.line && content.valueStart === last.end;
    if (isBroken && !(next && isMoreQuotedPrintable(next, isValueEmpty))) return;
    if (!next || (startsWithPlainName(next) && !isLineOfNote(next, last))) {
      const message = `the value ends with a soft break, but ${next || context.lastReadInPlace > last.number ? "the next line is a property" : "the card ends"}`;
      const finding: Finding = { code: "dangling-soft-break", message, hint: 'remove the "="' };
      if (encodings === "MIME" && !cursor.doubling) context.report(finding, spanIn(last, softBreak, softBreak + 1));
      return;
    }
    cursor.take();
    lines.push(...cursor.piecesOf(next));
    last = unfold(next, "keep");
    // In 3.0 the ENCODING is the error. To 4.0 it is only an unknown parameter.
    if (isReported || (encodings === "MIME" && !isBroken)) continue;
    isReported = true;
    context.report(encodings === "none" ? softBreakIn4 : missingSoftBreak, spanIn(last));
  }
}

/** Whether a line with no soft break before it is part of the value all the same. */
function isMoreQuotedPrintable(line: Line, isValueEmpty: boolean): boolean {
  const { text, start, end } = line;
  if (tolerant.encoded_start.parse(text, start, end)) return true;
  return isValueEmpty && end > start && !startsWithPlainName(line) && !textOf(line).includes(":");
}

/**
 * Outlook ends each line of a note with an encoded line end and a soft break, so that `TEL: 555 0100` starts a line.
 * A real property there has no space after its colon, and no soft break unless it names an ENCODING.
 */
function isLineOfNote(line: Line, before: LogicalLine): boolean {
  const { text, start, end } = unfold(line, "keep");
  if (!/=0[AD]=[ \t]*$/i.test(before.text.slice(Math.max(before.start, before.end - 80), before.end))) return false;
  const head = tolerant.line.parse(text, start, end);
  if (head?.params.some((param) => roleOf(param) === "encoding")) return false;
  // A link may end with "=", but then has others that start no encoded byte.
  const softBreak = softBreakIn(text, start, end);
  const isSoftBroken = softBreak >= 0 && !/=(?![\dA-F]{2})/i.test(text.slice(start, softBreak));
  return isSoftBroken || (head !== undefined && text[head.valueStart] === " ");
}

const softBreakIn4: Finding = {
  code: "invalid-encoding",
  message: "vCard 4.0 has no soft line breaks",
  hint: "write the value as plain UTF-8",
};

const missingSoftBreak: Finding = {
  code: "unescaped-line-break",
  message: "quoted-printable goes on in this line, but no soft break leads to it",
  hint: 'end the line before with "="',
};

/** In 2.1, base64 has lines of its own and an empty one at its end. Later, its lines must be folded. */
function takeBase64Lines(lines: Lines, isBlock: boolean, cursor: LineCursor, context: CardContext): void {
  const ownCount = lines.length;
  // Some programs indent no line of base64, and some put an empty line between any two.
  for (
    let next = cursor.peek();
    next && (isBase64(next) || (next.end === next.start && isBase64(cursor.peek(1))));
    next = cursor.peek()
  ) {
    cursor.take();
    lines.push(...cursor.piecesOf(next));
  }
  const [next, stray, last = lines[0]] = [cursor.peek(), lines[ownCount], lines.at(-1)];
  const isEnded =
    (next && skipBlanks(next.text, next.start, next.end) === next.end) || endsWithBlankFold(last) || cursor.doubling;
  if (isBlock && !isEnded) {
    const { end } = spanIn(unfold(last, "keep"));
    context.report(
      { code: "unterminated-base64", message: "base64 must be followed by an empty line", rule: "base64" },
      { start: end, end },
    );
  } else if (stray && !isBlock) {
    const message = "this line of base64 is not folded onto the one before it";
    context.report(
      { code: "unescaped-line-break", message, hint: "start each line with one space" },
      spanIn(unfold(stray, "keep")),
    );
  }
}

/** No label has more lines than this. */
const MOST_LABEL_LINES = 12;

/** Takes the lines over which a quoted parameter runs, if `line` opens a quote that one of them closes. */
export function takeQuotedLines(line: LogicalLine, cursor: LineCursor): Line[] | undefined {
  if (tolerant.open_quote.parse(line.text, line.start, line.end) === undefined) return undefined;
  return takeLinesUpTo(cursor, ({ text, start, end }, taken) => {
    if (tolerant.closing_quote.parse(text, start, end) === undefined) return false;
    const joined = joinWithBreaks([line, ...taken.map((one) => cursor.unfold(one))]);
    const valueStart = tolerant.line.parse(joined.text)?.valueStart ?? 0;
    return valueStart > joined.text.lastIndexOf("\n") || undefined;
  });
}

/** Takes the further lines of Samsung's `X-CUSTOM(…)`, if `line` ends inside one that they close. */
export function takeLabelLines(line: LogicalLine, cursor: LineCursor): Line[] | undefined {
  if (!tolerant.open_label.parse(line.text, line.start, line.end) || !/;X-CUSTOM\(/i.test(textOf(line)))
    return undefined;
  return takeLinesUpTo(cursor, (next) => textOf(next).includes(")"));
}

/** Takes the lines up to the one that `isLast` accepts, unless a property comes first or it gives up with undefined. */
function takeLinesUpTo(cursor: LineCursor, isLast: (line: LogicalLine, taken: Line[]) => boolean | undefined) {
  const taken: Line[] = [];
  for (let next = cursor.peek(); next && taken.length < MOST_LABEL_LINES; next = cursor.peek(taken.length)) {
    if (startsWithPlainName(next)) return undefined;
    taken.push(next);
    const verdict = isLast(cursor.unfold(next), taken);
    if (verdict === undefined) return undefined;
    if (verdict) return taken.map((line) => cursor.take() ?? line);
  }
  return undefined;
}

const startsWithPlainName = ({ text, start, end }: Line) => hasPlainName(text, start, end);

function isBase64(line: Line | undefined): boolean {
  if (!line || startsWithPlainName(line)) return false;
  const { text, start, end } = unfold(line, "keep");
  return tolerant.base64.parse(text, start, end) !== undefined && skipBlanks(text, start, end) < end;
}

function endsWithBlankFold({ text, end, folds }: Line): boolean {
  const mark = folds?.at(-1);
  return mark !== undefined && skipBlanks(text, mark, end) === end;
}
