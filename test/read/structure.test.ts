import { describe, expect, test } from "vitest";
import { check, parse, parseStrict, VCardError } from "../../src/index.js";
import { findings, last, lines, v21, v3, v4 } from "../support/cards.js";

const names = (input) =>
  parse(input).cards.map((card) => `${card.version} ${card.get("FN")?.value ?? card.get("N")?.value.given[0]}`);
const indented = (text) => text.replace(/^(?=.)/gm, "    ");
const foldedEverywhere = (text) => text.replace(/(?<=.)(?=.)/g, "\r\n ");

describe("cards are found, and each fault is reported once", () => {
  test.each([
    ["CR line ends", v4().replaceAll("\n", ""), ["4.0 Ada Quill"], ["error invalid-line-ending 1:12"]],
    [
      "mixed line ends",
      v3() + v3().replaceAll("\r", ""),
      ["3.0 Ada Quill", "3.0 Ada Quill"],
      ["error invalid-line-ending 6:12"],
    ],
    [
      "files joined on one line",
      v3().trimEnd() + v4(),
      ["3.0 Ada Quill", "4.0 Ada Quill"],
      ["error missing-line-break 5:10"],
    ],
    [
      "mail text round a card",
      lines("From: Bo", "", "My card:") + v4() + lines("--", "Bo"),
      ["4.0 Ada Quill"],
      ["error text-outside-card 1:1", "error text-outside-card 8:1"],
    ],
    ["a fold after every character", foldedEverywhere(v4("NOTE:a\\,b")), ["4.0 Ada Quill"], []],
    ["an indented card", indented(v4()), ["4.0 Ada Quill"], ["error invalid-delimiter 1:1"]],
    ["a space after END", v4().replace("END:VCARD", "END:VCARD "), ["4.0 Ada Quill"], ["error invalid-delimiter 4:10"]],
    ["a DOS end-of-file mark", `${v3()}\x1A`, ["3.0 Ada Quill"], ["error text-outside-card 6:1"]],
    ["a space after the version", v3().replace("3.0", "3.0 "), ["3.0 Ada Quill"], ["error invalid-version 2:12"]],
    ["a version without its zero", v4().replace("4.0", "4"), ["4.0 Ada Quill"], ["error invalid-version 2:9"]],
    ["a version near 2.1", v21().replace("2.1", "2.0"), ["2.1 Ada"], ["error invalid-version 2:9"]],
    [
      "a group on the VERSION of 4.0",
      v4().replace("VERSION", "a.VERSION"),
      ["4.0 Ada Quill"],
      ["error misplaced-version 2:1"],
    ],
    [
      "no version, 4.0 names",
      v4("KIND:org").replace("VERSION:4.0\r\n", ""),
      ["4.0 Ada Quill"],
      ["error missing-version 1:1"],
    ],
    [
      "no version, 2.1 parameters",
      v21("TEL;CELL:1").replace("VERSION:2.1\r\n", ""),
      ["2.1 Ada"],
      ["error missing-version 1:1"],
    ],
    ["no BEGIN", v4().slice(13), ["4.0 Ada Quill"], ["error missing-begin 1:1"]],
    ["2.1 to the end of the input", v21().slice(0, -11), ["2.1 Ada"], ["warning missing-end 1:1"]],
    ["2.1 up to the next card", v21().slice(0, -11) + v21(), ["2.1 Ada", "2.1 Ada"], ["error missing-end 1:1"]],
    [
      "2.1 with white space everywhere",
      lines("", "BEGIN : VCARD ", "", "VERSION:2.1", "", "N; CHARSET = UTF-8:Quill;Ada", "") + "END : VCARD",
      ["2.1 Ada"],
      [],
    ],
    ["3.0 with groups on its frame", v3().replace("BEGIN", "a.BEGIN").replace("END", "a.END"), ["3.0 Ada Quill"], []],
    ["3.0 with an empty line after BEGIN", v3().replace("\r\n", "\r\n\r\n"), ["3.0 Ada Quill"], []],
    ["3.0 with an empty line before it", `\r\n${v3()}`, ["3.0 Ada Quill"], ["error empty-line 1:1"]],
    ["3.0 with an empty line before END", v3(""), ["3.0 Ada Quill"], ["error empty-line 5:1"]],
    ["several empty lines", v4("", "", "TEL:1"), ["4.0 Ada Quill"], ["error empty-line 4:1"]],
    ["a note folded before END:VCARD", v4("NOTE:it ends with", " END:VCARD"), ["4.0 Ada Quill"], []],
    ["an indented END", v4().replace("END", " END"), ["4.0 Ada Quill"], ["error invalid-delimiter 4:1"]],
    ["a misspelt END", v4().replace("END:VCARD", "END:VCRAD"), ["4.0 Ada Quill"], ["error invalid-delimiter 4:5"]],
    ["a parameter on BEGIN", v4().replace("BEGIN", "BEGIN;X-A=b"), ["4.0 Ada Quill"], ["error invalid-delimiter 1:6"]],
    ["FN without its colon", v4().replace("FN:", "FN "), ["4.0 undefined"], ["error missing-colon 3:3"]],
    [
      "doubled line breaks",
      v3().replace("FN:Ada ", "FN:Ada\r\n  ").replaceAll("\r\n", "\r\n\r\n"),
      ["3.0 Ada Quill"],
      ["error empty-line 4:1"],
    ],
    ["a calendar", lines("BEGIN:VCALENDAR", "VERSION:2.0", "END:VCALENDAR"), [], ["error no-card 1:1"]],
  ])("%s", (_, input, cards, found) => {
    expect(names(input)).toEqual(cards);
    expect(findings(input)).toEqual(found);
  });

  test("a bad line hides neither the next line nor the next card", () => {
    expect(findings(v4("TEL;PREF=x;LANGUAGE=e_n:a,b", "junk", "BDAY:19851301") + v4("URL:none"))).toEqual([
      "error invalid-parameter 4:10",
      "error invalid-parameter 4:22",
      "error unescaped-comma 4:26",
      "error missing-colon 5:5",
      "error date-out-of-range 6:10",
      "error invalid-uri 11:9",
    ]);
  });

  test("an indented card keeps its folds", () => {
    expect(last(indented(v4("NOTE:one", "  two"))).value).toBe("one two");
  });
});

