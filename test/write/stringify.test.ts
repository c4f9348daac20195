import { describe, expect, test } from "vitest";
import { parse, stringify, VCard, VCardError } from "../../src/index.js";
import { v21, v3, v4 } from "../support/cards.js";

/** The lines between VERSION and END. */
const bodyOf = (card, options = {}) => stringify(card, options).split("\r\n").slice(2, -2).join("\n");
const cardWith = (version, name, value, params = {}) => new VCard(version).add(name, value, params);
const JPEG = Uint8Array.of(0xff, 0xd8, 0xff, 0xe0);

test("writes one card or many, each in its own version", () => {
  const cards = [cardWith("4.0", "fn", "Ada"), cardWith("2.1", "fn", "Bo")];
  const first = "BEGIN:VCARD\r\nVERSION:4.0\r\nFN:Ada\r\nEND:VCARD\r\n";
  expect(stringify(cards[0]!)).toBe(first);
  expect(stringify(new Set(cards))).toBe(`${first}BEGIN:VCARD\r\nVERSION:2.1\r\nFN:Bo\r\nEND:VCARD\r\n`);
  expect(stringify([])).toBe("");
});

test.each([
  ["4.0", "NOTE", "a,b;c\\\nd", {}, "NOTE:a\\,b;c\\\\\\nd"],
  ["3.0", "NOTE", "a,b;c", {}, "NOTE:a\\,b\\;c"],
  ["2.1", "NOTE", "a,b;c\\", {}, "NOTE;ENCODING=QUOTED-PRINTABLE:a,b=3Bc=5C"],
  ["2.1", "NOTE", "a,b=c", {}, "NOTE:a,b=c"],
  ["4.0", "N", { family: ["a;b"], given: ["c", "d"] }, {}, "N:a\\;b;c,d;;;"],
  ["4.0", "N", { generation: ["III"] }, {}, "N:;;;;;;III"],
  ["2.1", "ORG", ["a\\", "b;c"], {}, "ORG;ENCODING=QUOTED-PRINTABLE:a=5C;b\\;c"],
  ["2.1", "NOTE", "é\nb ", {}, "NOTE;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=C3=A9=0D=0Ab=20"],
  ["4.0", "URL", "https://example.com/a,b;c", {}, "URL:https://example.com/a,b;c"],
  ["4.0", "URL", "example.com", {}, "URL:example.com"],
  ["4.0", "TEL", "tel:+12025550100", { value: "uri" }, "TEL;VALUE=uri:tel:+12025550100"],
  ["4.0", "UID", "4711", {}, "UID;VALUE=text:4711"],
  ["3.0", "UID", "4711", {}, "UID:4711"],
  ["3.0", "TZ", "Europe/Oslo", {}, "TZ;VALUE=text:Europe/Oslo"],
  ["3.0", "TZ", -330, {}, "TZ:-05:30"],
  ["4.0", "TZ", -330, {}, "TZ;VALUE=utc-offset:-0530"],
  ["4.0", "BDAY", "circa 1800", {}, "BDAY;VALUE=text:circa 1800"],
  ["4.0", "BDAY", { month: 4, day: 12 }, {}, "BDAY:--0412"],
  ["3.0", "BDAY", { month: 2, day: 29 }, { "x-apple-omit-year": ["1604"] }, "BDAY;X-APPLE-OMIT-YEAR=1604:1604-02-29"],
  ["3.0", "X-MET", { year: 2001, month: 2, day: 3 }, {}, "X-MET;VALUE=date:2001-02-03"],
  ["4.0", "X-AT", [{ hour: 9 }, { hour: 17 }], { value: "time" }, "X-AT;VALUE=time:09,17"],
  ["4.0", "BDAY", { minute: 22 }, {}, "BDAY:T-22"],
  ["4.0", "BDAY", { second: 5 }, {}, "BDAY:T--05"],
  ["4.0", "TZ", 1439, {}, "TZ;VALUE=utc-offset:+2359"],
  ["4.0", "X-N", 2n ** 60n, {}, "X-N;VALUE=integer:1152921504606846976"],
  ["4.0", "X-N", 1.5e-7, {}, "X-N;VALUE=float:0.00000015"],
  ["4.0", "X-A", "a\\\nb", { value: "x-own" }, "X-A;VALUE=x-own:a\\\\\\nb"],
  ["3.0", "GEO", "geo:1.5,-2", {}, "GEO:1.5;-2"],
  ["2.1", "GEO", "geo:1.5,-2", {}, "GEO:1.5,-2"],
  ["3.0", "GEO", "geo:1.5,-2,30", {}, "GEO;VALUE=uri:geo:1.5,-2,30"],
  ["4.0", "PHOTO", JPEG, {}, "PHOTO:data:image/jpeg;base64,/9j/4A=="],
  ["3.0", "PHOTO", JPEG, { type: ["jpeg"] }, "PHOTO;TYPE=jpeg;ENCODING=b:/9j/4A=="],
  ["2.1", "PHOTO", JPEG, { type: ["jpeg"] }, "PHOTO;JPEG;ENCODING=BASE64:\n /9j/4A==\n"],
  ["2.1", "PHOTO", "https://example.com/a", {}, "PHOTO;VALUE=URL:https://example.com/a"],
  ["3.0", "PHOTO", "none", {}, "PHOTO;VALUE=text:none"],
  ["4.0", "TEL", "1", { type: ["cell", "text"], pref: 1 }, "TEL;TYPE=cell,text;PREF=1:1"],
  ["2.1", "TEL", "1", { type: ["cell", "x-boat"] }, "TEL;CELL;TYPE=X-boat:1"],
  ["4.0", "ADR", {}, { label: 'a\n"b", ^\\' }, "ADR;LABEL=\"a^n^'b^', ^^\\\\\":;;;;;;"],
  ["3.0", "AGENT", cardWith("3.0", "FN", "a,b"), {}, "AGENT:BEGIN:VCARD\\nVERSION:3.0\\nFN:a\\\\\\,b\\nEND:VCARD\\n"],
  ["2.1", "AGENT", cardWith("2.1", "FN", "Bo"), {}, "AGENT:\nBEGIN:VCARD\nVERSION:2.1\nFN:Bo\nEND:VCARD"],
])("%s %s %#", (version, name, value, params, line) => {
  expect(bodyOf(cardWith(version, name, value, params))).toBe(line);
});

