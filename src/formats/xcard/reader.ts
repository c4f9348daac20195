import { quote, rfc, type Finding } from "../../diagnostics/index.js";
import { resolveOptions, type ParseOptions, type ParseResult, type StreamItem } from "../../read/index.js";
import { resolveLimits } from "../../source/index.js";
import { Passage, readDocument, faultItem, type DocumentReader } from "../structured/index.js";
import { CardFinder } from "./card-finder.js";
import { XmlDecoder } from "./decoder.js";
import { FatalFault, XmlScanner } from "./xml-scanner.js";

/** Reads all cards of an xCard document. It never throws on bad input. */
export function parseXCard(input: string | Uint8Array, options: ParseOptions = {}): ParseResult {
  return readDocument(XCardReader, input, options);
}

export class XCardReader implements DocumentReader {
  isDone = false;
  readonly #passage = new Passage();
  readonly #decoder: XmlDecoder;
  readonly #finder: CardFinder;
  readonly #scanner: XmlScanner;
  /** A limit on the text between two tags, which the parser buffers even in a skipped card. */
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
      this.#scan(typeof chunk === "string" ? chunk : this.#decoder.decode(chunk, false));
    });
  }

  end(): void {
    this.#untilFault(() => {
      this.#scan(this.#decoder.decode(new Uint8Array(), true));
      this.#scanner.end();
      this.#finder.end();
    });
  }

  #untilFault(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof FatalFault)) throw error;
      this.isDone = true;
      this.#finder.end(faultItem(error.finding, this.#passage.spanOf(error.where)));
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
