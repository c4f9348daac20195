// Writes quoted-printable (RFC 2045 §6.7) so that no continuation line can be mistaken for a content line.

import { tolerant } from "../../generated/parsers.js";
import { LONGEST_LINE } from "../source/index.js";
import { CRLF } from "./fold.js";

/** A backslash is encoded too, so that it cannot escape the semicolon after a component. */
const NEEDS_ENCODING = /[^ -<>-[\]-~]+/g;

export function encodeQuotedPrintable(text: string): string {
  return text.replace(NEEDS_ENCODING, (run) => encodeURIComponent(run.replace(/\r?\n/g, CRLF)).replaceAll("%", "="));
}

function encodeAscii(character: string): string {
  return `=${character.charCodeAt(0).toString(16).toUpperCase()}`;
}

/** Encodes a final space, which readers would strip as padding. */
export function withoutPadding(encoded: string): string {
  return encoded.endsWith(" ") ? encoded.slice(0, -1) + encodeAscii(" ") : encoded;
}

/** The units that a soft break must not split: a line break, the bytes of one character, an escaped semicolon. */
const UNIT = /=0D=0A|=..(?:=[89AB].)*|\\;|./y;

/** Breaks an encoded value that starts after `taken` octets of its line. */
export function withSoftBreaks(encoded: string, taken: number): string {
  let lines = "";
  let start = 0;
  for (let isFirst = true; isFirst || start < encoded.length; isFirst = false) {
    const isDisguised = !isFirst && mayPassForALine(encoded.slice(start, start + LONGEST_LINE));
    const lead = isDisguised ? encodeAscii(encoded.charAt(start++)) : "";
    const end = endWithin(encoded, start, LONGEST_LINE - (isFirst ? taken : lead.length));
    lines += lead + encoded.slice(start, end) + (end < encoded.length ? `=${CRLF}` : "");
    start = end;
  }
  return lines;
}

function endWithin(encoded: string, start: number, room: number): number {
  if (encoded.length - start <= room) return encoded.length;
  let end = start;
  UNIT.lastIndex = start;
  while (UNIT.test(encoded) && UNIT.lastIndex - start < room) end = UNIT.lastIndex;
  return end;
}

const delimiters = [tolerant.begin, tolerant.end, tolerant.agent, tolerant.version];

/** Whether a reader could mistake a line with this start for a fold, a property, BEGIN or END. */
function mayPassForALine(text: string): boolean {
  if (text.startsWith(" ") || tolerant.leading_name.parse(text) !== undefined) return true;
  return text.includes(":") && delimiters.some((production) => production.parse(text) !== undefined);
}
