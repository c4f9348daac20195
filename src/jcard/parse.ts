import { rfc } from "../diagnostics/codes/entry.js";
import type { Finding } from "../diagnostics/diagnostic.js";
import { resolveOptions, type ParseOptions, type Settings } from "../read/options.js";
import type { ParseResult } from "../read/parse.js";
import type { StreamItem } from "../read/reader.js";
import { fromWindows1252 } from "../source/charsets.js";
import { InputDecoder } from "../source/input-decoder.js";
import { LineIndex } from "../source/line-index.js";
import { STRAY_BYTES, strayByteOf } from "../source/utf8.js";
import { refusal, tooDeep } from "../structured/card-builder.js";
import { collect } from "../structured/collect.js";
import { parseJson, toJsonText } from "./json.js";
import { readCard, type Source } from "./read-card.js";

/** Half of the longest string that V8 can hold. */
const LONGEST_INPUT = 2 ** 28;

const NOWHERE = { start: 0, end: 0 };

/**
 * Reads one jCard or an array of them, from JSON text, its bytes, or what `JSON.parse` made of it.
 * Positions in parsed JSON are those of its `JSON.stringify`. It never throws on bad input.
 */
export function parseJCard(input: unknown, options: ParseOptions = {}): ParseResult {
  const settings = resolveOptions(options);
  if (input instanceof Uint8Array) return collect(readBytes(input, settings));
  const text = typeof input === "string" ? input : toJsonText(input);
  return collect(text === undefined ? [refusal(tooDeep, sourceOf("").spanOf(NOWHERE))] : readText(text, settings));
}

function sourceOf(text: string): Source {
  let lines: LineIndex | undefined;
  const positionAt = (offset: number) => (lines ??= new LineIndex(text)).positionAt(offset);
  return { text, spanOf: ({ start, end }) => ({ start: positionAt(start), end: positionAt(end) }) };
}

function readBytes(bytes: Uint8Array, settings: Settings): StreamItem[] {
  if (bytes.length > LONGEST_INPUT) {
    const message = `this JSON text has more than ${LONGEST_INPUT} bytes, and was not read`;
    return [refusal({ code: "limit-exceeded", message }, sourceOf("").spanOf(NOWHERE))];
  }
  const text = new InputDecoder().decode(bytes, true);
  if (text.isWellFormed()) return readText(text, settings);
  const inCharset = settings.charset?.decode(bytes);
  if (inCharset !== undefined) return readText(inCharset, settings);

  const start = text.search(STRAY_BYTES);
  const finding: Finding = {
    code: "malformed-json",
    message: "JSON must be UTF-8; the bytes that are not were read as windows-1252, which is a guess",
    spec: rfc(8259, "8.1"),
  };
  const guessed = text.replace(STRAY_BYTES, (stray) => fromWindows1252(strayByteOf(stray)));
  return [refusal(finding, sourceOf(text).spanOf({ start, end: start + 1 })), ...readText(guessed, settings)];
}

function readText(text: string, settings: Settings): StreamItem[] {
  const source = sourceOf(text);
  const json = parseJson(text);
  if (json.kind === "fault") return [refusal(json.finding, source.spanOf(json))];
  const cards = json.kind === "array" && json.items[0]?.kind !== "string" ? json.items : [json];
  if (cards.length > 0) return cards.map((card) => readCard(card, source, settings));
  return [
    refusal({ code: "no-card", message: "this array holds no jCard", spec: rfc(7095, "3.2") }, source.spanOf(json)),
  ];
}
