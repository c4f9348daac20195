import { structureCodes } from "../../diagnostics/index.js";
import { crlf, in21, in4, type Explanation } from "./explanation.js";

export const structureExplanations: Record<keyof typeof structureCodes, Explanation> = {
  "no-card": {
    meaning: "The input has no BEGIN:VCARD line.",
    faulty: crlf("Ada Quill, ada@example.com"),
    mended: in4("EMAIL:ada@example.com"),
  },
  "text-outside-card": {
    meaning: "Text stands before, between or after the cards.",
    faulty: crlf("Here is my card:") + in4(),
    mended: in4(),
  },
  "empty-line": {
    meaning:
      "An empty line stands where the version allows none: anywhere in 4.0, and in 3.0 except after BEGIN and END.",
    faulty: in4("", "NOTE:x"),
    mended: in4("NOTE:x"),
  },
  "invalid-line-ending": {
    meaning: "A line ends with something other than CRLF. Only the first such line is reported.",
    faulty: in4().replaceAll("\r", ""),
    mended: in4(),
  },
  "missing-line-break": {
    meaning: "END:VCARD is not followed by a line break.",
    faulty: in4().trimEnd(),
    mended: in4(),
  },
  "empty-fold": {
    meaning: "A folded line holds nothing but the white space that marks it.",
    faulty: in4("NOTE:x", " "),
    mended: in4("NOTE:x"),
  },
  "split-character": {
    meaning: "A line is folded between the bytes of one character.",
    faulty: in4("NOTE:caf\uDCC3", " \uDCA9"),
    mended: in4("NOTE:caf", " é"),
  },
  "indented-card": {
    meaning: "Lines of a card are indented, which would make them one folded line.",
    faulty: crlf("BEGIN:VCARD", "  VERSION:4.0", "  FN:Ada Quill", "END:VCARD"),
    mended: in4(),
  },
  "folded-property": {
    meaning:
      "A line that looks like a property starts with white space. One such line is a fold, as the specifications say. Several in a row are read as properties.",
    faulty: in4("TEL:+1 202 555 0100", " EMAIL:ada@example.com"),
    mended: in4("TEL:+1 202 555 0100", "EMAIL:ada@example.com"),
  },
  "nested-card": {
    meaning:
      "Cards stand inside another, after X-DL. Only 2.1 allows that, and few programs read it. They are read as cards of their own, after the list.",
    faulty: in21("X-DL:Altos", in21().trimEnd()),
    mended: in21("X-DL:Altos") + in21(),
  },
  "byte-order-mark": {
    meaning: "A byte order mark stands before BEGIN.",
    faulty: `\uFEFF${in4()}`,
    mended: in4(),
  },
  "utf-16": {
    meaning: "The input is UTF-16, in which even BEGIN:VCARD is other bytes.",
    faulty: in4().replace(/./gs, "$&\0"),
    mended: in4(),
  },
  "not-utf8": {
    meaning:
      "Bytes are not UTF-8. The message says in which character set they were read, and whether that was a guess.",
    faulty: in4("NOTE:caf\uDCE9"),
    mended: in4("NOTE:café"),
  },
  "missing-charset": {
    meaning: "A 2.1 value goes past ASCII and names no CHARSET. It was read as UTF-8.",
    faulty: in21("NOTE:café"),
    mended: in21("NOTE;CHARSET=UTF-8:café"),
  },
  "unknown-charset": {
    meaning: "CHARSET names a character set that cannot be decoded.",
    faulty: in21("NOTE;CHARSET=UTF-9:x"),
    mended: in21("NOTE;CHARSET=UTF-8:x"),
  },
  "ambiguous-charset": {
    meaning:
      "Bytes are plausible text both as UTF-8 and in the character set that is named, and nothing in the card tells which.",
    faulty: in21("NOTE;CHARSET=GB2312:\uDCD0\uDCA4\uDCD0\uDCBB"),
    mended: in21("NOTE;CHARSET=UTF-8:肖谢"),
  },
  "invalid-delimiter": {
    meaning: "A BEGIN or END line is not as the version spells it, or delimits something other than a card.",
    faulty: in4().replace("BEGIN:", "BEGIN: "),
    mended: in4(),
  },
  "missing-begin": {
    meaning: "A card starts at its VERSION, without BEGIN:VCARD.",
    faulty: in4().replace("BEGIN:VCARD\r\n", ""),
    mended: in4(),
  },
  "missing-end": {
    meaning: "A card has no END:VCARD. Only a warning where a 2.1 card runs to the end of the input.",
    faulty: in4().replace("END:VCARD\r\n", ""),
    mended: in4(),
  },
  "missing-version": {
    meaning: "A card has no VERSION. It is read in the version that its lines suggest.",
    faulty: in4().replace("VERSION:4.0\r\n", ""),
    mended: in4(),
  },
  "invalid-version": {
    meaning: "VERSION is not exactly 2.1, 3.0 or 4.0.",
    faulty: in4().replace("4.0", "4"),
    mended: in4(),
  },
  "misplaced-version": {
    meaning: "In 4.0, VERSION does not come straight after BEGIN.",
    faulty: crlf("BEGIN:VCARD", "FN:Ada Quill", "VERSION:4.0", "END:VCARD"),
    mended: in4(),
  },
  "repeated-version": {
    meaning: "A card has a second VERSION. Before 4.0, only a warning if both agree.",
    faulty: in4("VERSION:4.0"),
    mended: in4(),
  },
  "limit-exceeded": {
    meaning: "A card is larger than one of the reader's limits allows, and is skipped.",
    faulty: in4("NOTE:a", "NOTE:b"),
    mended: in4("NOTE:a\\nb"),
    limits: { properties: 2 },
  },
  "unwritable-property": {
    meaning: "A card that was given to `check` has a property for which `stringify` would throw.",
    faulty: in4("NOTE:a\x07b"),
    mended: in4("NOTE:ab"),
    isBuilt: true,
  },
  "too-many-diagnostics": {
    meaning:
      "A card or an input has more diagnostics than the limit, and the rest are only counted. A warning if all of those are.",
    faulty: in4("NOTE:a,b", "NOTE:c,d"),
    mended: in4("NOTE:a\\,b", "NOTE:c\\,d"),
    limits: { diagnostics: 1 },
  },
};
