import { describe, expect, test } from "vitest";
import { check, parse } from "../../src/index.js";
import { findings, last, v21, v3, v4 } from "../support/cards.js";

const r = String.raw;
const gif = new Uint8Array([0x47, 0x49, 0x46, 0x38, 0x39]);
const day = { year: 1984, month: 3, day: 9 };
const codes = (input) =>
  check(input).diagnostics.map(({ severity, code }) => (severity === "error" ? code : `(${code})`));

// Warnings are in brackets.
describe("type, value and findings", () => {
  test.each([
    [v4, "X-N;VALUE=integer:-7", "integer", -7, []],
    [v4, "X-N;VALUE=integer:1,9007199254740993", "integer-list", [1, 9007199254740993n], []],
    [v4, "X-N;VALUE=integer:-9223372036854775808", "integer", -(2n ** 63n), []],
    [v4, "X-N;VALUE=float:1.5,-2", "float-list", [1.5, -2], []],
    [v4, "X-B;VALUE=boolean:True", "boolean", true, []],
    [v4, "X-D;VALUE=date:19840309,--04", "date-list", [day, { month: 4 }], []],
    [v4, "X-T;VALUE=time:-2200", "time", { minute: 22, second: 0 }, []],
    [v4, "X-Z;VALUE=utc-offset:-0000", "utc-offset", 0, []],
    [v4, r`X-A:a\,b;c`, "unknown", r`a\,b;c`, []],
    [v4, r`X-A;VALUE=text:a\,b`, "text", "a,b", []],
    [v4, "BDAY:19840309,19850309", "text", "19840309,19850309", ["invalid-date"]],
    [v4, "BDAY:1984-03-09", "date-and-or-time", day, ["invalid-date"]],
    [v4, "BDAY:1984/3/9", "date-and-or-time", day, ["invalid-date"]],
    [v4, "BDAY:25.12.1984", "date-and-or-time", { year: 1984, month: 12, day: 25 }, ["invalid-date"]],
    [v4, "BDAY:19840230", "text", "19840230", ["date-out-of-range"]],
    [v4, "BDAY;VALUE=time:1022", "date-and-or-time", { hour: 10, minute: 22 }, ["(invalid-value-type)"]],
    [v4, "BDAY;LANGUAGE=en:circa 1800", "text", "circa 1800", ["invalid-date"]],
    [v4, "REV:19840309T000000+2400", "text", "19840309T000000+2400", ["date-out-of-range"]],
    [v4, "GENDER:f;she", "gender", { sex: "F", identity: "she" }, []],
    [v4, "GENDER:Female", "gender", { sex: "F" }, ["invalid-gender"]],
    [v4, "GENDER:fluid", "gender", { identity: "fluid" }, ["invalid-gender"]],
    [v4, "GEO:12.5;-3.25", "uri", "geo:12.5,-3.25", ["invalid-uri"]],
    [v4, "UID:477343c8", "text", "477343c8", ["invalid-uri"]],
    [v4, "LANG:en_US", "language-tag", "en-US", ["invalid-language-tag"]],
    [v4, "CLIENTPIDMAP:2;urn:x:y", "pid-map", { sourceId: 2, uri: "urn:x:y" }, []],
    [v4, "CATEGORIES:", "text-list", [], []],
    [v4, "ORG:Example, Inc.;Sales", "text-list", ["Example, Inc.", "Sales"], ["unescaped-comma"]],
    [v4, r`NOTE:C:\temp\\new \"x\"`, "text", r`C:\temp\new "x"`, ["invalid-escape"]],
    [v4, "PHOTO;ENCODING=b:R0lGODk=", "binary", gif, ["invalid-uri"]],
    [v4, "PHOTO;VALUE=URL:https://example.com", "uri", "https://example.com", ["invalid-value-type"]],
    [v4, "LABEL:1 Elm Row\\nTown", "text", "1 Elm Row\nTown", ["(unknown-property)"]],
    [v3, "GEO:+12.50;-3.25", "uri", "geo:12.50,-3.25", []],
    [v3, "TZ:-05:30", "utc-offset", -330, []],
    [v3, "TZ:America/Toronto", "text", "America/Toronto", ["invalid-utc-offset"]],
    [
      v3,
      "REV:1984-03-09T01:02:03,25+01:00",
      "timestamp",
      { ...day, hour: 1, minute: 2, second: 3.25, utcOffset: 60 },
      [],
    ],
    [
      v3,
      "BDAY;VALUE=date:1984-03-09T01:02:03",
      "date-and-or-time",
      { ...day, hour: 1, minute: 2, second: 3 },
      ["invalid-date"],
    ],
    [v3, "BDAY;X-APPLE-OMIT-YEAR=1604:1984-03-09", "date-and-or-time", day, ["(unlisted-parameter)"]],
    [
      v3,
      "X-T;VALUE=time:10:22:33,11:22:00",
      "time-list",
      [
        { hour: 10, minute: 22, second: 33 },
        { hour: 11, minute: 22, second: 0 },
      ],
      [],
    ],
    [v3, "UID:urn:uuid:1", "text", "urn:uuid:1", []],
    [v3, "TEL;VALUE=uri:tel:1", "uri", "tel:1", ["(unlisted-parameter)"]],
    [v3, "KEY;TYPE=PGP:text of a key", "text", "text of a key", []],
    [v3, "KEY;ENCODING=b:R0lGODk=", "binary", gif, []],
    [v3, "PHOTO:R0lGODk=", "binary", gif, ["missing-value-type"]],
    [v3, "PHOTO;ENCODING=b:R0lGODk", "binary", gif, ["invalid-base64"]],
    [v3, "PHOTO;ENCODING=b:R0lG\r\n  ODk=", "binary", gif, ["invalid-base64"]],
    [v3, "PHOTO;ENCODING=b:R0lG\r\nODk=", "binary", gif, ["unescaped-line-break"]],
    [v3, "PHOTO;BASE64:\r\n  R0lG\r\n  ODk=", "binary", gif, ["bare-parameter"]],
    [v3, "PHOTO;ENCODING=b:https://example.com/a", "uri", "https://example.com/a", ["invalid-base64"]],
    [v3, "NOTE;ENCODING=QUOTED-PRINTABLE:caf=C3=\r\n=A9\\, x", "text", "café, x", ["invalid-encoding"]],
    [v3, "NOTE;ENCODING=QUOTED-PRINTABLE:caf=C3=\r\n A9", "text", "café", ["invalid-encoding"]],
    [v4, "PHOTO:data:;base64,R0lG\r\nODk=", "uri", "data:;base64,R0lGODk=", ["unescaped-line-break"]],
    [v4, "PHOTO:data:;base64,R0lG\r\n  ODk=", "uri", "data:;base64,R0lGODk=", ["invalid-uri"]],
    [v3, "PHOTO;VALUE=uri;ENCODING=b:R0lGODk=", "binary", gif, ["invalid-value-type"]],
    [v3, "BDAY;VALUE=integer:x", "text", "x", ["(unlisted-parameter)", "invalid-integer"]],
    [v21, "FN;CHARSET=UTF-8;QUOTED-PRINTABLE:=D0=90\r\n=D0=B4", "text", "Ад", ["unescaped-line-break"]],
    [v21, "SOUND;WAVE;QUOTED-PRINTABLE:GIF=389", "binary", gif, []],
    [v21, r`ORG;CHARSET=SHIFT_JIS;QUOTED-PRINTABLE:=94\;=91=BE`, "text-list", ["能", "太"], []],
    [v21, "ORG;CHARSET=ISO-2022-JP;QUOTED-PRINTABLE:=1B$B;3ED=1B(B", "text-list", ["山田"], []],
    [v21, "FN;CHARSET=SHIFT_JIS;QUOTED-PRINTABLE:=8E=52=93=63=93", "text", "山田\uFFFD", ["(not-utf8)"]],
    [v21, "FN;CHARSET=UTF-16;QUOTED-PRINTABLE:=FE=FF=00A", "text", "A", []],
    [v21, "FN;CHARSET=UTF-8;QUOTED-PRINTABLE:=ED=A0=BD=ED=B8=80", "text", "😀", ["(not-utf8)"]],
    [v3, "GENDER:F", "gender", { sex: "F" }, ["(unknown-property)"]],
    [v21, "NOTE:one\r\n two", "text", "one two", []],
    [v21, "URL:https://example.com/\r\n a", "uri", "https://example.com/a", []],
    [v21, r`ORG:A\;B, C\n;D`, "text-list", [r`A;B, C\n`, "D"], ["(foreign-escape)"]],
    [v21, "ORG;QUOTED-PRINTABLE:A=3BB;C", "text-list", ["A;B", "C"], []],
    [v21, "CATEGORIES:a,b", "text-list", ["a", "b"], ["(unknown-property)"]],
    [v21, "GEO:37.24,-17.87", "uri", "geo:37.24,-17.87", []],
    [v21, "TZ:-05", "utc-offset", -300, []],
    [v21, "BDAY;QUOTED-PRINTABLE:1984=2D03=2D09", "date-and-or-time", day, []],
    [v21, "NOTE;QUOTED-PRINTABLE:a=\r\nNote: b", "text", "aNote: b", []],
    [v21, "NOTE;QUOTED-PRINTABLE:a=\r\n", "text", "a", []],
    [v21, "NOTE;QUOTED-PRINTABLE:a=3d", "text", "a=", ["invalid-quoted-printable"]],
    [v21, "NOTE;BASE64;CHARSET=UTF-8:Y2Fmw6k=\r\n", "text", "café", []],
    [v21, "PHOTO;BASE64:\r\nR0lG\r\nODk=\r\n", "binary", gif, []],
    [v21, "PHOTO;QUOTED-PRINTABLE:GIF=389", "binary", gif, []],
    [v21, "PHOTO;URL:https://example.com/a", "uri", "https://example.com/a", []],
    [v21, "SOUND;VALUE=CONTENT-ID:<a.b@example.com>", "uri", "cid:a.b@example.com", []],
    [v21, "SOUND:AY DUH", "text", "AY DUH", []],
    [v21, "X-A;QUOTED-PRINTABLE:a=0D=0Ab\\n", "unknown", "a\nb\\n", []],
    // RFC 6350 §3.4 has both \n and \N.
    [v4, r`NOTE:a\Nb`, "text", "a\nb", []],
    // The alphabet for URLs, in which "-" is 62 and "_" is 63.
    [v3, "PHOTO;ENCODING=b:-_-_", "binary", Uint8Array.of(0xfb, 0xff, 0xbf), ["invalid-base64"]],
    // RFC 2045 §6.7 lets a transport pad a line after its soft break.
    [v21, "NOTE;QUOTED-PRINTABLE:a= \t\r\nb", "text", "ab", []],
  ])("case %#", (card, line, type, value, found) => {
    const property = last(card(line));
    expect([property.type, property.value, codes(card(line))]).toEqual([type, value, found]);
  });
});

