// A program that ends its lines with CRLF and escapes nothing leaves the line breaks of a value as LF alone.

import { isDelimiterName, isExtensionName } from "../../model/index.js";
import type { Line } from "../../source/index.js";
import type { CardContext } from "../context.js";
import type { ContentLine } from "./content-line.js";

export function followsBareLineFeed({ from }: Line, { environment: { text, offset }, depth }: CardContext): boolean {
  return depth === 0 && text[from - offset - 1] === "\n" && text[from - offset - 2] !== "\r";
}

/** Whether people write it on several lines, and it may be unfinished: a note, a label, or an address that lacks components. */
export function mayBeUnfinished(open: ContentLine): boolean {
  const { name } = open.head;
  return (
    name === "NOTE" ||
    name === "LABEL" ||
    (name === "ADR" && open.line.text.slice(open.valueStart, open.line.end).split(";", 7).length < 7)
  );
}

/** Whether `line`, which may parse as `content`, is the next line of the text of `open`. */
export function continuesText(
  open: ContentLine,
  line: Line,
  content: ContentLine | undefined,
  context: CardContext,
): boolean {
  const { text, offset } = context.environment;
  if (!followsBareLineFeed(line, context) || !holdsText(open) || (content && isSurelyProperty(content))) return false;
  // An empty line is part of the text only once the text goes on, or ends with it.
  const isEmptyAndOpen = line.end === line.start && text[line.from - offset] === "\n";
  return !isEmptyAndOpen && isCrlfCard(text);
}

const textTypes = new Set(["text", "text-list", "name", "address", "unknown"]);

function holdsText({ head: { name, form, choice }, agent }: ContentLine): boolean {
  return form !== "base64" && textTypes.has(choice.type) && !agent && !isDelimiterName(name);
}

function isSurelyProperty({ head: { name, plan, cst, isStrict } }: ContentLine): boolean {
  return (
    plan !== undefined ||
    isDelimiterName(name) ||
    isExtensionName(name) ||
    (isStrict && cst.group?.includes(".") === false)
  );
}

/** By its first line, and the one before its last. */
function isCrlfCard(text: string): boolean {
  return text[text.indexOf("\n") - 1] === "\r" && text[text.lastIndexOf("\n", text.length - 2) - 1] === "\r";
}