describe("lines without a name", () => {
  test("carry on a note, colons and all", () => {
    const input = v3("NOTE:Gate 4", "open from 9:30", "https://example.com", "TEL:1");
    expect(parse(input).cards[0].get("NOTE")?.value).toBe("Gate 4\nopen from 9:30\nhttps://example.com");
    expect(findings(input)).toEqual(["error unescaped-line-break 6:1"]);
  });

  test.each(["LABEL", "X-DIRECTIONS"])("carry on %s", (name) => {
    const input = v3(`${name}:1 Elm Row`, "Northby", "40021");
    expect(last(input)).toMatchObject({ name, value: "1 Elm Row\nNorthby\n40021" });
    expect(findings(input)).toEqual(["error unescaped-line-break 6:1"]);
  });

  test("carry on an address, whose components may follow", () => {
    const input = v4("ADR:;;1 Elm Row", "Rear;Town;;12345;");
    expect(last(input).value).toMatchObject({ street: ["1 Elm Row\nRear"], locality: ["Town"] });
    expect(findings(input)).toEqual(["error unescaped-line-break 5:1"]);
  });

  test.each([
    [v3("NOTE:Fair", "Begin: 9am", "End: 5pm"), "Fair\nBegin: 9am\nEnd: 5pm"],
    [v3("NOTE:a", "URL is below", "more"), "a\nURL is below\nmore"],
    [v3("NOTE:a", "", "https://example.com"), "a\n\nhttps://example.com"],
    [v3("NOTE:a", "Адрес: Москва"), "a\nАдрес: Москва"],
    [v21("NOTE;QUOTED-PRINTABLE:a", "b=", "c"), "a\nbc"],
  ])("carry on a note that seems to hold properties %#", (input, value) => {
    expect(last(input).value).toBe(value);
  });

  test("carry on a quoted parameter", () => {
    const input = v4('ADR;LABEL="1 Elm Row', 'Town":;;1 Elm Row;Town;;;');
    expect(last(input)).toMatchObject({ params: { label: "1 Elm Row\nTown" }, value: { locality: ["Town"] } });
    expect(findings(input)).toEqual(["error unescaped-line-break 4:21"]);
  });

  test("do not join a quote that closes only after the colon", () => {
    const { cards } = parse(v4('TEL;X-A=b"c:1', 'd":2'));
    expect(cards[0].get("TEL")?.value).toBe("1");
  });

  test("a span that takes in such a line break ends on the next line", () => {
    const { diagnostics } = check(v4('ADR;GE"geo', ':1":'));
    expect(diagnostics.find(({ code }) => code === "bare-parameter")?.end).toEqual({ line: 5, column: 1 });
  });

  test("do not become part of a phone number", () => {
    const { cards, diagnostics } = parse(v4("TEL:1", "call after six"));
    expect(cards[0].get("TEL")?.value).toBe("1");
    expect(diagnostics[0].message).toContain('"call after six"');
  });
});

