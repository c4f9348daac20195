// What the parameters of a head stand for, in whichever version's words they are written.

import { tolerant } from "../../../generated/parsers.js";
import { isDelimiterName, registeredProperties } from "../../model/index.js";
import { unfold, type Line } from "../../source/index.js";
import type { HeadNode, ParamNode } from "../dialects.js";
import { keywordOf } from "./keyword.js";

const encodings = new Map<string, "quoted-printable" | "base64" | undefined>([
  ["quoted-printable", "quoted-printable"],
  ["base64", "base64"],
  ["b", "base64"],
  ["7bit", undefined],
  ["8bit", undefined],
]);

export function isKnownEncoding(value: string): boolean {
  return encodings.has(keywordOf(value));
}

/** Nothing for an ENCODING that leaves the value as it is. */
export function encodingNamed(value: string): "quoted-printable" | "base64" | undefined {
  return encodings.get(keywordOf(value));
}

const uriWords = new Set(["url", "content-id", "cid"]);

/** A parameter's name in lower case. For one that has none, the name that its value implies. */
export function roleOf({ name, values }: ParamNode): string {
  const written = keywordOf(name);
  if (written) return written;
  const value = keywordOf(values[0] ?? "");
  if (value !== "b" && encodings.has(value)) return "encoding";
  if (value === "inline" || uriWords.has(value)) return "value";
  return value === "utf-8" ? "charset" : "type";
}

/** What VALUE says, in the words of 3.0 and 4.0. */
export function valueTypeIn(param: ParamNode | undefined): string | undefined {
  const [value] = param?.values ?? [];
  const written = value && keywordOf(value);
  if (written === undefined || written === "inline") return undefined;
  return uriWords.has(written) ? "uri" : written;
}

/** For a look at a whole card before its version is known. */
export function looseHeadsOf(lines: readonly Line[]): HeadNode[] {
  return lines.flatMap((line) => {
    const { text, start, end } = unfold(line, "drop");
    return tolerant.line.parse(text, start, end) ?? [];
  });
}

/** Whether a line starts with an upper-case known or X- name, perhaps in a group, and then `;` or `:`. */
export function hasPlainName(text: string, start: number, end: number): boolean {
  const name = tolerant.leading_name.parse(text, start, end);
  return name !== undefined && (name.startsWith("X-") || registeredProperties.has(name) || isDelimiterName(name));
}
