import { describe, expect, test } from "vitest";
import { diffSpecs } from "../../src/spec.js";
import { BADGE, changesIn, edited, formats, SENTENCE } from "./documents.js";

describe("the normal form", () => {
  test.each([
    ["a b ; comment", "a\n  b"],
    ['Name "abc"', 'NAME %i"ABC"'],
    ["((a) (b))", "a b"],
    ["a / (b / c)", "c / b / a"],
    ['"ab"', '"a" "b"'],
    ['"a"', "%x41 / %d97"],
    ['%s"aB"', "%x61.42"],
    ["%x30-39", '"0" / %x31-35 / %b110110-111001'],
    ["%x30-39", "DIGIT"],
    ["[a]", "*1a"],
    ["[a]", 'a / ""'],
    ["1*a", "a *a"],
    ["2*3a", "a a [a]"],
    ["1*998a", "a *997a"],
    ["*a", "[1*(0*a)]"],
    ['a *("," a)', '*(a ",") a'],
    ['"a" | "b"', '"a" / "b"'],
    ['<"> a', "DQUOTE a"],
    ["1#a", 'a *(OWS "," OWS a)'],
    ["#(a | b)", '[(a / b) *(*WSP "," *WSP (a / b))]'],
    ["2#3a", 'a 1*2(OWS "," OWS a)'],
    ['""', "0<anything>"],
    ["<some  Prose>", "<some\n  prose>"],
  ])("%s is %s", (one, other) => {
    expect(diffSpecs(`rule = ${one}`, `RULE = ${other}`).rules).toEqual([]);
  });

  test.each([
    ["a b", "b a"],
    ['"a"', '%s"a"'],
    ["%x30-39", "%x30-38"],
    ["*a", "1*a"],
    ["1*255a", "1*256a"],
    ["*1000000a", "*1000001a"],
    ["a b / c", "a (b / c)"],
    ["a", "<a>"],
    ["#a", "1#a"],
    ["#a", "*a"],
    ['<any but <">> "a"', '<any but <">> "b"'],
    ['(" " &', '("" &'],
  ])("%s is not %s", (one, other) => {
    expect(changesIn(diffSpecs(`rule = ${one}`, `rule = ${other}`))).toEqual(["changed rule"]);
  });
});

describe("the witness", () => {
  const witnessOf = (old, next) => diffSpecs(old, next).rules.find(({ name }) => name === "r")?.witness;

  test.each([
    ['r = "a" / "b"', 'r = "a"', "B", "old"],
    ["r = 2DIGIT", "r = 2*3DIGIT", "111", "new"],
    ['r = "a"', 'r = %s"A"', "a", "old"],
    ["r = %x20-7E", "r = %x20-2B / %x2D-7E", ",", "old"],
    ['r = 1*"a"', 'r = *"a"', "", "new"],
    ["r = %x1F600", "r = %x1F600-1F601", "😁", "new"],
    ['r = "(" [r] ")"', 'r = "(" *r ")"', "(()())", "new"],
    ['r = r "a" / "b"', 'r = r "a" / "b" / "cc"', "CC", "new"],
    ['r = "x" URI', 'r = "x" URI / "y"', "Y", "new"],
    ["r = CHAR", "r = OCTET", "\0", "new"],
    ['r = 1#"a"', 'r = "a"', "A,A", "old"],
    ['r = "x" h\nh = <port, see [RFC3986], Section 3.2.3>', 'r = "x"', "X1", "old"],
  ])("of %s against %s is %j", (old, next, text, acceptedBy) => {
    expect(witnessOf(old, next)).toEqual({ text, acceptedBy });
  });

  test.each([
    ['r = "a" / any\nany = 1*ALPHA', 'r = "b" / any\nany = 1*ALPHA', "same language"],
    ["r = a <rest>\na = DIGIT", "r = DIGIT <rest>", "same language"],
    ['r = c\nc = "(" *c ")"', 'r = d\nd = c\nc = "(" *c ")"', "same language"],
    ['r = "a" / <other>', 'r = "a" / "b" / <other>', "prose"],
    ['r = "a" token', 'r = "b" token', "prose"],
    ['r = "a" port\nport = <see RFC 2396>', 'r = "b" port\nport = <see RFC 2396>', "prose"],
    ['r = "a" port\nport = <an even port of RFC 3986>', 'r = "b" port\nport = <an even port of RFC 3986>', "prose"],
    ['r = "a"', 'r = ("b"', "no parse"],
    ['r = "a" x\nx = ("', 'r = "b" x\nx = ("', "no parse"],
    ['r = *1000000"a"', 'r = *1000001"a"', "gave up"],
  ])("is missing for %j against %j: %s", (old, next, noWitness) => {
    const change = diffSpecs(old, next).rules.find(({ name }) => name === "r");
    expect(change).toMatchObject({ noWitness });
    expect(change).not.toHaveProperty("witness");
  });

  test("is not denied where a recursive rule below differs", () => {
    const change = diffSpecs('r = c\nc = "(" [c] ")"', 'r = d\nd = c\nc = "(" *c ")"').rules[0];
    expect(change).toMatchObject({ name: "r", witness: { acceptedBy: "new" } });
  });

  test("shows the rule's own change, not one below it", () => {
    expect(witnessOf('r = x\nx = "a"', 'r = x / "long"\nx = "a" / "b"')).toEqual({ text: "LONG", acceptedBy: "new" });
  });
});

