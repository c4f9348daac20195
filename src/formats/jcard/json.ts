// JSON as a tree with offsets, and values as JSON text.

import { END_OF_INPUT, type Production } from "../../../generated/runtime.js";
import { either, quote, type Finding } from "../../diagnostics/index.js";
import { endOfCharacter } from "../../read/index.js";
import { DEEPEST_NESTING, type Extent, type Token } from "../structured/index.js";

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

/** Why a production refused a piece of JSON, and where in it. */
export function explainJson(production: Production<unknown>, text: string, start: number): [Finding, Extent] {
  const { offset, expected: all } = production.explain(text, start);
  const end = endOfCharacter(text, offset, text.length);
  const found = end > offset ? quote(text.slice(offset, end)) : END_OF_INPUT;
  const expected = all.filter((one) => one !== "white space");
  const message = `the JSON is not well formed: expected ${either(expected)}, not ${found}`;
  return [
    { code: "malformed-json", message, expected },
    { start: offset, end },
  ];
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

/** The kind of a value for a message, such as "an array". */
export function kindOf({ kind }: Json): string {
  return kind === "null" ? kind : kind === "array" || kind === "object" ? `an ${kind}` : `a ${kind}`;
}
