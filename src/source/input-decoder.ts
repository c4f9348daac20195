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
  #utf16: TextDecoder | undefined;

  decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.#held.length > 0 ? concat(this.#held, chunk) : chunk;
    if (bytes.length >= ENOUGH_TO_TELL || (isLast && bytes.length > 0)) this.encoding ??= detectEncoding(bytes);
    if (this.encoding && this.encoding !== "utf-8") {
      this.#held = NO_BYTES;
      this.#utf16 ??= new TextDecoder(this.encoding, { ignoreBOM: true });
      return this.#utf16.decode(bytes, { stream: !isLast });
    }
    const ready = isLast ? bytes.length : this.encoding ? bytes.length - unfinishedLength(bytes) : 0;
    // A copy, since the caller may fill the same buffer again.
    this.#held = ready < bytes.length ? Uint8Array.from(bytes.subarray(ready)) : NO_BYTES;
    return ready > 0 ? decodeKeepingStrays(bytes.subarray(0, ready)) : "";
  }

  end(): string {
    return this.encoding === "utf-8" && this.#held.length === 0 ? "" : this.decode(NO_BYTES, true);
  }
}

function concat(a: Uint8Array, b: Uint8Array): Uint8Array {
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}
