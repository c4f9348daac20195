// Faults of the input as a whole, and of the frame of a card.

import { crlf, grammarSections, in21, in4, rfc, versit, type CodeEntry } from "./entry.js";

const folding = { "4.0": rfc(6350, "3.2"), "3.0": rfc(2425, "5.8.1"), "2.1": versit("2.1.3") };
const charset = { "4.0": rfc(6350, "3.1"), "3.0": rfc(2425, "5.3"), "2.1": versit("2.1.6") };
const version = { "4.0": rfc(6350, "6.7.9"), "3.0": rfc(2426, "3.6.9"), "2.1": versit("2.6.6") };

export const structureCodes = {
  "no-card": {
    severity: "error",
    spec: grammarSections,
    meaning: "The input has no BEGIN:VCARD line.",
    faulty: crlf("Ada Quill, ada@example.com"),
    mended: in4("EMAIL:ada@example.com"),
  },
  "text-outside-card": {
    severity: "error",
    spec: grammarSections,
    meaning: "Text stands before, between or after the cards.",
    faulty: crlf("Here is my card:") + in4(),
    mended: in4(),
  },
  "empty-line": {
    severity: "error",
    spec: grammarSections,
    meaning:
      "An empty line stands where the version allows none: anywhere in 4.0, and in 3.0 except after BEGIN and END.",
    faulty: in4("", "NOTE:x"),
    mended: in4("NOTE:x"),
  },
  "invalid-line-ending": {
    severity: "error",
    spec: folding,
    meaning: "A line ends with something other than CRLF. Only the first such line is reported.",
    faulty: in4().replaceAll("\r", ""),
    mended: in4(),
  },
  "missing-line-break": {
    severity: "error",
    spec: grammarSections,
    meaning: "END:VCARD is not followed by a line break.",
    faulty: in4().trimEnd(),
    mended: in4(),
  },
  "empty-fold": {
    severity: "error",
    spec: folding,
    meaning: "A folded line holds nothing but the white space that marks it.",
    faulty: in4("NOTE:x", " "),
    mended: in4("NOTE:x"),
  },
  "split-character": {
    severity: "error",
    severityIn: { "3.0": "warning", "2.1": "warning" },
    spec: folding,
    meaning: "A line is folded between the bytes of one character.",
    faulty: in4("NOTE:caf\uDCC3", " \uDCA9"),
    mended: in4("NOTE:caf", " é"),
  },
  "indented-card": {
    severity: "error",
    spec: folding,
    meaning: "The lines of a card are indented, which would make them all one folded line.",
    faulty: crlf("BEGIN:VCARD", "  VERSION:4.0", "  FN:Ada Quill", "END:VCARD"),
    mended: in4(),
  },
  "byte-order-mark": {
    severity: "error",
    spec: grammarSections,
    meaning: "A byte order mark stands before BEGIN.",
    faulty: `\uFEFF${in4()}`,
    mended: in4(),
  },
  "utf-16": {
    severity: "error",
    spec: charset,
    meaning: "The input is UTF-16, in which even BEGIN:VCARD is other bytes.",
    faulty: in4().replace(/./gs, "$&\0"),
    mended: in4(),
  },
  "not-utf8": {
    severity: "error",
    severityIn: { "3.0": "warning", "2.1": "warning" },
    spec: charset,
    meaning:
      "Bytes are not UTF-8. The message says in which character set they were read, and whether that was a guess.",
    faulty: in4("NOTE:caf\uDCE9"),
    mended: in4("NOTE:café"),
  },
  "missing-charset": {
    severity: "warning",
    spec: charset,
    meaning: "A 2.1 value goes past ASCII and names no CHARSET. It was read as UTF-8.",
    faulty: in21("NOTE:café"),
    mended: in21("NOTE;CHARSET=UTF-8:café"),
  },
  "unknown-charset": {
    severity: "warning",
    spec: charset,
    meaning: "CHARSET names a character set that cannot be decoded.",
    faulty: in21("NOTE;CHARSET=UTF-9:x"),
    mended: in21("NOTE;CHARSET=UTF-8:x"),
  },
  "invalid-delimiter": {
    severity: "error",
    spec: grammarSections,
    meaning: "A BEGIN or END line is not as the version spells it, or delimits something other than a card.",
    faulty: in4().replace("BEGIN:", "BEGIN: "),
    mended: in4(),
  },
  "missing-begin": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.1.1"), "3.0": rfc(2426, "2.1.1"), "2.1": versit("2.1.1") },
    meaning: "A card starts at its VERSION, without BEGIN:VCARD.",
    faulty: in4().replace("BEGIN:VCARD\r\n", ""),
    mended: in4(),
  },
  "missing-end": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.1.2"), "3.0": rfc(2426, "2.1.1"), "2.1": versit("2.1.1") },
    meaning: "A card has no END:VCARD. Only a warning where a 2.1 card runs to the end of the input.",
    faulty: in4().replace("END:VCARD\r\n", ""),
    mended: in4(),
  },
  "missing-version": {
    severity: "error",
    spec: version,
    meaning: "A card has no VERSION. It is read in the version that its lines suggest.",
    faulty: in4().replace("VERSION:4.0\r\n", ""),
    mended: in4(),
  },
  "invalid-version": {
    severity: "error",
    spec: version,
    meaning: "VERSION is not exactly 2.1, 3.0 or 4.0.",
    faulty: in4().replace("4.0", "4"),
    mended: in4(),
  },
  "misplaced-version": {
    severity: "error",
    spec: version,
    meaning: "In 4.0, VERSION does not come straight after BEGIN.",
    faulty: crlf("BEGIN:VCARD", "FN:Ada Quill", "VERSION:4.0", "END:VCARD"),
    mended: in4(),
  },
  "repeated-version": {
    severity: "error",
    spec: version,
    meaning: "A card has a second VERSION. Before 4.0, only a warning if both agree.",
    faulty: in4("VERSION:4.0"),
    mended: in4(),
  },
  "limit-exceeded": {
    severity: "error",
    meaning: "A card is larger than one of the reader's limits allows, and is skipped.",
    faulty: in4("NOTE:a", "NOTE:b"),
    mended: in4("NOTE:a\\nb"),
    limits: { properties: 2 },
  },
  "too-many-diagnostics": {
    severity: "error",
    meaning:
      "A card has more diagnostics than the limit, and the rest are only counted. A warning if all of those are.",
    faulty: in4("NOTE:a,b", "NOTE:c,d"),
    mended: in4("NOTE:a\\,b", "NOTE:c\\,d"),
    limits: { diagnostics: 1 },
  },
} satisfies Record<string, CodeEntry>;
