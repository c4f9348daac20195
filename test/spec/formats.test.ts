import { describe, expect, test } from "vitest";
import { diffSpecs } from "../../src/spec.js";
import { BADGE, changesIn, edited, formats, SENTENCE } from "./documents.js";

const original = formats.text(BADGE, SENTENCE);

describe.each(Object.entries(formats))("as %s", (name, write) => {
  const withEdit = (from, to) => write(edited(BADGE, from, to), SENTENCE);

  test("the change of format is no difference", () => {
    const report = diffSpecs(original, write(BADGE, SENTENCE));
    expect(report).toMatchObject({ new: { ruleCount: 4 }, rules: [], unparsed: [] });
    expect(report.requirements.map(({ old }) => old?.text)).toEqual(name === "abnf" ? [SENTENCE] : []);
  });

  test.each([
    ['*("," tag)', '*3("," tag)', ["changed badge"]],
    ['[";" colour]', '";" colour', ["changed badge"]],
    ["1*2DIGIT", "1*3DIGIT", ["changed level"]],
    ['%s"Gold"', '%i"Gold"', ["changed colour"]],
    ['colour =/ %s"Gold"\n', "", ["changed colour"]],
    ["a registered tag", "a private tag", ["changed tag"]],
    ["level = 1*2DIGIT", "rank = 1*2DIGIT", ["added rank", "removed level"]],
  ])("%s edited to %s is found, and nothing else", (from, to, changes) => {
    expect(changesIn(diffSpecs(original, withEdit(from, to)))).toEqual(changes);
  });

  test("a rule has its section and line", () => {
    const document = withEdit("1*2DIGIT", "3DIGIT");
    const line = document.split("\n").findIndex((text) => text.includes("level = 3DIGIT")) + 1;
    const section = name === "abnf" ? undefined : "2.1";
    expect(diffSpecs(original, document).rules[0]?.new).toEqual({ abnf: "level = 3DIGIT", section, line });
  });

  test.each([
    ["level = (1*2DIGIT", '")" is missing'],
    ['level = "1" & "2"', "unexpected &"],
    ["level = DIGIT+", "unexpected +"],
    ["level = DIGIT /", "an element is missing at the end"],
    ['level = "1', "a string in double quotes is not closed"],
    ["level ::= 1*2DIGIT", "unexpected ::="],
  ])("%s is reported", (fragment, message) => {
    const report = diffSpecs(original, withEdit("level = 1*2DIGIT", fragment));
    expect(report.unparsed).toMatchObject([{ side: "new", name: "level", text: fragment, message }]);
    expect(changesIn(report)).toEqual(["changed level"]);
  });
});

test("rules without white space round = are read", () => {
  expect(diffSpecs(original, formats.text(BADGE.replaceAll(" = ", "="), SENTENCE)).rules).toEqual([]);
});

test("version 2 of RFC XML has ABNF in plain artwork, escaped", () => {
  const xml = `<rfc number="99001"><middle><section title="One"/></middle><back><section title="Grammar">
    <figure><artwork>\ntag = &quot;a&quot; / &lt;more&gt;\n</artwork></figure></section></back></rfc>`;
  const report = diffSpecs('tag = "a"', xml);
  expect(report.new.name).toBe("RFC 99001");
  expect(report.rules[0]?.new).toEqual({ abnf: 'tag = "a" / <more>', section: "A", line: 3 });
});

test("param and value are separate rules under each ;For name= comment", () => {
  const types = ';For name="PET"\nparam = ""\nvalue = "cat"\n;For name="CAR"\nparam = ""\nvalue = "van"\n';
  const report = diffSpecs(types, edited(types, '"van"', '"bus"'));
  expect(report.rules).toMatchObject([{ name: "value", scope: "CAR", properties: ["CAR"] }]);
});

test("a sentence is whole across a page break, or the gap that one has left", () => {
  const head = "A badge that was given for long service to the company, or for none,";
  const whole = formats.text(BADGE, `${head}\nMUST be round.`);
  for (const gap of ["\n\n\n", "\n\nQuill   [Page 1]\n\f\nRFC 99001   Badges   May 2031\n\n"]) {
    expect(diffSpecs(whole, edited(whole, `${head}\n`, head + gap)).requirements).toEqual([]);
  }
});

test("brackets nested beyond reason are a fault, not a crash", () => {
  expect(diffSpecs(`deep = ${"(".repeat(20_000)}`).unparsed).toMatchObject([{ message: "more than 500 brackets" }]);
});

test("bytes with a byte order mark are read", () => {
  expect(diffSpecs(original, new TextEncoder().encode(`\uFEFF${original}`)).differs).toBe(false);
});
