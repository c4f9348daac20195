import { describe, expect, test } from "vitest";
import { MendableCount } from "../../src/fix/mendable-count.js";
import { check, fix, parseStream } from "../../src/index.js";
import { bytes, lines, utf8, v21, v3, v4 } from "../support/cards.js";

const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

function expectMended(input, output, options = {}) {
  expect(fix(input, options)).toEqual({ output, fixed: check(input, options).diagnostics, remaining: [] });
}

function expectLeft(input, options = {}) {
  const { diagnostics } = check(input, options);
  expect(diagnostics).not.toEqual([]);
  expect(fix(input, options)).toEqual({ output: input, fixed: [], remaining: diagnostics });
}

describe("a line", () => {
  test.each([
    [v4, "note;x-a=b:a,b;c\\N\\:\\d", "note;x-a=b:a\\,b;c\\N:\\\\d"],
    [v4, "NOTE:a,\r\n\tb,c", "NOTE:a\\,\r\n\tb\\,c"],
    [v3, "ORG:Quill, Ink;Sales", "ORG:Quill\\, Ink;Sales"],
    [v3, "TITLE:a;b", "TITLE:a\\;b"],
    [v4, "N:Quill;Ada,Bo", "N:Quill;Ada,Bo;;;"],
    [v3, "ADR:;;1 Elm Row;;;;;;", "ADR:;;1 Elm Row;;;;"],
    [v4, "BDAY;VALUE=date:1985-04-12", "BDAY:19850412"],
    [v3, "BDAY:25.12.1984", "BDAY:1984-12-25"],
    [v4, "GEO:1.5;2", "GEO:geo:1.5,2"],
    [v4, "LANG:en_GB", "LANG:en-GB"],
    [v4, "UID:4711", "UID;VALUE=text:4711"],
    [v3, "TZ:Europe/Oslo", "TZ;VALUE=text:Europe/Oslo"],
    [v3, "URL:https\\://example.com", "URL:https://example.com"],
    [v3, "tel;Cell;;voice:1", "tel;TYPE=Cell;TYPE=voice:1"],
    [v3, "TEL :1", "TEL:1"],
    [v21, "TEL;TYPE=CELL,VOICE:1", "TEL;TYPE=CELL;TYPE=VOICE:1"],
    [v21, "PHOTO;VALUE=uri:https://example.com/a", "PHOTO;VALUE=URL:https://example.com/a"],
    [v4, "ADR;GEO=geo:1,2:;;;;;;", 'ADR;GEO="geo:1,2":;;;;;;'],
    [v3, "PHOTO;JPEG;BASE64:\r\n  /9j/\r\n  4A==", "PHOTO;TYPE=JPEG;ENCODING=b:\r\n /9j/\r\n 4A=="],
    [v3, "PHOTO;ENCODING=b:/9j/\r\n4A==", "PHOTO;ENCODING=b:/9j/\r\n 4A=="],
    [v3, "PHOTO:/9j/4A==", "PHOTO;ENCODING=b:/9j/4A=="],
    [v21, "PHOTO;BASE64:/9j/4A==", "PHOTO;BASE64:/9j/4A==\r\n"],
    [v3, "note;CHARSET=UTF-8;QUOTED-PRINTABLE:=C3=A9,=\r\n=0D=0Ab", "note:é\\,\\nb"],
    [v4, "NOTE:one\r\ntwo, three", "NOTE:one\\ntwo\\, three"],
    [v21, "NOTE:one\r\ntwo", "NOTE;ENCODING=QUOTED-PRINTABLE:one=0D=0Atwo"],
    [v21, "NOTE:é", "NOTE;CHARSET=UTF-8:é"],
    [v4, `NOTE:${"a".repeat(69)},`, `NOTE:${"a".repeat(69)}\\\r\n ,`],
    [v21, `AGENT:\r\n${v21("BDAY:1985/4/12").trim()}`, `AGENT:\r\n${v21("BDAY:19850412").trim()}`],
  ])("is mended %#", (inCard, faulty, mended) => {
    expectMended(inCard(faulty), inCard(mended));
  });

  test.each([
    [v4, "BDAY:03/09/1984"],
    [v4, "BDAY:19850231"],
    [v4, "REV:2020-01-02"],
    [v4, "URL:www.example.com"],
    [v4, "TEL;PREF=yes:1"],
    [v4, "NOTE:a\x10b"],
    [v4, "PHOTO;ENCODING=b:/9j/4A=="],
    [v3, "CATEGORIES:a;b"],
    [v3, "ADR:;;1 Elm Row;Town;;;Land;more"],
    [v3, "PHOTO:none"],
    [v3, "PHOTO;ENCODING=b:/9j/4A"],
    [v3, "TEL 1"],
  ])("is left to a person %#", (inCard, faulty) => {
    expectLeft(inCard(faulty));
  });

  test("that is left holds up no other, and each is accounted for", () => {
    const { output, fixed, remaining } = fix(v4("", "BDAY:03/09/1984", "ANNIVERSARY:2001-02-03"));
    expect(output).toBe(v4("BDAY:03/09/1984", "ANNIVERSARY:20010203"));
    expect(fixed.map(({ start }) => start.line)).toEqual([4, 6]);
    expect(remaining.map(({ start }) => start.line)).toEqual([4]);
  });
});

