// Lowers JSON to plain data, and holds it to I-JSON (RFC 7493), which `JSON.parse` does not.

import { jcard } from "../../../../generated/jcard.js";
import { quote, rfc, type Finding } from "../../../diagnostics/index.js";
import { setOwn } from "../../../model/index.js";
import { depthOf, type Json } from "../../jcard/index.js";
import { DEEPEST_NESTING, type ReportAt, type Token } from "../../structured/index.js";
import type { JsonObject, JsonValue } from "./value.js";

const FORBIDDEN = /[\p{Cs}\p{Noncharacter_Code_Point}]/gu;

/** With U+FFFD for each character that I-JSON forbids. */
export const withAllowedCharacters = (text: string) => text.replace(FORBIDDEN, "\uFFFD");

const fault = (section: string, message: string): Finding => ({
  code: "not-i-json",
  message,
  spec: rfc(7493, section),
});

export function lowerJson(json: Json, report: ReportAt): JsonValue {
  switch (json.kind) {
    case "null":
      return null;
    case "boolean":
      return json.text === "true";
    case "number":
      return lowerNumber(json, report);
    case "string":
      return lowerString(json, report);
    case "array":
      return json.items.map((item) => lowerJson(item, report));
    case "object": {
      const object: JsonObject = {};
      for (const { key, value } of json.members) {
        const name = lowerString(key, report);
        if (Object.hasOwn(object, name))
          report({ ...fault("2.3", `${quote(name)} stands twice, and the last is read`), skipped: true }, key);
        setOwn(object, name, lowerJson(value, report));
      }
      return object;
    }
  }
}

function lowerString(token: Token, report: ReportAt): string {
  const at = token.text.search(FORBIDDEN);
  if (at < 0) return token.text;
  const point = (token.text.codePointAt(at) ?? 0).toString(16).toUpperCase();
  const what = token.text.isWellFormed() ? "a noncharacter" : "half of a surrogate pair";
  report(fault("2.1", `U+${point} is ${what}, and is read as U+FFFD`), token);
  return withAllowedCharacters(token.text);
}

function lowerNumber(token: Token, report: ReportAt): number {
  const number = Math.max(-Number.MAX_VALUE, Math.min(Number(token.text), Number.MAX_VALUE));
  const digitsOf = (text: string) =>
    text
      .replace(/e.*|\D/gi, "")
      .replace(/^0+/, "")
      .replace(/(?<!0)0+$/, "");
  if (digitsOf(token.text) !== digitsOf(String(number))) {
    const message = `no double holds ${quote(token.text)}, so it is read as ${number}`;
    report({ ...fault("2.2", message), severity: "warning" }, token);
  }
  return number;
}

/** The value of a text, if that is I-JSON and can stand this deep in a document. */
export function parseIJson(text: string, depth: number): JsonValue | undefined {
  if (depth + depthOf(text) > DEEPEST_NESTING) return undefined;
  const json = jcard.json_text.parse(text);
  const faults: Finding[] = [];
  const value = json && lowerJson(json, (finding) => faults.push(finding));
  return faults.length === 0 ? value : undefined;
}
