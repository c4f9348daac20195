// The phrase under a caret. A diagnostic's `expected` has all that the grammar would have taken, which is too much to read.

import { either, type Code, type Diagnostic } from "../diagnostics/index.js";

/** Where the code says it better than the grammar. */
const labels: Partial<Record<Code, string>> = {
  "unescaped-comma": "a bare comma",
  "unescaped-semicolon": "a bare semicolon",
  "invalid-date": "stops being a date here",
  "invalid-escape": "starts no escape",
  "wrong-component-count": "the wrong number of semicolons",
  "missing-colon": "expected a colon",
  "missing-name": "expected a name",
  "invalid-name": "not allowed in a name",
  "invalid-version": "expected 2.1, 3.0 or 4.0",
  "invalid-gender": "expected one of the letters M, F, O, N and U",
  "invalid-base64": "stops being base64 here",
  "invalid-uri": "stops being a URI here",
  "invalid-language-tag": "stops being a language tag here",
  "invalid-geo": "stops being a position here",
};

/** What any word or any item of a list could go on with. It is seldom what was left out. */
const CONTINUATIONS = new Set(["a space", "a tab", "a letter, digit or hyphen", '","']);

/** Empty if the grammar had no part in the diagnostic. */
export function labelOf({ code, expected = [] }: Pick<Diagnostic, "code" | "expected">): string {
  if (expected.length === 0) return "";
  if (code === "invalid-uri" && expected[0]?.startsWith("a scheme")) return "expected a scheme and its colon by here";
  const wanted = expected.filter((one) => !CONTINUATIONS.has(one));
  const isShort = wanted.length === 1 || (wanted.length === 2 && wanted.every((one) => one.length <= '"+"'.length));
  const fallback = code === "invalid-parameter" ? "stops being a parameter here" : "not expected here";
  return labels[code] ?? (isShort ? `expected ${either(wanted)}` : fallback);
}
