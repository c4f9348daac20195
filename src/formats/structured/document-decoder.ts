// Turns the bytes of an XML or JSON document into text. Unlike vCard text, a document has one character set.

import { createDecoder, encodeWithStrays, InputDecoder, type Charset } from "../../source/index.js";

export type DecodeChunk = (bytes: Uint8Array, isLast: boolean) => string;

/** This much valid UTF-8, from the first character past ASCII, settles the choice. */
const SNIFF_LENGTH = 2 ** 16;

/** Bytes that are no character come out as a lone surrogate, as they do from UTF-8. */
export function streamDecoderFor(charset: Charset): DecodeChunk {
  const decoder = createDecoder(charset);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast }).replaceAll("\uFFFD", "\uD800");
}

/** Reads UTF-8 or UTF-16, and `fallback` if the bytes are neither. */
export class DocumentDecoder {
  readonly #unicode = new InputDecoder();
  #fallback: Charset | undefined;
  #chosen: { name: string; decode: DecodeChunk } | undefined;
  /** The text from the first character past ASCII, until the choice is made. */
  #held = "";

  constructor(fallback: Charset | undefined) {
    this.#fallback = fallback?.name.startsWith("utf-") ? undefined : fallback;
  }

  get encoding(): string {
    return this.#chosen?.name ?? this.#unicode.encoding ?? "utf-8";
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    const text = this.#unicode.decode(chunk, isLast);
    if (this.#chosen) return this.#chosen.decode(encodeWithStrays(text), isLast);
    const fallback = this.#fallback;
    if (!fallback || this.#unicode.encoding !== "utf-8") return text;

    const asciiEnd = this.#held ? 0 : text.search(/[\x80-\uFFFF]|$/);
    const held = (this.#held += text.slice(asciiEnd));
    const ascii = text.slice(0, asciiEnd);
    if (held.length <= SNIFF_LENGTH && !isLast) return ascii;
    this.#fallback = undefined;
    this.#held = "";
    const stray = held.search(/\p{Cs}/u);
    if (stray < 0 || stray > SNIFF_LENGTH) return ascii + held;
    this.#chosen = { name: fallback.name, decode: streamDecoderFor(fallback) };
    return ascii + this.#chosen.decode(encodeWithStrays(held), isLast);
  }
}
