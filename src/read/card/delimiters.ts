// Checks the BEGIN and END lines of a card, and what stands between cards.

import { tolerant } from "../../../generated/parsers.js";
import type { Production } from "../../../generated/runtime.js";
import { quote, type Finding, type Span } from "../../diagnostics/index.js";
import {
  BYTE_ORDER_MARK,
  spanIn,
  textOf,
  unfold,
  type CardLines,
  type Gap,
  type LogicalLine,
  type OddLineBreak,
} from "../../source/index.js";
import type { CardContext } from "../context.js";
import { expectedAt } from "../syntax-findings.js";
import type { Traits } from "../traits.js";

export interface Surroundings {
  /** Whether text before the card has been reported, which may be its spoiled BEGIN. */
  followsText: boolean;
  endsInput: boolean;
  /** Whether a byte order mark has been reported with the encoding. */
  isUtf16: boolean;
  /** Whether the card is the escaped value of an AGENT, which may end without a line break. */
  isEscaped: boolean;
}

export function checkDelimiters(
  { first, begins, indent, lines, end }: CardLines,
  around: Surroundings,
  context: CardContext,
): void {
  const { grammar, folding, mayEndAbruptly } = context.dialect;
  const opening = unfold(first, "drop");
  if (begins !== "at VERSION") {
    const line = unfold(first, folding);
    const start =
      (begins === "inside AGENT" && tolerant.agent.parse(line.text, line.start, line.end)?.cardStart) || line.start;
    checkDelimiter(line, start, grammar.begin_line, "BEGIN:VCARD", around, context);
  } else if (!around.followsText)
    context.report({ code: "missing-begin", message: "the card has no BEGIN:VCARD", rule: "vcard" }, spanIn(opening));

  const [second] = lines;
  if (
    indent > 0 &&
    second &&
    first.text[first.start] !== " " &&
    first.text[first.start] !== "\t" &&
    first.column === 1
  ) {
    const span = { start: { line: second.number, column: 1 }, end: { line: second.number, column: second.column } };
    context.report(
      {
        code: "indented-card",
        message: "white space at the start of a line folds it onto the line before",
        hint: "remove the indentation",
      },
      span,
    );
  }

  if (!end) {
    if (context.unreadNames?.has("END")) return;
    const severity = mayEndAbruptly && around.endsInput && context.depth === 0 ? "warning" : "error";
    context.report(
      {
        code: "missing-end",
        severity,
        message: "the card has no END:VCARD",
        hint: "add it after the card's last line",
        rule: "vcard",
      },
      spanIn(opening),
    );
    return;
  }
  const last = unfold(end, folding);
  const isWellFormed = checkDelimiter(last, last.start, grammar.end_line, "END:VCARD", around, context);
  if (isWellFormed && !end.isEnded && !around.isEscaped && (!mayEndAbruptly || end.end < end.text.length)) {
    const closing = unfold(end, "drop");
    context.report(
      {
        code: "missing-line-break",
        message: "END:VCARD must be followed by a line break",
        rule: "vcard",
        expected: ["CRLF"],
      },
      spanIn(closing, closing.end),
    );
  }
}

function checkDelimiter(
  line: LogicalLine,
  from: number,
  production: Production<unknown>,
  proper: string,
  { isUtf16 }: Surroundings,
  context: CardContext,
): boolean {
  const { text, end } = line;
  let start = from;
  if (text[start] === BYTE_ORDER_MARK) {
    if (!isUtf16)
      context.report(
        {
          code: "byte-order-mark",
          message: "a byte order mark stands before BEGIN",
          hint: "save the file as UTF-8 without one",
          rule: "vcard",
        },
        spanIn(line, start, start + 1),
      );
    start++;
  }
  if (production.parse(text, start, end) !== undefined) return true;
  const failure = production.explain(text, start, end);
  const finding: Finding = {
    code: "invalid-delimiter",
    message: `${quote(text.slice(start, end))} is not exactly ${proper}`,
    rule: "vcard",
    expected: expectedAt(failure, "line"),
  };
  // A keyword fails at its start, which would hide where the spelling goes wrong.
  let alike = 0;
  while (start + alike < end && text.charAt(start + alike).toUpperCase() === proper.charAt(alike)) alike++;
  context.report(finding, spanIn(line, Math.max(failure.offset, start + alike)));
  return false;
}

/** 2.1 allows white space round a card, 3.0 empty lines after one, and 4.0 nothing. */
export function gapFault(
  { first, firstWithSpace, firstWithFiller, firstWithText }: Gap,
  before: Traits | undefined,
  after: Traits | undefined,
): [Finding, Span] | undefined {
  const isLenient = (before ?? after)?.betweenCards === "white space";
  const line = firstWithText ?? firstWithFiller ?? (isLenient ? undefined : firstWithSpace);
  if (line) {
    const isMark = textOf(line) === BYTE_ORDER_MARK;
    const finding: Finding = {
      code: isMark ? "byte-order-mark" : "text-outside-card",
      message: `${isMark ? "a byte order mark" : quote(textOf(line))} stands outside any card`,
      rule: "vcard-entity",
      ...(firstWithText ? { skipped: true } : { hint: "remove it" }),
    };
    return [finding, spanIn(line)];
  }
  if (isLenient || before?.betweenCards === "empty lines") return undefined;
  const message = `an empty line cannot stand ${before ? "after a 4.0 card" : "before the first card"}`;
  return [{ code: "empty-line", message, hint: "remove it", rule: "vcard-entity" }, spanIn(first)];
}

export function lineBreakFault({ text }: OddLineBreak): Finding {
  const name = text === "\n" ? "LF" : text === "\r" ? "CR" : "CR CR LF";
  return {
    code: "invalid-line-ending",
    message: `lines must end with CRLF, and this one ends with ${name}`,
    hint: "convert all line ends to CRLF",
    rule: "contentline",
    expected: ["CRLF"],
  };
}
