// The comments of a rule that hold a number. They state what the ABNF leaves open, such as the range of an hour.

import type { Requirement } from "../report.js";
import type { Fragment } from "./find-fragments.js";
import { commentOf, isComment } from "./notation.js";

export interface Comment extends Requirement {
  /** Whether it starts on a line of its own, so that only layout says which rule it is about. */
  standsAlone: boolean;
}

const NUMBER = /\d|\b(zero|two|twice|three|four|five|six|seven|eight|nine|ten|eleven|twelve|hundred)\b/i;
/** Numbers that name something: a document, a place in one, or a character set. */
const CITATION =
  /\b(RFCs?|ISO|BCP|STD|UTF|UN M\.|sect?ions?|appendix|figure|table|errat\w+|pages?)[\s-]*[A-Z]?(\.?\d)+(-\d+)?( through [\d-]+)?|\[[\w.-]*\](?<!\[\d+(\.\.|-)\d+\])|\{[^}]*\}|%[xdb][\w.-]+|\b[a-z]+\d+\b/gi;

/** A comment starts beside an element or above the rule, and takes in the lines of comment below it. */
export function commentsOf({ heading, lines, section }: Fragment): Comment[] {
  const comments: Comment[] = [];
  let open: Comment | undefined;
  for (const line of [...heading, ...lines]) {
    const text = commentOf(line)?.replace(/^;+/, "").trim();
    if (!isComment(line)) open = undefined;
    if (!text) continue;
    if (open) open.text += ` ${text}`;
    else comments.push((open = { text, section, line: line.number, standsAlone: isComment(line) }));
  }
  return comments.filter(({ text }) => NUMBER.test(text));
}

/** The numbers of a comment that bound something, in their order. */
export function boundsIn(text: string): string[] {
  const numbers = text.replace(CITATION, "").match(/(?<!\d\s?|[a-z])-\d+|\d+/g) ?? [];
  return numbers.map((number) => BigInt(number).toString());
}