describe("AGENT", () => {
  test("a BEGIN in the value is held to the rule for BEGIN", () => {
    const { diagnostics } = parse(v21("AGENT:BEGIN;X-A=b:VCARD", "VERSION:2.1", "N:Fenn;Bo", "END:VCARD"));
    expect(diagnostics).toMatchObject([{ code: "invalid-delimiter", start: { column: 12 } }]);
  });

  test.each([
    ["on its own lines", v21("AGENT:", "BEGIN:VCARD", "VERSION:2.1", "N:Fenn;Bo", "END:VCARD")],
    ["starting in the value", v21("AGENT:BEGIN:VCARD", "VERSION:2.1", "N:Fenn;Bo", "END:VCARD")],
    ["with escaped colons", v3("AGENT:BEGIN\\:VCARD\\nVERSION\\:3.0\\nN\\:Fenn\\;Bo\\nFN\\:Bo\\nEND\\:VCARD")],
  ])("%s", (_, input) => {
    expect(findings(input)).toEqual([]);
    const agent = last(input);
    expect(agent.type === "vcard" && agent.value.get("N")?.value.given).toEqual(["Bo"]);
  });

  test("a fault inside an escaped card is reported at the value", () => {
    expect(findings(v3("AGENT:BEGIN:VCARD\\nVERSION:3.0\\nFN:Bo\\nEND:VCARD\\n"))).toEqual([
      "warning missing-property 5:7",
    ]);
    expect(findings(v3("AGENT:BEGIN:VCARD\\nVERSION:3.0\\nN:Fenn\\nFN:Bo\\, Jr.\\nEND:VCARD"))).toEqual([
      "error unescaped-comma 5:7",
    ]);
  });

  test("on its own lines in 3.0 is an error, and is read", () => {
    const input = v3("AGENT:", v3("TEL:1").trimEnd());
    expect(last(input)).toMatchObject({ type: "vcard", value: parse(v3("TEL:1")).cards[0] });
    expect(findings(input)).toEqual(["error unescaped-line-break 5:7"]);
  });

  test("an escaped card takes no further lines", () => {
    expect(last(v3("AGENT:BEGIN:VCARD\\nFN:Bo\\nEND:VCARD", "TEL:1")).name).toBe("TEL");
  });

  test("text that is no card stays text", () => {
    expect(last(v3("AGENT:Bo Fenn"))).toMatchObject({ type: "text", value: "Bo Fenn" });
    expect(findings(v3("AGENT:Bo Fenn"))).toEqual(["error missing-value-type 5:7"]);
    expect(findings(v3("AGENT;VALUE=text:Bo Fenn"))).toEqual([]);
  });
});

test("a diagnostic has its span through folds, its section, its rule and a hint", () => {
  expect(check(v4("BDAY:1985", " -04-12")).diagnostics).toEqual([
    {
      code: "invalid-date",
      severity: "error",
      message: '"1985-04-12" is not a vCard 4.0 date',
      hint: "4.0 writes dates without hyphens: `BDAY:19850412`",
      start: { line: 5, column: 5 },
      end: { line: 5, column: 6 },
      spec: { document: "RFC 6350", section: "4.3.1" },
      rule: "date",
      expected: ["the end of the value"],
    },
  ]);
});

test("parse leaves the rules to check, and parseStrict throws for them", () => {
  const input = v4("BDAY:1985", "BDAY:1986");
  expect(parse(input).diagnostics).toEqual([]);
  expect(parse(input, { check: true }).diagnostics).toEqual(check(input).diagnostics);
  expect(() => parseStrict(input)).toThrow(VCardError);
  expect(() => parseStrict(input)).toThrow(expect.objectContaining({ diagnostics: check(input).diagnostics }));
  expect(parseStrict(v4("EMIAL:only a warning"))).toHaveLength(1);
});
