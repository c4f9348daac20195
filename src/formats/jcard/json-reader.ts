// Reads a JSON document card by card, within the limits.

import { jcard } from "../../../generated/jcard.js";
import type { Production } from "../../../generated/runtime.js";
import { rfc, type Finding, type Span } from "../../diagnostics/index.js";
import {
  resolveOptions,
  type ParseOptions,
  type ParseResult,
  type Settings,
  type StreamItem,
} from "../../read/index.js";
import {
  BYTE_ORDER_MARK,
  encodeWithStrays,
  guessAbout,
  SHORTEST_FORCED_CUT,
  STRAY_BYTES,
  withStraysAsWindows1252,
  type CardLimit,
} from "../../source/index.js";
import {
  DocumentDecoder,
  Passage,
  pastLimit,
  readDocument,
  faultItem,
  tooDeep,
  type DocumentReader,
  type DocumentReaderClass,
  type Extent,
} from "../structured/index.js";
import { JsonCutter, type Piece } from "./json-cutter.js";
import { explainJson, toJsonText, type Json } from "./json.js";

/** The JSON text that a card stands in. */
export interface JsonSource {
  text: string;
  spanOf: (where: Extent) => Span;
}

/** What a format makes of the JSON. */
export interface JsonFormat {
  /** Reads the whole document, or one item of its array of cards. */
  read(json: Json, source: JsonSource, settings: Settings): StreamItem[];
  /** The fault of an empty array. */
  noCard: Finding;
}

/** Reads JSON text, its bytes, or what `JSON.parse` made of it. */
export function parseJson(format: JsonFormat, input: unknown, options: ParseOptions): ParseResult {
  const text = typeof input === "string" || input instanceof Uint8Array ? input : toJsonText(input);
  if (text !== undefined) return readDocument(readerOf(format), text, options);
  return { cards: [], ...faultItem(tooDeep, new Passage().spanOf({ start: 0, end: 0 })) };
}

export function readerOf(format: JsonFormat): DocumentReaderClass {
  return JsonReader.bind(undefined, format);
}

const productions: Record<Piece["kind"], Production<Json | boolean>> = {
  document: jcard.json_text,
  "first item": jcard.json_first_item,
  "next item": jcard.json_next_item,
  rest: jcard.json_end,
};

/** A property has its array, its name, its parameters, its type and a value. */
const NODES_OF_A_PROPERTY = 6;

class JsonReader implements DocumentReader {
  isDone = false;
  readonly #settings: Settings;
  readonly #passage = new Passage();
  readonly #cutter: JsonCutter;
  #decoder: DocumentDecoder | undefined;
  /** A piece past a limit, whose text is not kept. */
  #skipped: Piece | undefined;

  constructor(
    private readonly format: JsonFormat,
    options: ParseOptions,
    private readonly emit: (item: StreamItem) => void,
  ) {
    this.#settings = resolveOptions(options);
    this.#cutter = new JsonCutter({
      cut: (piece, end) => {
        this.#read(piece, end);
      },
      tooDeep: (start) => {
        this.#stop(faultItem(tooDeep, this.#passage.spanOf({ start, end: start + 1 })));
      },
    });
  }

  write(chunk: string | Uint8Array): void {
    if (typeof chunk === "string") this.#scan(chunk);
    else this.#scan((this.#decoder ??= new DocumentDecoder(this.#settings.charset)).decode(chunk, false));
  }

  end(): void {
    this.#scan(this.#decoder?.decode(new Uint8Array(), true) ?? "");
    if (!this.isDone) this.#read(this.#cutter.piece, this.#passage.end);
  }

  #scan(text: string): void {
    const passage = this.#passage;
    passage.append(text);
    this.#cutter.write(text);
    // A CR at the end may be half of a line break.
    if (!this.isDone && this.#skips(this.#cutter.piece, passage.end))
      passage.cutAt(passage.end - Number(passage.slice(passage.end - 1) === "\r"));
  }

  #stop(fault: StreamItem): void {
    this.isDone = true;
    this.#cutter.stop();
    this.emit(fault);
  }

  /** Whether the piece, as far as `end`, is past a limit. That is reported once. */
  #skips(piece: Piece, end: number): boolean {
    const limit = piece === this.#skipped ? undefined : this.#limitPassedBy(piece, end);
    if (limit) {
      const start = piece.firstString ?? piece.valueStart ?? end - 1;
      this.#skipped = piece;
      this.emit(faultItem(pastLimit(limit, this.#settings.limits), this.#passage.spanOf({ start, end: start + 1 })));
    }
    return piece === this.#skipped;
  }

  #limitPassedBy({ valueStart, nodes, properties }: Piece, end: number): CardLimit | undefined {
    const { limits } = this.#settings;
    // VERSION stands among the properties, and does not count.
    if (properties > limits.properties + 1) return "properties";
    if (nodes > limits.values + (properties + 1) * NODES_OF_A_PROPERTY) return "values";
    return end - (valueStart ?? end) > limits.cardSize + SHORTEST_FORCED_CUT ? "cardSize" : undefined;
  }

  #read(piece: Piece, end: number): void {
    const isSkipped = this.#skips(piece, end);
    const passage = this.#passage.cutAt(end);
    if (isSkipped) return;
    const source = this.#sourceOf(passage);
    // RFC 8259 §8.1 lets a parser ignore a byte order mark.
    const start = passage.start === 0 && source.text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    const production = productions[piece.kind];
    const json = production.parse(source.text, start);
    if (json === undefined) {
      const [finding, where] = explainJson(production, source.text, start);
      this.#stop(faultItem(finding, source.spanOf(where)));
    } else if (typeof json !== "boolean") {
      const isEmptyBook = piece.kind === "document" && json.kind === "array" && json.items.length === 0;
      if (isEmptyBook) this.emit(faultItem(this.format.noCard, source.spanOf(json)));
      else for (const item of this.format.read(json, source, this.#settings)) this.emit(item);
    }
  }

  /** Bytes that are not UTF-8 are read by a guess, which is reported. */
  #sourceOf(passage: Passage): JsonSource {
    const base = passage.start;
    const text = passage.slice(base);
    const spanOf: JsonSource["spanOf"] = ({ start, end }) => passage.spanOf({ start: base + start, end: base + end });
    const stray = this.#decoder?.encoding === "utf-8" && !text.isWellFormed() ? text.search(STRAY_BYTES) : -1;
    if (stray < 0) return { text, spanOf };
    const finding: Finding = {
      code: "malformed-json",
      message: "JSON must be UTF-8; the bytes that are not were read as windows-1252, which is a guess",
      hint: "if that is wrong, name the right one with the charset option or --charset",
      spec: rfc(8259, "8.1"),
      guess: guessAbout(encodeWithStrays(text)),
    };
    this.emit(faultItem(finding, spanOf({ start: stray, end: stray + 1 })));
    return { text: withStraysAsWindows1252(text), spanOf };
  }
}
