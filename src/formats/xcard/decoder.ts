// Turns the bytes of an XML document into text, by its byte order mark or its declaration (XML 1.0 appendix F).

import { charsetNamed, type Charset } from "../../source/index.js";
import { DocumentDecoder, streamDecoderFor, type DecodeChunk } from "../structured/index.js";

/** No declaration is longer, unless it is padded. */
const SNIFF_LENGTH = 256;

export class XmlDecoder {
  /** A declared encoding that we do not know. The document is then read as UTF-8. */
  unknownLabel: string | undefined;
  #held: number[] = [];
  #decode: DecodeChunk | undefined;
  #source = { encoding: "utf-8" };

  /** `fallback` is for a document that names no encoding. */
  constructor(private readonly fallback: Charset | undefined) {}

  get encoding(): string {
    return this.#source.encoding;
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    if (this.#decode) return this.#decode(chunk, isLast);
    const wanted = SNIFF_LENGTH - this.#held.length;
    this.#held.push(...chunk.subarray(0, wanted));
    if (chunk.length < wanted && !isLast) return "";
    const head = Uint8Array.from(this.#held);
    this.#decode = this.#choose(String.fromCharCode(...head));
    return this.#decode(head, false) + this.#decode(chunk.subarray(wanted), isLast);
  }

  #choose(head: string): DecodeChunk {
    const [, label] = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(head) ?? [];
    const isUnicode = /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF|<?\0)/.test(head);
    const charset = isUnicode || label === undefined ? undefined : charsetNamed(label);
    if (!charset || charset.name === "utf-7") this.unknownLabel = label;
    // Strings that were serialised in memory and saved as UTF-8 often still claim UTF-16.
    if (charset && !charset.name.startsWith("utf-")) {
      this.#source = { encoding: charset.name };
      return streamDecoderFor(charset);
    }
    const decoder = (this.#source = new DocumentDecoder(isUnicode || label !== undefined ? undefined : this.fallback));
    return (bytes, isLast) => decoder.decode(bytes, isLast);
  }
}
