import { ALWAYS_SHORT, LONGEST_LINE, NON_ASCII, octetsIn } from "../source/index.js";

export const CRLF = "\r\n";

/** Folds a line at 75 octets, and never inside a character (RFC 6350 §3.2). */
export function fold(line: string): string {
  if (line.length <= ALWAYS_SHORT) return line;
  const isAscii = !NON_ASCII.test(line);
  let folded = "";
  let start = 0;
  for (let room = LONGEST_LINE; ; room = LONGEST_LINE - 1) {
    const end = isAscii ? start + room : endWithin(line, start, room);
    if (end >= line.length) return folded + line.slice(start);
    folded += `${line.slice(start, end)}${CRLF} `;
    start = end;
  }
}

function endWithin(line: string, start: number, room: number): number {
  let end = start;
  for (let octets = 0; end < line.length;) {
    const next = end + ((line.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
    octets += octetsIn(line, end, next);
    if (octets > room) break;
    end = next;
  }
  return end;
}

/** Ends each line with CRLF, except at the offsets given. CRs that no LF follows are a line break each. */
export function withCrlf(text: string, except?: readonly number[]): string {
  const kept = new Set(except);
  return text.replace(/\r+\n?|\n/g, (breaks, at: number) =>
    kept.has(at) ? breaks : breaks.endsWith("\n") ? CRLF : CRLF.repeat(breaks.length),
  );
}
