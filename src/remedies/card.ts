// Remedies for the card as a whole: BEGIN, END, VERSION, and the properties that it must have.

import { tolerant } from "../../generated/parsers.js";
import { isError, type Diagnostic } from "../diagnostics/index.js";
import { formattedNameOf, VCard } from "../model/index.js";
import { BYTE_ORDER_MARK, NON_ASCII, skipBlanks } from "../source/index.js";
import { CRLF, extentOf, writeProperty } from "../write/index.js";
import type { Attempt, Remedy } from "./attempt.js";
import { mayBeMisread } from "./doubts.js";
import { contextOf, FaultyLine, unlessRefused } from "./faulty-line.js";

const BEGIN = `BEGIN:VCARD${CRLF}`;
const END = `END:VCARD${CRLF}`;

export const cardRemedies: Remedy<Attempt>[] = [
  { codes: ["byte-order-mark"], mend: ({ text }) => (text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : undefined) },
  { codes: ["invalid-delimiter"], mend: respellDelimiters },
  { codes: ["indented-card"], mend: removeMargin },
  { codes: ["missing-begin"], mend: ({ text }) => BEGIN + text },
  { codes: ["missing-line-break"], mend: ({ text }) => text + CRLF },
  { codes: ["missing-end"], mend: addEnd },
  { codes: ["empty-line"], mend: removeEmptyLines },
  { codes: ["invalid-version"], mend: trimVersion },
  { codes: ["repeated-version"], mend: removeRepeatedVersions },
  { codes: ["misplaced-version"], mend: moveVersionUp },
  { codes: ["missing-version"], mend: addVersion },
  { codes: ["missing-property"], mend: addNames },
];

function withLineBreak(text: string): string {
  return text.endsWith(CRLF) ? text : text + CRLF;
}

/** Adds END, except to a distribution list (X-DL): the BEGIN that follows may be that of a member. */
function addEnd({ text, card }: Attempt): string | undefined {
  return card.get("X-DL") ? undefined : withLineBreak(text) + END;
}

/** The lines, each with its line break. */
function physicalLines(text: string): string[] {
  return text.split(/(?<=\n)/);
}

function editLines(text: string, faults: Diagnostic[], edit: (line: string) => string): string {
  const numbers = new Set(faults.map(({ start }) => start.line));
  return physicalLines(text)
    .map((line, index) => (numbers.has(index + 1) ? edit(line) : line))
    .join("");
}

function afterBegin(text: string, line: string): string {
  return text.replace(/\r\n(?![ \t])/, () => CRLF + line);
}

/** Rewrites BEGIN and END. One with a group or a parameter is left alone, since that text would be lost. */
function respellDelimiters({ text }: Attempt, faults: Diagnostic[]): string {
  return editLines(text, faults, (line) => {
    const content = line.replace(CRLF, "");
    if (content.includes(";") || content.includes(".")) return line;
    return tolerant.begin.parse(content) ? BEGIN : tolerant.end.parse(content) ? END : line;
  });
}

/** Removes the margin of the first block, for as long as the lines have it, and any further indent of a property. */
function removeMargin({ text, origin }: Attempt, [fault]: Diagnostic[]): string {
  const from = (fault?.start.line ?? 0) - 1;
  const starts = new Set(origin.extents.filter((_, at) => at % 2 === 0));
  let margin = fault ? fault.end.column - 1 : 0;
  let offset = 0;
  const lines = physicalLines(text).map((line, index) => {
    const indent = skipBlanks(line, 0, line.length);
    const startsProperty = starts.has(offset);
    offset += line.length;
    if (index < from) return line;
    if (startsProperty || indent < margin) margin = startsProperty ? indent : 0;
    return line.slice(margin);
  });
  return lines.join("");
}

/** Removes each run of empty lines. Only the first line of a run has a diagnostic. */
function removeEmptyLines({ text }: Attempt, faults: Diagnostic[]): string {
  const firsts = new Set(faults.map(({ start }) => start.line));
  let isInRun = false;
  return physicalLines(text)
    .filter((line, index) => {
      isInRun = line === CRLF && (isInRun || firsts.has(index + 1));
      return !isInRun;
    })
    .join("");
}

function trimVersion({ text, card }: Attempt, faults: Diagnostic[]): string {
  return editLines(text, faults, (line) =>
    tolerant.version.parse(line)?.trim() === card.version ? line.replace(/:[^:]*$/, `:${card.version}${CRLF}`) : line,
  );
}

/** Removes a repeated VERSION, unless N or FN repeats too: then it may be the start of another card. */
function removeRepeatedVersions({ text, card }: Attempt, faults: Diagnostic[]): string | undefined {
  if (card.getAll("N").length > 1 || card.getAll("FN").length > 1) return undefined;
  return editLines(text, faults, (line) => (line.toUpperCase() === `VERSION:${card.version}${CRLF}` ? "" : line));
}

function moveVersionUp({ text }: Attempt, [fault]: Diagnostic[]): string | undefined {
  if (!fault) return undefined;
  const lines = physicalLines(text);
  const moved = lines.splice(fault.start.line - 1, fault.end.line - fault.start.line + 1);
  return afterBegin(lines.join(""), withLineBreak(moved.join("")));
}

/** Adds the guessed VERSION, but only if the card conforms to it otherwise. */
function addVersion({ text, card, diagnostics }: Attempt): string | undefined {
  const [, otherError] = diagnostics.filter(isError);
  const lacksNames = card.version === "3.0" && !card.get("FN") && !card.get("N");
  return otherError || lacksNames ? undefined : afterBegin(text, `VERSION:${card.version}${CRLF}`);
}

/** Adds a missing FN, and in 3.0 an empty N. Splitting FN into components would be a guess. */
function addNames(attempt: Attempt): string | undefined {
  const { text, card, origin } = attempt;
  const missing = new VCard(card.version);
  const name = card.version === "2.1" || card.get("FN") ? undefined : certainNameOf(attempt);
  if (name) missing.add("FN", name);
  if (card.version === "3.0" && !card.get("N")) missing.add("N", {});
  const lines = unlessRefused(() => missing.properties.map((property) => writeProperty(property, card)).join(""));
  return lines ? withLineBreak(text.slice(0, origin.endLine)) + lines + text.slice(origin.endLine) : undefined;
}

/** A value for FN, or undefined if it would come from a line that may have been misread. */
function certainNameOf(attempt: Attempt): string | undefined {
  const { text, card, origin } = attempt;
  const context = contextOf(attempt);
  const name = formattedNameOf(card);
  if (name === undefined || name.includes("\uFFFD") || (context.isInputInDoubt && NON_ASCII.test(name)))
    return undefined;
  const certain = card.properties.filter((property, index) => {
    const line = FaultyLine.from(text.slice(...extentOf(origin, index)), property, context);
    return line && !mayBeMisread(line);
  });
  return formattedNameOf(new VCard(card.version, certain)) === name ? name : undefined;
}
