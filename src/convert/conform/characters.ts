// After this pass, no value or parameter has a character that the version cannot carry.

import { codePointOf } from "../../diagnostics/index.js";
import type { Property } from "../../model/index.js";
import { eachProperty } from "../conversion.js";

/** Lone surrogates, and the ASCII controls other than the tab and the line feed. */
const TO_REPLACE = /\r\n|\p{Cs}|[^\t\n -~\x80-\u{10FFFF}]/gu;

/** The same for 2.1, where quoted-printable carries any control but CRLF is read back as a line feed. */
const TO_REPLACE_WHEN_ENCODED = /\r+\n|\p{Cs}/gu;

function substituteFor(found: string): string {
  return /[\r\v\f]/.test(found) ? "\n" : found.isWellFormed() ? "" : "\uFFFD";
}

export const mendCharacters = eachProperty((property, conversion) => {
  let first: string | undefined;
  const mend = (pattern: RegExp) => (text: string) =>
    text.replace(pattern, (found) => {
      first ??= found;
      return substituteFor(found);
    });
  const isEncoded = conversion.to === "2.1";
  const params = mapStrings(property.params, mend(TO_REPLACE));
  const isText = property.type !== "binary" && property.type !== "vcard";
  const value = isText
    ? mapStrings(property.value, mend(isEncoded ? TO_REPLACE_WHEN_ENCODED : TO_REPLACE))
    : property.value;
  if (first !== undefined) {
    const outcome = { "": "is removed", "\n": "becomes a line break" }[substituteFor(first)] ?? "becomes U+FFFD";
    const message = `vCard ${conversion.to} cannot carry ${codePointOf(first)} in ${property.name}, and it ${outcome}`;
    conversion.report(property, { code: "changed-character", message });
  }
  return params === property.params && value === property.value
    ? property
    : ({ ...property, params, value } as Property);
});

/** Changes each string inside plain data. Gives the same object if none has changed. */
export function mapStrings<Data>(data: Data, change: (text: string) => string): Data {
  if (typeof data === "string") return change(data) as Data;
  if (typeof data !== "object" || data === null) return data;
  const before: unknown[] = Array.isArray(data) ? data : Object.values(data);
  if (before.length === 0) return data;
  const after = before.map((part) => mapStrings(part, change));
  if (after.every((part, index) => Object.is(part, before[index]))) return data;
  return (
    Array.isArray(data) ? after : Object.fromEntries(Object.keys(data).map((key, at) => [key, after[at]]))
  ) as Data;
}
