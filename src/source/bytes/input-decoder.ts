import { decodeUtf16, unfinishedUtf16Length } from "./utf16.js";
import { decodeKeepingStrays, unfinishedLength } from "./utf8.js";

export type InputEncoding = "utf-8" | "utf-16le" | "utf-16be";

const NO_BYTES = new Uint8Array();
const ENOUGH_TO_TELL = 4;

/** UTF-16 shows in its byte order mark, or in the zero beside each letter of BEGIN. */
function detectEncoding([a, b, c, d]: Uint8Array): InputEncoding {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return "utf-8";
}

/** Turns chunks of bytes into text, the same wherever they are cut. Byte order marks are kept. */
export class InputDecoder {
  /** Not known until the first bytes have come. */
  encoding: InputEncoding | undefined;
  #held: Uint8Array = NO_BYTES;

  decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.#held.length > 0 ? concat(this.#held, chunk) : chunk;
    if (bytes.length >= ENOUGH_TO_TELL || (isLast && bytes.length > 0)) this.encoding ??= detectEncoding(bytes);
    const ready = bytes.length - (isLast ? 0 : this.#unfinishedLength(bytes));
    // A copy, since the caller may fill the same buffer again.
    this.#held = ready < bytes.length ? Uint8Array.from(bytes.subarray(ready)) : NO_BYTES;
    if (ready === 0) return "";
    const whole = bytes.subarray(0, ready);
    return this.encoding === "utf-8" ? decodeKeepingStrays(whole) : decodeUtf16(whole, this.encoding === "utf-16le");
  }

  #unfinishedLength(bytes: Uint8Array): number {
    if (!this.encoding) return bytes.length;
    return this.encoding === "utf-8"
      ? unfinishedLength(bytes)
      : unfinishedUtf16Length(bytes, this.encoding === "utf-16le");
  }

  end(): string {
    return this.decode(NO_BYTES, true);
  }
}

function concat(a: Uint8Array, b: Uint8Array): Uint8Array {
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}
