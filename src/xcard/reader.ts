// The one reader behind parseXCard and parseXCardStream: chunks go in, and cards come out as they end.

import { rfc } from "../diagnostics/codes/entry.js";
import type { Finding } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import { resolveOptions, type ParseOptions } from "../read/options.js";
import type { ParseResult } from "../read/parse.js";
import type { StreamItem } from "../read/reader.js";
import { resolveLimits } from "../source/limits.js";
import { refusal } from "../structured/card-builder.js";
import { collect } from "../structured/collect.js";
import { CardFinder } from "./card-finder.js";
import { XmlDecoder } from "./decoder.js";
import { Passage } from "./passage.js";
import { FatalFault, XmlScanner } from "./xml-scanner.js";

/** Bytes are decoded, and the limits checked, at least this often. */
const LONGEST_PIECE = 2 ** 16;

/** Reads all cards of an xCard document. It never throws on bad input. */
export function parseXCard(input: string | Uint8Array, options: ParseOptions = {}): ParseResult {
  const items: StreamItem[] = [];
  const reader = new XCardReader(options, (item) => items.push(item));
  reader.write(input);
  reader.end();
  return collect(items);
}

export class XCardReader {
  /** Whether the document has ended, or a fault has ended it. */
  isDone = false;
  readonly #passage = new Passage();
  readonly #decoder: XmlDecoder;
  readonly #finder: CardFinder;
  readonly #scanner: XmlScanner;
  /** The parser holds a text until its end, even in a card that is skipped. */
  readonly #longestText: number;

  constructor(options: ParseOptions, emit: (item: StreamItem) => void) {
    const settings = resolveOptions(options);
    this.#decoder = new XmlDecoder(settings.charset);
    this.#finder = new CardFinder(this.#passage, settings, emit);
    this.#scanner = new XmlScanner(this.#passage, this.#finder);
    this.#longestText = Math.max(settings.limits.cardSize, resolveLimits(undefined).cardSize);
  }

  write(chunk: string | Uint8Array): void {
    this.#untilFault(() => {
      for (let at = 0; at < chunk.length;) {
        const isInPair = typeof chunk === "string" && (chunk.codePointAt(at + LONGEST_PIECE - 1) ?? 0) > 0xffff;
        const end = at + LONGEST_PIECE + Number(isInPair);
        this.#scan(
          typeof chunk === "string" ? chunk.slice(at, end) : this.#decoder.decode(chunk.subarray(at, end), false),
        );
        at = end;
      }
    });
  }

  end(): void {
    this.#untilFault(() => {
      this.#scan(this.#decoder.decode(new Uint8Array(), true));
      this.#scanner.end();
      this.#finder.end();
      this.isDone = true;
    });
  }

  #untilFault(read: () => void): void {
    if (this.isDone) return;
    try {
      read();
    } catch (error) {
      if (!(error instanceof FatalFault)) throw error;
      this.isDone = true;
      this.#finder.end(refusal(error.finding, this.#passage.spanOf(error.where)));
    }
  }

  #scan(text: string): void {
    if (text === "") return;
    const { unknownLabel, encoding } = this.#decoder;
    if (unknownLabel !== undefined && this.#passage.end === 0) {
      const message = `no encoding is named ${quote(unknownLabel)}, so the document is read as UTF-8`;
      this.#finder.report(
        { code: "unknown-charset", severity: "error", message, spec: rfc(6351, "8.2") },
        { start: 0, end: 0 },
      );
    }
    const stray = text.isWellFormed() ? -1 : text.search(/\p{Cs}/u);
    this.#scanner.write(stray < 0 ? text : text.slice(0, stray));
    const { end } = this.#passage;
    if (stray >= 0) {
      const message = `the XML is not well formed: this is not a character in ${encoding.toUpperCase()}`;
      const hint = "save the document as UTF-8, or declare its encoding";
      throw new FatalFault({ code: "malformed-xml", message, hint }, { start: end, end: end + 1 });
    }
    this.#keepWithinLimits(end);
  }

  #keepWithinLimits(end: number): void {
    const { settled } = this.#scanner;
    this.#finder.checkSize(end);
    if (!this.#finder.isInCard && settled > this.#passage.start) this.#passage.cutAt(settled);
    if (end - settled <= this.#longestText) return;
    const finding: Finding = {
      code: "limit-exceeded",
      message: `no tag follows within ${this.#longestText} characters, and the input was read no further`,
    };
    throw new FatalFault(finding, { start: settled, end: settled });
  }
}
