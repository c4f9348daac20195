// Where a value ends in the exports that do not say so plainly, and the ordinary inputs that stay as they are.

import { describe, expect, test } from "vitest";
import { check, fix, parse, stringify } from "../../src/index.js";
import { findings, last, lines, v21, v3, v4 } from "../support/cards.js";

const QP = "ENCODING=QUOTED-PRINTABLE";

/** Those after N and FN. */
const read = (input) =>
  parse(input)
    .cards[0].properties.filter(({ name }) => name !== "N" && name !== "FN")
    .map(({ name, value }) => `${name}:${value.street ?? value}`);

const errors = (input) => findings(input).filter((finding) => finding.startsWith("error"));

test.each([
  [
    "a last line of a note",
    [`NOTE;${QP}:a=0D=0A=`, "EMAIL: b@example.com", "TEL:1"],
    ["NOTE:a\nEMAIL: b@example.com", "TEL:1"],
  ],
  [
    "a soft-broken one",
    [`NOTE;${QP}:a=0D=0A=`, "URL:example.com=0D=0A=", "X-RAY: 9am"],
    ["NOTE:a\nURL:example.com\nX-RAY: 9am"],
  ],
  ["one that names an ENCODING", [`NOTE;${QP}:a=0D=0A=`, `TITLE;${QP}: b=`, "c"], ["NOTE:a\n", "TITLE: bc"]],
  ["a link that ends with =", [`NOTE;${QP}:a=0D=0A=`, "URL:http://a/?b=YQ=="], ["NOTE:a\n", "URL:http://a/?b=YQ=="]],
  ["no encoded line end", [`NOTE;${QP}:a=`, "TEL: 1"], ["NOTE:a", "TEL: 1"]],
  ["no soft break", [`NOTE;${QP}:a=0D=0A`, "TEL: 1"], ["NOTE:a\n", "TEL: 1"]],
  ["a value on the next line", [`TITLE;${QP}:`, "Caf=65=", "s", "TEL:1"], ["TITLE:Cafes", "TEL:1"]],
  ["an empty value", [`TITLE;${QP}:`, "tel:1"], ["TITLE:", "TEL:1"]],
  ["empty components first", [`ADR;${QP}:`, ";;=41 Row"], ["ADR:A Row"]],
])("quoted-printable: %s", (_, body, properties) => {
  expect(read(v21(...body))).toEqual(properties);
});

test.each([
  [["TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=", "=94=D0=", "=B0):ab"]],
  [["TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94", "=D0=B0):ab"]],
  [["TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94=", " =D0=B0):ab"]],
  [["TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94=", `=D0=B0);${QP}:=61=`, "b"]],
])("a custom label goes on: %j", (body) => {
  expect(last(v21(...body))).toMatchObject({ value: "ab", params: { "x-custom": ["Да"] } });
});

describe.each([v21, v3, v4])("a bare LF in a CRLF card %#", (inCard) => {
  test.each([
    ["TITLE:Cook\nand baker", ["TITLE:Cook\nand baker"]],
    ["ORG:Quill\n\n\nSons", ["ORG:Quill\n\n\nSons"]],
    ["NOTE:Hours\nMonday:closed\nhttps://example.com", ["NOTE:Hours\nMonday:closed\nhttps://example.com"]],
    ["ADR:;;1 Elm Row\nFloor: 2;Town;;;", ["ADR:1 Elm Row\nFloor: 2"]],
    ["NOTE:a\nwww.example.com:8080/x", ["NOTE:a\nwww.example.com:8080/x"]],
    ["NOTE:Ends so\n", ["NOTE:Ends so\n"]],
  ])("is a line break in %j, gives one error, and is mended", (line, properties) => {
    const input = inCard(line);
    expect(read(input)).toEqual(properties);
    expect(errors(input)).toEqual([expect.stringContaining("unescaped-line-break")]);
    const { output } = fix(input);
    expect([read(output), errors(output)]).toEqual([properties, []]);
  });

  test.each(["TEL:1", "tel:1", "X-A:1", "item1.FOO:1"])("ends the line before %s", (next) => {
    expect(read(inCard(`NOTE:a\n${next}`))).toEqual(["NOTE:a", next.replace("item1.", "").toUpperCase()]);
    expect(errors(inCard(`NOTE:a\n${next}`))).toEqual([expect.stringContaining("invalid-line-ending")]);
  });

  test("hides no other line end", () => {
    const card = inCard("NOTE:a\nb");
    for (const input of [inCard("NOTE:a\nb\nTEL:1"), card + inCard("TEL:1\nTEL:2")])
      expect(errors(input).filter((one) => one.includes("invalid-line-ending"))).toHaveLength(1);
  });

  test("CRLF before an unknown property starts that", () => {
    expect(read(inCard("NOTE:a", "Monday:closed"))).toEqual(["NOTE:a", "MONDAY:closed"]);
  });
});

test("with LF throughout, a link on the second line of a note stays in it, and an unknown property is one", () => {
  const input = v3("NOTE:Menu", "https://example.com", "TITLE:Cook", "FOO:bar", "ADR:;;a;;;;", "Skype: b").replaceAll(
    "\r",
    "",
  );
  const properties = ["NOTE:Menu\nhttps://example.com", "TITLE:Cook", "FOO:bar", "ADR:a", "SKYPE: b"];
  expect([read(input), read(fix(input).output)]).toEqual([properties, properties]);
});

