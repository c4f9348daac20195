// Writes quoted-printable (RFC 2045 §6.7) so that no continuation line can be mistaken for a content line.

import { tolerant } from "../../generated/parsers.js";
import { LONGEST_LINE } from "../source/index.js";
import { CRLF } from "./fold.js";

/** A backslash is encoded too, so that it cannot escape the semicolon after a component. */
const NEEDS_ENCODING = /[^ -<>-[\]-~]+/g;

export function encodeQuotedPrintable(text: string): string {
  return text.replace(NEEDS_ENCODING, (run) => encodeURIComponent(run.replace(/\r?\n/g, CRLF)).replaceAll("%", "="));
}

export function encodeAscii(character: string): string {
  return `=${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

/** Encodes a final space, which readers would strip as padding. */
export function withoutPadding(encoded: string): string {
  return encoded.endsWith(" ") ? encoded.slice(0, -1) + encodeAscii(" ") : encoded;
}

/** The units that a soft break must not split: a line break, the bytes of one character, an escaped semicolon. */
const UNIT = /=0D=0A|=..(?:=[89AB].)*|\\;|./y;

/**
 * Breaks an encoded value that starts after `taken` octets of its line. The character before each soft break is
 * encoded, since Evolution sees no other soft break.
 */
export function withSoftBreaks(encoded: string, taken: number): string {
  let lines = "";
  for (let start = 0; ; taken = 0) {
    const isDisguised = taken === 0 && mayPassForALine(encoded.slice(start, start + LONGEST_LINE));
    const lead = isDisguised ? encodeAscii(encoded.charAt(start++)) : "";
    const room = LONGEST_LINE - taken - lead.length;
    if (encoded.length - start <= room) return lines + lead + encoded.slice(start);
    const { end, last } = breakWithin(encoded, start, room, taken > 0);
    lines += `${lead}${encoded.slice(start, end - last.length)}${last && encodeAscii(last)}=${CRLF}`;
    start = end;
  }
}

/** Where a line ends, and its last character if that is still to be encoded. A separator cannot be. */
function breakWithin(encoded: string, start: number, room: number, isFirst: boolean): { end: number; last: string } {
  // The first line may also end at its colon.
  let best = isFirst ? { end: start, last: "" } : undefined;
  let end = (UNIT.lastIndex = start);
  for (let unit; (unit = UNIT.exec(encoded)?.[0]) && UNIT.lastIndex - start < room;) {
    end = UNIT.lastIndex;
    if (unit.startsWith("=")) best = { end, last: "" };
    else if (!/[;,]/.test(unit) && end - start + 2 < room) best = { end, last: unit };
  }
  return best ?? { end, last: "" };
}

const delimiters = [tolerant.begin, tolerant.end, tolerant.agent, tolerant.version];

/** Whether a reader could mistake a line with this start for a fold, a property, BEGIN or END. */
function mayPassForALine(text: string): boolean {
  if (text.startsWith(" ") || tolerant.leading_name.parse(text) !== undefined) return true;
  return text.includes(":") && delimiters.some((production) => production.parse(text) !== undefined);
}
