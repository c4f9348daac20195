// What is a rule, where it ends, and what is said of the rest.

import { describe, expect, test } from "vitest";
import { readDocument } from "../../src/spec/document/read-document.js";
import { diffSpecs } from "../../src/spec.js";
import { changesIn, edited, formats, memo, PAGE_BREAK } from "./documents.js";

const rulesOf = (document) =>
  [...readDocument(document).rules.values()].flatMap(({ forms }) => forms.map(({ abnf }) => abnf.replace(/\s+/g, " ")));

describe("a rule goes on past an empty line", () => {
  test.each([
    ['box = "A"\n\n      item\n\n      "Z"', 'box = "A" item "Z"'],
    [
      "box = *(\n\n      ; each once\n\n      lid / base /\n\n      ; any\n\n      item\n\n      )",
      "box = *( lid / base / item )",
    ],
    ["box = 2*(\n\nlid / base\n\n)", "box = 2*( lid / base )"],
    ["box = [lid\n\n  base]", "box = [lid base]"],
    ['box = "A" /\n\n  lid', 'box = "A" / lid'],
    ['box = "A"\n\n    | "B"', 'box = "A" | "B"'],
    ['long-name = "A"\n\n   1*item', 'long-name = "A" 1*item'],
    ['box = "A"\n\n      (lid\n\n       base)', 'box = "A" (lid base)'],
    ['box = "A"\n\n\t  lid', 'box = "A" lid'],
    ["box =\n\n   1*lid", "box = 1*lid"],
    ['box = "A" <any\n\n      lid>', 'box = "A" <any lid>'],
    ['box = *("A" / /\n\n      lid\n\n      )', 'box = *("A" / / lid )'],
    ['box = "A"\n\n      "B" & "C"', 'box = "A" "B" & "C"'],
  ])("%j", (abnf, rule) => {
    for (const write of [formats.text, formats.markdown, formats.xml, formats.abnf]) {
      expect(rulesOf(write(`${abnf}\n\nnext = "N"`, ""))).toEqual([rule, 'next = "N"']);
    }
  });

  test.each([
    "      This is a note on the rule",
    "      Boxes hold items.",
    "Example",
    "      BOX:1;2",
    "      <CODE ENDS>",
    "   | a | b |",
  ])("but not into %j", (text) => {
    for (const gap of ["\n\n", PAGE_BREAK]) {
      expect(rulesOf(edited(memo(`box = "A"\n\n${text}`), '"A"\n\n', `"A"${gap}`))).toEqual(['box = "A"']);
    }
  });

  test("nor from an unclosed bracket into prose", () => {
    expect(rulesOf(memo('box = ("A"\n\nThe box is\nclosed'))).toEqual(['box = ("A"']);
  });
});

describe("what is no rule", () => {
  const RULES = 'item = 1*DIGIT / word\n\nword = "a"';

  test.each([
    "total = 42 characters",
    "frame-size = 8 octets",
    "size = 2 * count + 1",
    "area = width * height",
    "area = width*height",
    "rate = bytes / seconds",
    "half = (low + high) / 2",
    "left = total - used",
    "limit = 65535",
    "mask = 0xFF",
    'result = ""',
    "window = 2*MSS",
    "window = min (window, 4*MSS)",
    "next = table[index] + 1",
    "life_span = max_age",
    "Type = 1 (request)",
    "length = the number of octets in the item",
    'mode = "fast" is the default, and may be left out',
    "item = word means that both are the same",
    "name = definition\n   A rule has a name, which stands first.",
    "digest = MD5(key, text)",
    'greeting = "hello";',
    'colour="red"',
    "LANGUAGE=de-AT",
    "Version ::= INTEGER",
    'start = card\ncard = element card { kind, note* }\nkind = "person" | "group"\nnote = text\nany = card | kind',
    "person = { age: years }\n\nyears = uint / float",
  ])("%j", (text) => {
    expect(rulesOf(memo(text))).toEqual([]);
    expect(rulesOf(memo(`${RULES}\n\nSome words.\n\n${text}`))).toHaveLength(2);
  });

  test("a figure in another language", () => {
    expect(rulesOf('# Settings\n\n```toml\nmode = "fast"\n```\n')).toEqual([]);
    expect(rulesOf('<rfc><sourcecode type="rnc">mode = "a" | "b"</sourcecode></rfc>')).toEqual([]);
  });

  test.each([
    ['r = "a" plain\n\nWords.\n\nplain = other', 2],
    ['r = "a"\n\nWords.\n\nplain = r', 2],
    ["plain = ALPHA DIGIT", 1],
    ["Some-Field = token", 1],
    ["The syntax is:\n\n   plain = token", 1],
    ['filter = and / or\n\nand = "&" filter\n\nor = and and', 3],
  ])("plain words that are tied to a grammar are one: %j", (text, count) => {
    expect(rulesOf(memo(text))).toHaveLength(count);
  });
});

describe("what was not read is said", () => {
  const warningsOn = (document) => diffSpecs(document).new.warnings;

  test.each([
    [memo("plain = token"), /line 7\./],
    [memo('mode = "a" / "b" which is the default'), /line 7\./],
    ['<rfc><sourcecode type="abnf">a = "b"\nc = <d></sourcecode></rfc>', /damaged or incomplete, first at line 2/],
    ['<rfc><sourcecode type="abnf">a = "b"', /damaged or incomplete/],
    ['<rfc><sourcecode type="abnf" src="all.abnf"/></rfc>', /includes all.abnf/],
    ["# A\n\n~~~ abnf\n{::include all.abnf}\n~~~\n", /Line 4 includes all.abnf/],
    ['# A\n\n~~~ abnf\na = "b"\n', /not closed/],
    [
      memo("hour = 2DIGIT\n\nday - 2D1GIT", "Request for Comments: 6350"),
      /damaged or incomplete: only 1 of the \d+ known/,
    ],
  ])("%j", (document, warning) => {
    expect(warningsOn(document)).toEqual([expect.stringMatching(warning)]);
  });

  test("of the old document too, and not of a whole one", () => {
    const scan = memo("hour = 2DIGIT", "Request for Comments: 6350");
    const report = diffSpecs(scan, memo("hour = 2DIGIT"));
    expect([report.old?.warnings?.length, report.new.warnings]).toEqual([1, undefined]);
  });
});

test("an RFC whose schema has # comments keeps its pages", () => {
  const document = (last) => memo(`r = "a"\n    ${last}`).replace('"a"\n', `"a"${PAGE_BREAK}`) + "\n# comment\n";
  expect(changesIn(diffSpecs(document('"b"'), document('"c"')))).toEqual(["changed r"]);
});

test("a chain of rules beyond reason ends the search, not the program", () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `r${index} = "a" r${index + 1}`).join("\n");
  expect(diffSpecs(chain, edited(chain, '"a"', '"b"')).rules).toMatchObject([{ name: "r0", noWitness: "gave up" }]);
});

test("lists within lists beyond reason are a fault, not a hang", () => {
  expect(diffSpecs(`r = ${"#(".repeat(60)}a${")".repeat(60)}`).unparsed).toMatchObject([{ message: /lists/ }]);
});
