// Each pair differs in a way that is easy to miss.

import { expect, test } from "vitest";
import { diffSpecs } from "../../src/spec.js";
import { changesIn, edited, formats, HATS, memo } from "./documents.js";

const USE = "badge = 1*level CRLF\n\n";
const markdown = (body) => `# Syntax\n\n${body}\n`;

test.each([
  ["an alternative that leaves an increment", edited(HATS, '"~"', '"~" / "!"'), ' / "!"', "", "sign"],
  ["an increment that becomes the whole rule", memo('level =/ "a"'), "=/", "=", "level"],
  ["a core rule's name that the document defines", memo('level = *char\nchar = "a"'), "*char", "*%x01-7F", "level"],
  ["the case of a string in prose", memo('level = <any but "a">'), '"a"', '"A"', "level"],
  ["a rule behind a change bar", `${memo(USE)}|  level = "a" / "b"\n`, '"b"', '"c"', "level"],
  ["a rule after a bullet", memo(`${USE}o  level = "a" / "b"`), '"b"', '"c"', "level"],
  ["a quoted figure", markdown('> ```abnf\n> level = "b"\n> ```'), '"b"', '"c"', "level"],
  ["a figure in a list", markdown('- ```abnf\n  level = "b"\n  ```'), '"b"', '"c"', "level"],
  ["a folded line", memo(`NOTE: '\\' line wrapping per RFC 8792\n\nlevel = "a\\\nb"`), 'b"', 'c"', "level"],
  [
    "an entity of XML",
    '<!DOCTYPE rfc [<!ENTITY v "b">]><rfc><sourcecode type="abnf">level = "&v;"</sourcecode></rfc>',
    '"b"',
    '"c"',
    "level",
  ],
])("%s", (_, old, from, to, name) => {
  const report = diffSpecs(old, edited(old, from, to));
  expect(changesIn(report)).toEqual([`changed ${name}`]);
  expect(report.new.warnings ?? []).toEqual([]);
});

test.each([
  ["< 255", "> 255"],
  ["<= 255", ">= 255"],
  ["-12", "12"],
])("a requirement of %s that becomes %s", (...limits) => {
  const [old, next] = limits.map((limit) => formats.text("level = 1*DIGIT", `The level of a badge MUST be ${limit}.`));
  expect(diffSpecs(old!, next).requirements).toMatchObject([{ change: "reworded" }]);
});

test("ranges that change places, but not those that move with their elements", () => {
  const old = memo('time = "h" ; 00-23\n  / "m" ; 00-59');
  const constraintsOf = (abnf) => diffSpecs(old, memo(abnf)).constraints;
  expect(constraintsOf('time = "h" ; 00-59\n  / "m" ; 00-23')).toMatchObject([{ kind: "comment", name: "time" }]);
  expect(constraintsOf('time = "m" ; 00-59\n  / "h" ; 00-23')).toEqual([]);
});

test("a number after a cardinality, against the checker", () => {
  const changedIn = (text) =>
    diffSpecs(edited(edited(HATS, "# HAT", "# TEL"), "\\*1", text)).constraints.filter(({ name }) => name === "TEL");
  expect(changedIn("\\*")).toEqual([]);
  expect(changedIn("\\*, but at most 3")).toMatchObject([{ change: "changed" }]);
});

test("a rule inside a sentence is said not to be read", () => {
  expect(diffSpecs(memo(`${USE}Here the rule is level = "a" / "b".`)).new.warnings).toEqual([
    "Not read as ABNF, though it may be: line 9.",
  ]);
});

test("what is commented out, and an example of SDP, are no rules", () => {
  const text = markdown('```abnf\nlevel = "a"\n```\n\n<!--\n```abnf\nold = "b"\n```\n-->\n\nAs in:\n\n    a=rtcp-mux');
  expect(changesIn(diffSpecs(text))).toEqual(["added level"]);
});