test("a soft break does not swallow the next property", () => {
  const input = v21("NOTE;QUOTED-PRINTABLE:a=", "item1.X-PET;HOME:Bix");
  expect(
    parse(input)
      .cards[0].properties.map(({ value }) => value)
      .slice(1),
  ).toEqual(["a", "Bix"]);
  expect(findings(input)).toEqual(["warning dangling-soft-break 4:24"]);
});

test("surplus components are kept", () => {
  expect(last(v3("N:a;b;c;d;e;f;g;h;;i")).value).toMatchObject({
    secondarySurnames: ["f"],
    generation: ["g", "h", "i"],
  });
});

test("the diagnostic of a date that could be two names both", () => {
  expect(check(v4("BDAY:03/09/1984")).diagnostics[0].hint).toBe(
    "write 19840903 if the day comes first, or 19840309 if the month does",
  );
});

describe("parameters", () => {
  test.each([
    [v4, 'NOTE;DERIVED=TRUE;X-A=b,"c,d";X-A=e:x', { derived: true, "x-a": ["b", "c,d", "e"] }, undefined, []],
    [v4, 'HOBBY;INDEX=2;PID="1,2":x', { index: 2, pid: ["1", "2"] }, undefined, ["(unlisted-parameter)"]],
    [v4, 'N;SORT-AS="Quill,Ada":Quill;Ada;;;', { "sort-as": ["Quill", "Ada"] }, undefined, []],
    [v4, r`ORG;SORT-AS="Example, Inc.":Example\, Inc.`, { "sort-as": ["Example, Inc."] }, undefined, []],
    [v4, r`ADR;LABEL=a\\n^^n:;;;;;;`, { label: r`a\n^n` }, undefined, []],
    [v4, "ADR;LABEL=a,b:;;;;;;", { label: "a,b" }, undefined, ["invalid-parameter"]],
    [v4, "ADR;GEO=geo:1,2:;;;;;;", { geo: "geo:1,2" }, undefined, ["invalid-parameter"]],
    [v4, 'TEL;PREF="1":1', { pref: 1 }, undefined, ["invalid-parameter"]],
    [v4, "TEL;PREF=yes:1", {}, { pref: ["yes"] }, ["invalid-parameter"]],
    [v4, "TEL;PREF=1;PREF=2:1", { pref: 1 }, { pref: ["2"] }, ["(repeated-parameter)"]],
    [v4, "TEL;;TYPE=home;:1", { type: ["home"] }, undefined, ["empty-parameter", "empty-parameter"]],
    [v4, "NOTE;CREATED=20221322T151823Z:x", {}, { created: ["20221322T151823Z"] }, ["invalid-parameter"]],
    [v4, "X-A;VALUE=x-own:x", { value: "x-own" }, undefined, []],
    [v4, "NOTE;CHARSET=UTF-8:x", {}, undefined, ["(unlisted-parameter)"]],
    [v3, 'TEL;TYPE="HOME,VOICE":1', { type: ["home", "voice"] }, undefined, ["(unlisted-parameter)"]],
    [v3, "NOTE;X-A=^n:x", { "x-a": ["^n"] }, undefined, []],
    [v21, r`NOTE;X-A=b\;c:x`, { "x-a": ["b;c"] }, undefined, []],
    [v21, "TEL;TYPE=HOME,VOICE:1", { type: ["home", "voice"] }, undefined, ["invalid-parameter"]],
    [
      v21,
      "TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94):1",
      { "x-custom": ["Д"] },
      undefined,
      ["invalid-parameter"],
    ],
    [v21, "TEL;MOBILE:1", { type: ["mobile"] }, undefined, ["(unregistered-value)"]],
    [v4, "NOTE;VALUE=text;VALUE=TEXT:x", {}, undefined, ["(repeated-parameter)"]],
    // The errata of RFC 6350 escape the comma of a geo: URI.
    [v4, r`ADR;GEO="geo:1\,2":;;;;;;`, { geo: "geo:1,2" }, undefined, []],
  ])("case %#", (card, line, params, faultyParams, found) => {
    const property = last(card(line));
    expect([property.params, property.faultyParams, codes(card(line))]).toEqual([params, faultyParams, found]);
  });

  // RFC 6715 §3.1 asks for a positive integer, and RFC 6350 §4.5 gives an integer 64 bits.
  test.each([
    ["0", ["invalid-parameter"]],
    ["1", []],
    ["9223372036854775807", []],
    ["9223372036854775808", ["invalid-parameter"]],
  ])("INDEX=%s", (index, found) => {
    expect(codes(v4(`HOBBY;INDEX=${index}:chess`))).toEqual(found);
  });

  test("names that objects inherit are ordinary data", () => {
    const { params } = last(v4("NOTE;__proto__=a;constructor=b;toString=c:x"));
    expect(Object.entries(params)).toEqual([
      ["__proto__", ["a"]],
      ["constructor", ["b"]],
      ["tostring", ["c"]],
    ]);
    expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
  });
});
