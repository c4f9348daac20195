// What the faults of an input mean to a command that writes its cards anew.

import type { Code } from "../../diagnostics/codes.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";

/** Part of the input is in no card that was read. */
const UNREAD = new Set<Code>([
  "no-card",
  "limit-exceeded",
  "text-outside-card",
  "missing-colon",
  "missing-name",
  "malformed-xml",
  "malformed-json",
  "doctype-refused",
]);

/** These codes are also given to what is read all the same, and only the message tells which it was. */
const SOMETIMES_UNREAD = new Map<Code, RegExp>([
  ["invalid-delimiter", /is not part of the card$/],
  ["invalid-jcard", /ignored$|^a jCard is an array/],
  ["invalid-xcard", /ignored$|^the root element/],
]);

/** Only the spelling is at fault, and there is no doubt about the meaning. */
const FORMAL = new Set<Code>([
  "bare-parameter",
  "byte-order-mark",
  "empty-fold",
  "empty-line",
  "empty-parameter",
  "indented-card",
  "invalid-escape",
  "invalid-line-ending",
  "long-line",
  "misplaced-element",
  "misplaced-version",
  "missing-charset",
  "missing-line-break",
  "split-character",
  "unescaped-comma",
  "unescaped-semicolon",
  "unlisted-parameter",
  "unterminated-base64",
  "utf-16",
]);

function isUnread({ code, message }: Diagnostic): boolean {
  return UNREAD.has(code) || (SOMETIMES_UNREAD.get(code)?.test(message) ?? false);
}

/** What was not read is an error. What was read in spite of a fault may be a guess, and is a warning. */
export function remarksOnReading(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ code }) => !FORMAL.has(code))
    .map((diagnostic) => (isUnread(diagnostic) ? diagnostic : { ...diagnostic, severity: "warning" }));
}