describe("indented properties", () => {
  const block = lines("BEGIN:VCARD", "VERSION:4.0", "\tFN:Ada", "\tNOTE:one", "\t two", "\tTEL:1", "END:VCARD");

  test("after VERSION they are an error, which fix mends", () => {
    expect([read(block), findings(block)]).toEqual([["NOTE:onetwo", "TEL:1"], ["error indented-card 3:1"]]);
    expect(fix(block).output).toBe(block.replaceAll("\t", ""));
  });

  test.each([
    [["  N:Q;A;;;", "    FN:A", " TEL:1"], "N,FN,TEL"],
    [["  N:Q;A;;;", "  FN:A", "", "  TEL:1"], "N,FN,TEL"],
    [["  N:Q;A;;;", "  FN:A", "  SKYPE:a", "  TEL:1"], "N,FN,SKYPE,TEL"],
    [["  n:Q;A;;;", "  fn:A", "  Tel;type=cell:1"], "N,FN,TEL"],
    [["N:Q;A;;;", "NOTE:a", "  FN:A", "  TEL:1"], "N,NOTE,FN,TEL"],
  ])("%j are read, and mended", (body, names) => {
    const input = lines("BEGIN:VCARD", "VERSION:3.0", ...body, "END:VCARD");
    expect(parse(input).cards[0].properties.map(({ name }) => name)).toEqual(names.split(","));
    expect(fix(input).output).toBe(input.replace(/^ +/gm, "").replace("\r\n\r\n", "\r\n"));
  });

  test("a fault in one has its place", () => {
    expect(findings(block.replace("TEL:1", "TEL:1,2"))).toContain("error unescaped-comma 6:7");
  });

  test("a block that would be legal as folds gets a warning, and fix leaves it", () => {
    const input = v3("TITLE:Cook", "  TEL:1", "  EMAIL:a@example.com", "ROLE:b");
    expect(read(input)).toEqual(["TITLE:Cook", "TEL:1", "EMAIL:a@example.com", "ROLE:b"]);
    expect([findings(input), fix(input).output]).toEqual([["warning folded-property 6:1"], input]);
  });

  test("a single one is a fold, with a warning", () => {
    const input = v3("TITLE:Cook", " TEL:1");
    expect([read(input), findings(input)]).toEqual([["TITLE:CookTEL:1"], ["warning folded-property 6:1"]]);
  });

  test.each([
    [["NOTE:Call", " TEL:1", " EMAIL:b"], "NOTE:CallTEL:1EMAIL:b"],
    [[`TITLE:${"a".repeat(69)}`, " TEL:1"], `TITLE:${"a".repeat(69)}TEL:1`],
    [["X-CARD:a\\n", " TEL:1\\n", " URL:2"], "X-CARD:a\\nTEL:1\\nURL:2"],
    [["TEL;TYPE=", " X-B:1"], "TEL:1"],
  ])("%j is folded as it was meant", (body, property) => {
    expect([read(v3(...body)), findings(v3(...body))]).toEqual([[property], []]);
  });

  test("they count against the limit", () => {
    expect(parse(block, { limits: { properties: 2 } }).diagnostics).toMatchObject([{ code: "limit-exceeded" }]);
  });
});

test.each([[[]], [["VERSION:3.0", "NAME:Friends"]]])("a wrapper with %j costs no line, and is no card", (head) => {
  const input = lines("BEGIN:VADDRESSBOOK", ...head) + v3("TEL:1") + v3("TEL:2") + lines("END:VADDRESSBOOK");
  expect(parse(input).cards).toEqual(parse(v3("TEL:1") + v3("TEL:2")).cards);
  expect(check(input).valid).toBe(false);
});

describe("a distribution list", () => {
  const member = (name) => ["BEGIN:VCARD", `N:${name}`, "END:VCARD"];
  const list = v21("X-DL;Altos:a;b", ...member("Birch"), ...member("Fenn"), "TEL:1") + v21("TEL:2");
  const outline = (input) => parse(input).cards.map(({ properties }) => properties.map(({ name }) => name).join());

  test("keeps its later lines, and its members follow it", () => {
    expect(outline(list)).toEqual(["N,X-DL,TEL", "N", "N", "N,TEL"]);
    expect(errors(list)).toEqual([]);
    expect(findings(list)).toContain("warning nested-card 5:1");
  });

  test("is written as it stood, with each member once", () => {
    expect(stringify(parse(list).cards, { preserve: true })).toBe(list);
    expect(fix(list.replaceAll("\r", "")).output).toBe(list);
  });

  test("is written card by card once a member is edited or gone", () => {
    const { cards } = parse(list);
    expect(outline(stringify(cards.toSpliced(1, 1), { preserve: true }))).toEqual(["N,X-DL,TEL", "N", "N,TEL"]);
    cards[2].add("NOTE", "a");
    expect(outline(stringify(cards, { preserve: true }))).toEqual(["N,X-DL,TEL", "N", "N,NOTE", "N,TEL"]);
  });

  test.each([
    [
      ["X-DL:a", "NOTE:b", ...member("Birch"), "TITLE:c", ...member("Fenn"), "TEL:1"],
      ["N,X-DL,NOTE,TITLE,TEL", "N", "N"],
    ],
    [
      ["X-DL:a", "BEGIN:VCARD", "X-DL:b", ...member("Fenn"), "NOTE:c", "END:VCARD", "TEL:1"],
      ["N,X-DL,TEL", "X-DL,NOTE", "N"],
    ],
  ])("may have lines between its members, and lists among them %#", (body, cards) => {
    expect(outline(v21(...body))).toEqual(cards);
    expect(stringify(parse(v21(...body)).cards, { preserve: true })).toBe(v21(...body));
  });

  test("is an error after 2.1", () => {
    expect(errors(v3("X-DL:a", v3().trimEnd()))).toEqual(["error nested-card 6:1"]);
  });
});
