// Lines that are no property: part of a value that was written with raw line breaks, or junk.

import { quote, type Finding } from "../../diagnostics/index.js";
import { isDelimiterName, isExtensionName, registeredProperties } from "../../model/index.js";
import { spanIn, textOf, type Line, type LogicalLine } from "../../source/index.js";
import { TextBuilder } from "../../values/index.js";
import { decodeLine } from "../charset/decode-text.js";
import type { CardContext } from "../context.js";
import { expectedAt } from "../syntax-findings.js";
import type { ContentLine } from "./content-line.js";
import { isFoldedEmptyLine } from "./line-cursor.js";

/** The properties whose text people write on several lines. Junk after a phone number is no part of it. */
export function mayRunOn({ head: { name, form } }: ContentLine): boolean {
  return form !== "base64" && (name === "NOTE" || name === "LABEL" || name === "ADR" || name.startsWith("X-"));
}

/** Whether a line that has a colon is still more likely the next line of `open` than a property. */
export function isProse({ line, valueStart, head }: ContentLine, open: ContentLine, followsOddBreak: boolean): boolean {
  const { name, isStrict } = head;
  if (head.plan || name === "VERSION" || isExtensionName(name) || !mayRunOn(open)) return false;
  const value = line.text.slice(valueStart, line.end);
  // A true BEGIN or END has been cut away. "Begin: 9am" is left, and END:VCRAD.
  if (name === "BEGIN" || name === "END") return value.startsWith(" ");
  if (open.runOn) return true;
  // A line that conforms is a property, unless it is plainly a paragraph of its own.
  return isStrict ? followsOddBreak && /^(?:\/\/| )/.test(value) : name.includes(" ") || value.startsWith(" ");
}

/** The known name with which a line starts, if it looks like a property that has lost its colon. */
export function leadingName(line: LogicalLine): string | undefined {
  const [word = ""] = textOf(line).split(/[ ;=：]/, 1);
  return registeredProperties.has(word) || isDelimiterName(word) ? word : undefined;
}

export function runOnInto(
  open: ContentLine,
  line: Line,
  unfolded: LogicalLine,
  emptyLines: number,
  context: CardContext,
): void {
  if (!open.runOn) {
    const hint = context.dialect.hasEscapes
      ? "write a line break in a value as \\n"
      : "encode the line break in quoted-printable";
    const message = `the value of ${quote(open.head.name)} runs on into this line`;
    context.report({ code: "unescaped-line-break", message, hint, rule: "contentline" }, spanIn(unfolded));
  }
  const breaks = emptyLines + 1 + Number(isFoldedEmptyLine(line));
  (open.runOn ??= new TextBuilder()).add(
    "\n".repeat(breaks) + textOf(decodeLine(unfolded, line, open.head.charset, context)),
  );
  open.last = line;
}

export function reportJunk(line: LogicalLine, context: CardContext): void {
  const failure = context.dialect.grammar.line.explain(line.text, line.start, line.end);
  const isNameless = textOf(line).includes(":");
  const finding: Finding = {
    code: isNameless ? "missing-name" : "missing-colon",
    message: `${quote(textOf(line))} has no ${isNameless ? "property name" : "colon"}, and is not part of the card`,
    rule: "contentline",
    expected: expectedAt(failure, "line"),
  };
  context.report(finding, spanIn(line, failure.offset));
}
