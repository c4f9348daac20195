import { expect, test } from "vitest";
import { check, parse } from "../../src/index.js";
import { bytes, findings, last, utf8, v21, v3, v4 } from "../support/cards.js";

const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));

test.each([
  ["UTF-16LE with no mark", utf16(v3("NOTE:山田")), "山田", ["error utf-16 1:1"]],
  ["UTF-16BE with no mark", new Uint8Array(Buffer.from(utf16(v3("NOTE:山田"))).swap16()), "山田", ["error utf-16 1:1"]],
  [
    "UTF-16BE with a mark",
    new Uint8Array(Buffer.from(utf16(`\uFEFF${v3("NOTE:山田")}`)).swap16()),
    "山田",
    ["error utf-16 1:1"],
  ],
  ["windows-1252 in 3.0", bytes(v3("NOTE:\x93caf\xE9\x94")), "“café”", ["warning not-utf8 5:6"]],
  ["UTF-8 and windows-1252 in one line", bytes(v4("NOTE:\xC3\xA9\xE9")), "éé", ["error not-utf8 4:7"]],
  [
    "Shift_JIS with a backslash as a second byte",
    bytes(v3("NOTE;CHARSET=Shift_JIS:\x95\x5Cn")),
    "表n",
    ["warning unlisted-parameter 5:6", "warning not-utf8 5:24"],
  ],
  ["GBK that is UTF-8 by chance", bytes(v21("NOTE;CHARSET=GB2312:\xD0\xA1")), "小", []],
  ["ISO-2022-JP", bytes(v21("NOTE;CHARSET=ISO-2022-JP:\x1B$B;3\x1B(B")), "山", []],
  ["UTF-8 with a stale CHARSET", utf8(v21("NOTE;CHARSET=ISO-8859-1:café")), "café", []],
  [
    "a CHARSET elsewhere in the card",
    bytes(v21("FN;CHARSET=windows-1251:\xC0", "NOTE:\xCC\xE8\xF0")),
    "Мир",
    ["warning not-utf8 5:6"],
  ],
  ["quoted-printable Big5", v21("NOTE;CHARSET=Big5;QUOTED-PRINTABLE:=A4s=A5=D0"), "山田", []],
  [
    "quoted-printable UTF-8 with no CHARSET",
    v21("NOTE;QUOTED-PRINTABLE:caf=C3=A9"),
    "café",
    ["warning missing-charset 4:23"],
  ],
  ["a fold inside a character", bytes(v4("NOTE:\xE5\xB1", " \xB1")), "山", ["error split-character 4:6"]],
  ["a fold inside a surrogate pair", v4("NOTE:\uD83C", " \uDF35"), "🌵", ["error split-character 4:6"]],
  ["an overlong form", bytes(v4("NOTE:\xC0\xAF")), "À¯", ["error not-utf8 4:6"]],
  ["a lone surrogate in a string", v4("NOTE:\uDCE9"), "\uDCE9", ["error not-utf8 4:6"]],
])("%s", (_, input, value, found) => {
  expect([last(input).value, findings(input)]).toEqual([value, found]);
});

test("the charset option comes after the property's CHARSET, and is no guess", () => {
  const input = bytes(v21("FN;CHARSET=ISO-8859-1:\xE9", "NOTE:\xCC\xE8\xF0"));
  const { cards, diagnostics } = parse(input, { charset: "windows-1251" });
  expect(cards[0].properties.slice(1).map(({ value }) => value)).toEqual(["é", "Мир"]);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "these bytes are not UTF-8, and were read as windows-1251",
  ]);
  expect(check(input).diagnostics[0].message).toContain("a guess");
});

test("an unknown charset option is the caller's fault", () => {
  expect(() => parse(v4(), { charset: "utf-9" })).toThrow(RangeError);
});

test("a span stays inside a line that its character set makes longer", () => {
  const { diagnostics } = check(bytes(v4("NOTE:\xC9\xAA\xC9\xAA\xA9,")), { charset: "windows-1251" });
  expect(diagnostics.at(-1)).toMatchObject({ code: "unescaped-comma", end: { line: 4, column: 10 } });
});
