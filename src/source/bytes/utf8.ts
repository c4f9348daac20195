// UTF-8 that loses nothing. A byte that is not part of a character is carried as the lone surrogate
// U+DC00 + byte, so that its line can be decoded again once its character set is known.

import { fromUnits } from "../../values/index.js";

/** Not fatal, since an exception costs more than reading a card. */
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();
const STRAY_BASE = 0xdc00;

/** With the `u` flag, half of a proper surrogate pair does not match. */
export const STRAY_BYTES = /[\uDC80-\uDCFF]/gu;

export function decodeKeepingStrays(bytes: Uint8Array): string {
  const text = decoder.decode(bytes);
  return text.includes("\uFFFD") ? decodeSlowly(bytes) : text;
}

/** The exact reverse of `decodeKeepingStrays`. */
export function encodeWithStrays(text: string): Uint8Array {
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  let done = 0;
  const encodeUpTo = (end: number) =>
    (length += encoder.encodeInto(text.slice(done, end), bytes.subarray(length)).written);
  for (let at = 0; at < text.length; at++) {
    const byte = strayByteAt(text, at);
    if (byte < 0) continue;
    if (at > done) encodeUpTo(at);
    bytes[length++] = byte;
    done = at + 1;
  }
  encodeUpTo(text.length);
  return bytes.slice(0, length);
}

/** The byte that is carried at an offset, or -1 for part of a character. */
export function strayByteAt(text: string, at: number): number {
  const byte = text.charCodeAt(at) - STRAY_BASE;
  const isSecondHalf = at > 0 && (text.charCodeAt(at - 1) & 0xfc00) === 0xd800;
  return byte >= 0x80 && byte <= 0xff && !isSecondHalf ? byte : -1;
}

/** How many bytes at the end start a character that the next chunk may complete. */
export function unfinishedLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (!isContinuation(byte)) return lengthFromLead(byte) > back ? back : 0;
  }
  return 0;
}

/** The length of part of a text in UTF-8. */
export function octetsIn(text: string, start: number, end: number): number {
  let octets = end - start;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x80) continue;
    if (code >= 0xd800 && code < STRAY_BASE) {
      octets += 2;
      at++;
    } else if (code < STRAY_BASE || code >= 0xe000) {
      octets += code < 0x800 ? 1 : 2;
    }
  }
  return octets;
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

function lengthFromLead(byte: number): number {
  return byte < 0xc2 || byte > 0xf4 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

const SMALLEST_OF_LENGTH = [0, 0, 0x80, 0x800, 0x10000];

/** The code point that starts at `at`, or -1 (RFC 3629 §4). */
function codePointAt(bytes: Uint8Array, at: number, length: number): number {
  let point = (bytes[at] ?? 0) & (0xff >> (length + 1));
  for (let index = 1; index < length; index++) {
    const byte = bytes[at + index] ?? 0;
    if (!isContinuation(byte)) return -1;
    point = (point << 6) | (byte & 0x3f);
  }
  const isSurrogate = point >= 0xd800 && point < 0xe000;
  return point < (SMALLEST_OF_LENGTH[length] ?? 0) || point > 0x10ffff || isSurrogate ? -1 : point;
}

function decodeSlowly(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at] ?? 0;
    const length = lengthFromLead(byte);
    const point = length > 1 ? codePointAt(bytes, at, length) : byte < 0x80 ? byte : -1;
    if (point > 0xffff) units[count++] = 0xd7c0 + (point >> 10);
    units[count++] = point < 0 ? STRAY_BASE + byte : point > 0xffff ? 0xdc00 + (point & 0x3ff) : point;
    at += point < 0 ? 1 : length;
  }
  return fromUnits(units.subarray(0, count));
}

/** The octets at which a line should be folded. */
export const LONGEST_LINE = 75;

/** A line of this many UTF-16 units is never too long, since a unit is at most three octets. */
export const ALWAYS_SHORT = LONGEST_LINE / 3;