describe("an update", () => {
  const base = formats.text(BADGE, SENTENCE);
  const update = (abnf) => `---\ndocname: draft-quill-more-00\nupdates: 99001\n---\n\n~~~ abnf\n${abnf}\n~~~\n`;

  test("removes neither rules nor requirements", () => {
    const report = diffSpecs(base, update('level = 3DIGIT\ntag = 1*(ALPHA / "-") / <a registered tag>'));
    expect(report).toMatchObject({ relation: "update", requirements: [] });
    expect(changesIn(report)).toEqual(["changed level"]);
  });

  test("adds to a rule with =/", () => {
    expect(diffSpecs(base, update('colour =/ "blue"')).rules).toMatchObject([
      { name: "colour", change: "changed", witness: { text: "BLUE", acceptedBy: "new" } },
    ]);
    expect(diffSpecs(base, update('colour =/ "RED"')).rules).toEqual([]);
  });
});

describe("requirements", () => {
  const changesTo = (sentence, abnf = BADGE) =>
    diffSpecs(formats.text(BADGE, SENTENCE), formats.xml(abnf, sentence)).requirements.map((one) => [
      one.change,
      (one.new ?? one.old)?.text,
    ]);

  test("are added, removed and reworded", () => {
    const stricter = edited(SENTENCE, "SHOULD", "MUST");
    expect(changesTo(stricter)).toEqual([["reworded", stricter]]);
    expect(changesTo(edited(SENTENCE, "SHOULD", "should"))).toEqual([["removed", SENTENCE]]);
    expect(changesTo(`Some do, e.g. cats. Readers MUST skip it. ${SENTENCE}`)).toEqual([
      ["added", "Readers MUST skip it."],
    ]);
  });

  test("are found in comments", () => {
    expect(changesTo(SENTENCE, edited(BADGE, "MUST NOT", "SHOULD NOT"))).toEqual([
      ["reworded", "A tag SHOULD NOT be repeated."],
    ]);
  });

  test("do not change with their line breaks", () => {
    expect(changesTo(SENTENCE.replaceAll(" ", "\n"))).toEqual([]);
  });

  test("come with the codes that cite their section", () => {
    const document = (keyword) =>
      `Request for Comments: 6350\n\n6.6.5.  MEMBER\n\n   Only a group ${keyword} have one.\n`;
    const [change] = diffSpecs(document("MUST"), document("SHOULD")).requirements;
    expect(change?.codes).toContain("member-outside-group");
    expect(change?.codes).not.toContain("invalid-date");
  });
});