describe("long lines", () => {
  test("are folded at 75 octets, between characters", () => {
    const lines = bodyOf(cardWith("4.0", "NOTE", "🌵".repeat(40))).split("\n");
    expect(lines).toEqual([`NOTE:${"🌵".repeat(17)}`, ` ${"🌵".repeat(18)}`, ` ${"🌵".repeat(5)}`]);
  });

  test.each(["3.0", "4.0"])("have 75 octets in %s, the space of a fold among them", (version) => {
    const lengthsOf = (note) =>
      bodyOf(cardWith(version, "NOTE", note))
        .split("\n")
        .map((line) => Buffer.byteLength(line));
    expect(lengthsOf("a".repeat(70))).toEqual([75]);
    expect(lengthsOf("a".repeat(71))).toEqual([75, 2]);
    expect(lengthsOf("a".repeat(70 + 74 + 74 + 1))).toEqual([75, 75, 75, 2]);
    expect(lengthsOf("é".repeat(35 + 37 + 37 + 1))).toEqual([75, 75, 75, 3]);
  });

  test("are not encoded in 2.1 for their length alone", () => {
    expect(bodyOf(cardWith("2.1", "NOTE", "a".repeat(200)))).toBe(`NOTE:${"a".repeat(200)}`);
  });

  test("have an encoded character before each soft break, and never a separator", () => {
    for (let length = 0; length < 160; length++) {
      const card = cardWith("2.1", "ADR", { street: [`é${"a".repeat(length)}`], locality: ["b;c, d"] });
      expect(bodyOf(card)).not.toMatch(/(?<!=[\dA-F]{2}|PRINTABLE:)=\n/);
      expect(parse(stringify(card)).cards[0]!.properties).toEqual(card.properties);
    }
  });

  test("have no soft break inside a character", () => {
    const [, ...rest] = bodyOf(cardWith("2.1", "NOTE", "🌵".repeat(17))).split("=\n");
    expect(rest).toEqual([6, 6, 3].map((count) => "=F0=9F=8C=B5".repeat(count)));
  });

  test.each(["2.1", "3.0", "4.0"])("stay whole in %s without folding", (version) => {
    expect(bodyOf(cardWith(version, "NOTE", "a".repeat(200)), { fold: false })).toBe(`NOTE:${"a".repeat(200)}`);
  });

  test.each([
    ["TEL:1", "=54EL:1"],
    ["end : vcard", "=65nd : vcard"],
    [" and so on", "=20and so on"],
    ["and so on", "and so on"],
  ])("go on in 2.1 with %j as %j", (rest, line) => {
    const first = "a".repeat(34);
    const card = cardWith("2.1", "NOTE", `\n${first}=${rest}`);
    expect(bodyOf(card)).toBe(`NOTE;ENCODING=QUOTED-PRINTABLE:=0D=0A${first}=3D=\n${line}`);
  });
});

