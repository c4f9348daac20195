// JSON text to a tree with offsets, and values back to text.

import { jcard } from "../../generated/jcard.js";
import type { Finding } from "../diagnostics/diagnostic.js";
import { END_OF_INPUT } from "../../generated/runtime.js";
import { either, quote } from "../diagnostics/wording.js";
import { endOfCharacter } from "../read/syntax-findings.js";
import { DEEPEST_NESTING, tooDeep } from "../structured/card-builder.js";
import type { Extent, Token } from "../structured/draft.js";

/** A string has its escapes undone. A number keeps its digits, which a double might not hold. */
export interface JsonScalar extends Token {
  kind: "string" | "number" | "boolean" | "null";
}

export interface JsonArray extends Extent {
  kind: "array";
  items: Json[];
}

export interface JsonObject extends Extent {
  kind: "object";
  members: { key: JsonScalar; value: Json }[];
}

export type Json = JsonScalar | JsonArray | JsonObject;

export interface JsonFault extends Extent {
  kind: "fault";
  finding: Finding;
}

export function parseJson(text: string): Json | JsonFault {
  const deep = firstTooDeep(text);
  if (deep !== undefined) return { kind: "fault", finding: tooDeep, start: deep, end: deep + 1 };
  // RFC 8259 §8.1 lets a parser ignore a byte order mark.
  const start = text.startsWith("\uFEFF") ? 1 : 0;
  const json = jcard.json_text.parse(text, start);
  if (json) return json;
  const failure = jcard.json_text.explain(text, start);
  const end = endOfCharacter(text, failure.offset, text.length);
  const found = end > failure.offset ? quote(text.slice(failure.offset, end)) : END_OF_INPUT;
  const { offset } = failure;
  const expected = failure.expected.filter((one) => one !== "white space");
  const message = `the JSON is not well formed: expected ${either(expected)}, not ${found}`;
  return { kind: "fault", finding: { code: "malformed-json", message, expected }, start: offset, end };
}

/** The grammar recurses, so the brackets are counted before it runs. */
function firstTooDeep(text: string): number | undefined {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += Number(character === "\\");
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > DEEPEST_NESTING) return at;
  }
  return undefined;
}

/** As `JSON.stringify`, but a `bigint` is a number. Nothing for a value that is nested too deep, as a cycle is. */
export function toJsonText(value: unknown, depth = 1): string | undefined {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return "null";
  if (depth > DEEPEST_NESTING) return undefined;
  const isArray = Array.isArray(value);
  const parts: string[] = [];
  for (const [key, item] of isArray ? value.entries() : Object.entries(value)) {
    if (!isArray && item === undefined) continue;
    const text = toJsonText(item, depth + 1);
    if (text === undefined) return undefined;
    parts.push(isArray ? text : `${JSON.stringify(key)}:${text}`);
  }
  return isArray ? `[${parts.join()}]` : `{${parts.join()}}`;
}

/** The text of a scalar. That of a string stands inside its quotes. */
export function tokenOf({ kind, text, start, end }: JsonScalar): Token {
  return kind === "string" ? { text, start: start + 1, end: end - 1 } : { text, start, end };
}

export function isScalar(json: Json): json is JsonScalar {
  return json.kind !== "array" && json.kind !== "object";
}

/** For messages. */
export function kindOf({ kind }: Json): string {
  return kind === "null" ? kind : kind === "array" || kind === "object" ? `an ${kind}` : `a ${kind}`;
}