describe("a card", () => {
  const card = v4("TEL:1");

  test.each([
    ["LF", card.replaceAll("\r", "")],
    ["a byte order mark", `\uFEFF${card}`],
    ["no END", card.replace("\r\nEND:VCARD\r\n", "")],
    ["no BEGIN", card.replace("BEGIN:VCARD\r\n", "")],
    ["no last line break", card.trimEnd()],
    ["a padded BEGIN", card.replace("BEGIN:", "BEGIN: ")],
    ["a margin", card.replace(/^(?=.)/gm, "  ")],
    ["empty lines", `\r\n${v4("", "", "TEL:1")} \r\n\x1A`],
    ["a late VERSION", lines("BEGIN:VCARD", "FN:Ada Quill", "VERSION:4.0", "TEL:1", "END:VCARD")],
    ["VERSION twice", v4("VERSION:4.0", "TEL:1")],
  ])("with %s is mended", (_, faulty) => {
    expectMended(faulty, card);
  });

  test("whose BEGIN is folded onto an empty line gets a line of its own", () => {
    expectMended(`${card.replace("END:VCARD", "")} ${card}`, card + card);
  });

  test("on the line of the one before gets its own", () => {
    expectMended(v21().trimEnd() + v21(), v21() + v21());
  });

  test.each([
    ["4.0", "N:Quill;Ada;;Dr.;", "FN:Dr. Ada Quill"],
    ["4.0", "ORG:Quill\\, Ink;Sales", "FN:Quill\\, Ink"],
    ["3.0", "FN:Ada Quill", "N:;;;;"],
  ])("of %s with %s gets %s", (version, line, added) => {
    const begin = lines("BEGIN:VCARD", `VERSION:${version}`, line);
    expectMended(begin + lines("END:VCARD"), begin + lines(added, "END:VCARD"));
  });

  test("with nothing to name it by, or an open version, or text round it, is left", () => {
    expectLeft(lines("BEGIN:VCARD", "VERSION:4.0", "NOTE:a", "END:VCARD"));
    expectLeft(lines("BEGIN:VCARD", "N:Quill;Ada", "FN:Quill, Ada", "END:VCARD"));
    expectLeft(`Dear Bo,\r\n${card}Yours\r\n`);
  });

  test("past a limit is not touched", () => {
    const large = v4("NOTE:a,b", "TEL:1", "TEL:2").replaceAll("\r", "");
    const { output, remaining } = fix(v4("NOTE:a,b") + large + v4("NOTE:c,d"), { limits: { properties: 3 } });
    expect(output).toBe(v4("NOTE:a\\,b") + large + v4("NOTE:c\\,d"));
    expect(codesOf(remaining)).toEqual(["limit-exceeded", "invalid-line-ending"]);
  });

  test("with more faults than are listed has all of them mended", () => {
    const many = (line) => v4(...Array.from({ length: 5 }, () => line));
    expectMended(many("NOTE:a,b"), many("NOTE:a\\,b"), { limits: { diagnostics: 2 } });
  });
});

describe("bytes", () => {
  const cyrillic = "NOTE:\xC8\xE2\xE0\xED";

  test("of UTF-16 become UTF-8", () => {
    expectMended(new Uint8Array(Buffer.from(`\uFEFF${v4("NOTE:山")}`, "utf16le")), utf8(v4("NOTE:山")));
  });

  test("of a named character set become UTF-8, or in 2.1 get the name", () => {
    expectMended(bytes(v3(cyrillic.replace(":", ";CHARSET=windows-1251:"))), utf8(v3("NOTE:Иван")));
    expectMended(bytes(v4(cyrillic)), utf8(v4("NOTE:Иван")), { charset: "windows-1251" });
    const named = bytes(v21(cyrillic.replace(":", ";CHARSET=WINDOWS-1251:")));
    expectMended(bytes(v21(cyrillic)), named, { charset: "windows-1251" });
  });

  test("of no named character set are mended only if they can hardly be other letters", () => {
    expectMended(bytes(v4("NOTE:Gr\xF6\xDFe, 5")), utf8(v4("NOTE:Größe\\, 5")));
    expectLeft(bytes(v4("NOTE:5 \x80")));
    expectLeft(bytes(v4(cyrillic)));
    expectLeft(bytes(v4("NOTE:Wa\xB3\xEAsa")));
  });

  test("that are in doubt stay, while the rest is mended", () => {
    expect(fix(bytes(v4(`${cyrillic},`))).output).toEqual(bytes(v4(`${cyrillic}\\,`)));
  });

  test("of one character come together again", () => {
    expectMended(bytes(v4("NOTE:caf\xC3\r\n \xA9s")), utf8(v4("NOTE:café\r\n s")));
  });
});

test("MendableCount counts what fix mends, item by item", async () => {
  const counts: number[] = [];
  const count = new MendableCount({});
  for await (const item of parseStream([`${v4("NOTE:a,b", "URL:x", "TEL;CELL:1")}${v4()}\r\n`], { check: true })) {
    count.add(item);
    counts.push(count.total);
  }
  expect(counts).toEqual([2, 2, 3]);
});