describe("what was read with a fault", () => {
  test.each([
    [v4, "TEL;PREF=yes:1"],
    [v4, "NOTE;LANGUAGE=en;LANGUAGE=de:a"],
    [v4, "NOTE;VALUE=text;VALUE=uri:a"],
    [v4, "X-SHOE_SIZE:9"],
    [v3, "NOTE:a\x10b"],
    [v21, "TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=41=20=42):1"],
  ])("is not lost %#", (inCard, line) => {
    expect(stringify(parse(inCard(line)).cards)).toContain(`\r\n${line}\r\n`);
  });
});

test.each([
  ["4.0", "NOTE", "a\0", {}, "its value has U+0000"],
  ["3.0", "NOTE", "a\rb", {}, "its value has U+000D"],
  ["2.1", "NOTE", "\uD83C", {}, "its value has U+D83C"],
  ["4.0", "URL", "a:b\nTEL:1", { value: "uri" }, "its value has a line break"],
  ["3.0", "TEL", "1", { "x-a": ['"'] }, 'its X-A parameter has """'],
  ["3.0", "TEL", "1", { "x-a": ["\n"] }, "its X-A parameter has a line break"],
  ["2.1", "TEL", "1", { "x-a": ["a:b"] }, "must be one word"],
  ["4.0", "TEL", "1", { type: ["a,b"] }, 'its TYPE parameter has ","'],
  ["4.0", "TEL", "1", { "a=1;b": ["2"] }, "is not a parameter name"],
  ["3.0", "NOTE", "=41", { encoding: ["quoted-printable"] }, "ENCODING follows from the value"],
  ["4.0", "a:b.TEL", "1", {}, "is not a property name"],
  ["2.1", "X-A;CELL", "1", {}, "is not a property name"],
  ["4.0", "END", "VCARD", {}, "it frames a card"],
  ["2.1", "AGENT", "BEGIN:VCARD", {}, "the start of a card"],
  ["4.0", "BDAY", { year: 1985, day: 3 }, {}, "is not a date or a time"],
  ["3.0", "BDAY", { year: 1985, month: 2, day: 30 }, {}, "is not a date or a time"],
  ["4.0", "X-AT", { hour: 1, minute: 2, second: 3.5 }, {}, "a fraction of a second"],
  ["4.0", "X-N", NaN, {}, "is not a finite number"],
  ["4.0", "TZ", -1440, {}, "is not an offset"],
  ["4.0", "TZ", 6000, {}, "is not an offset"],
])("refuses %s %s %#", (version, name, value, params, reason) => {
  const card = cardWith(version, name, value, params);
  expect(() => stringify(card)).toThrow(VCardError);
  expect(() => stringify(card)).toThrow(`${card.properties[0]?.name} cannot be written in vCard ${version}: `);
  expect(() => stringify(card)).toThrow(reason);
});

test("refuses a card that is its own agent", () => {
  const card = new VCard("3.0");
  expect(() => stringify(card.add("AGENT", card))).toThrow("AGENT cannot be written");
});

test("refuses an integer with a fraction", () => {
  const card = new VCard("4.0", [{ name: "X-N", params: {}, type: "integer", value: 1.5 }]);
  expect(() => stringify(card)).toThrow("1.5 is not an integer");
});
