import { expect, test } from "vitest";
import { check, fix } from "../../src/index.js";
import { bytes, v21, v3, v4 } from "../support/cards.js";

const r = String.raw;

test.each([
  v3("TEL;TYPE:CELL:+1 555 0100"),
  v3("URL;https://example.com"),
  v4("ADR:12 Elm Road Northby 40021"),
  v4("ADR:12 Elm Road;Northby;40021"),
  v4("N:Ada Quill"),
  v4("EMAIL:ada@example.com,bo@example.com"),
  v4("TEL:202 555 0100, 202 555 0101"),
  v4(r`NOTE:C:\new\dir`),
  v4(r`NOTE:Ada\'s`),
  v4(r`NOTE:Caf\u00e9`),
  v3("TZ:300"),
  v3("TEL;WORK:VOICE:555"),
  v3("PHOTO;TYPE=JPEG:/home/ada/photos/me1"),
  v3("NOTE;ENCODING=QUOTED-PRINTABLE:a=b 1+1=20 x"),
  v4("ADR:;;1 Mill Lane;Ely;CB7;UK"),
  v4("N:Ada Quill;"),
  v4("TEL:1", "VERSION:4.0", "FN:Bo Birch"),
  v3("GEO:48,2"),
  v3("NOTE;ENCODING=QUOTED-PRINTBLE:a,b=3D"),
  v21("URL;ENCODING=QUOTED-PRINTABLE:http://example.com/?id=41&page=next"),
])("a line that may mean something else is left: %j", (card) => {
  expect(check(card).valid).toBe(false);
  expect(fix(card)).toMatchObject({ output: card, fixed: [] });
});

test("one line in doubt puts the bytes of every card in doubt", () => {
  const plain = v4("NOTE:Ren\xE9");
  expect(fix(bytes(plain)).fixed).toMatchObject([{ code: "not-utf8", guess: "likely" }]);
  const book = bytes(plain + v4("NOTE:Y\xFDlmaz"));
  expect(fix(book).output).toEqual(book);
});

test.each(["\x89PNG\r\n\x1A\n\0\0\0\rIHDR", "caf\xE9\r\n"])("a file with %j outside its cards is left", (matter) => {
  const input = bytes(v4("NOTE:a,b") + matter);
  expect(fix(input)).toMatchObject({ output: input, fixed: [] });
});

test.each([
  ["NOTE:\xD0\xBB\xCE\xB0", "gbk", "NOTE:谢伟"],
  ["NOTE;CHARSET=GBK:\xD0\xBB\xCE\xB0", undefined, "NOTE:谢伟"],
  ["NOTE;ENCODING=QUOTED-PRINTABLE:=D6=A3=CE=B0", "gbk", "NOTE:郑伟"],
  ["NOTE:Ren\xC3\xA9\\, \xC2\xA35", "gbk", "NOTE:René\\, £5"],
  ["NOTE;CHARSET=us-ascii:\xC8\xE2\xE0\xED", "windows-1251", "NOTE:Иван"],
  ["NOTE;CHARSET=ISO-8859-1;ENCODING=QUOTED-PRINTABLE:J=C3=B6rg", undefined, "NOTE:Jörg"],
])("bytes that are text in two ways: %j with %s", (line, charset, mended) => {
  expect(Buffer.from(fix(bytes(v3(line)), { charset }).output).toString()).toBe(v3(mended));
});

test.each(["us-ascii", "ANSI"])("CHARSET=%s names no character set for bytes past ASCII", (label) => {
  const input = bytes(v3(`NOTE;CHARSET=${label}:\xC8\xE2\xE0\xED`));
  expect(fix(input).output).toEqual(input);
});

test.each([
  ["a character that is cut short", v3("NOTE;CHARSET=SHIFT_JIS;ENCODING=QUOTED-PRINTABLE:=8E=52=93")],
  ["ISO-2022-JP without a CHARSET", v3("NOTE:\x1B$B;3ED\x1B(B")],
])("the bytes of %s stay as they are", (_, text) => {
  expect(check(bytes(text)).valid).toBe(false);
  expect(fix(bytes(text))).toMatchObject({ output: bytes(text), fixed: [] });
});
