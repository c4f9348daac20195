// One version's habits in another's card, and values that are legal and surely a mistake.

import { expect, test } from "vitest";
import { check, fix, parse, stringify, VCard } from "../../src/index.js";
import { last, v21, v3, v4 } from "../support/cards.js";

const r = String.raw;
const codes = (input) => check(input).diagnostics.map(({ code }) => code);

test.each([
  [v3, "BDAY:1604-07-02", "placeholder-year"],
  [v4, "ANNIVERSARY:00000702", "placeholder-year"],
  [v21, "BDAY:0000-07-02", "placeholder-year"],
  [v3, "TEL:TEL:+12025550100", "uri-as-text"],
  [v4, "EMAIL:PREF=1;TYPE=work:a@example.com", "parameter-in-value"],
  [v21, "TEL:CELL:1", "parameter-in-value"],
  [v21, "ORG:CHARSET=UTF-8:Quill", "parameter-in-value"],
  [v21, "NOTE:one=0D=0Atwo", "undeclared-encoding"],
  [v21, "ADR:;;M=FChlweg 1", "undeclared-encoding"],
  [v21, "ORG;CHARSET=SHIFT_JIS:=8ER=93c", "undeclared-encoding"],
  [v4, "TITLE:Caf=C3=A9", "undeclared-encoding"],
  [v21, r`ORG:Quill\, Inc.`, "foreign-escape"],
  [v21, r`ADR:;;1 Elm Row\nRear`, "foreign-escape"],
  [v4, "TEL;CELL=:1", "misspelt-parameter"],
])("%# gets a warning, and fix leaves it", (inCard, line, code) => {
  const input = inCard(line);
  expect(check(input).diagnostics).toMatchObject([{ code, severity: "warning" }]);
  expect(fix(input).output).toBe(input);
});

test.each([
  [v4, "BDAY;X-APPLE-OMIT-YEAR=1604:16040702"],
  [v4, "BDAY:16050702"],
  [v4, "TEL;VALUE=uri:tel:1"],
  [v4, "NOTE:tel: ask at the desk"],
  [v4, "NOTE:Home: by the river"],
  [v4, "NOTE:type=A: blood"],
  [v4, "NOTE:type=b is her blood group"],
  [v4, "NOTE:https://example.com/?id=C3ab&x=20"],
  [v21, "NOTE;ENCODING=QUOTED-PRINTABLE:one=0D=0Atwo"],
  [v21, r`NOTE:C:\new`],
  [v21, r`NOTE:\\nas\notes`],
  [v3, r`NOTE:a\\nb`],
  [v4, "TEL;X-CELL=:1"],
  [v3, "TEL;TYPE=B:1"],
])("%# is left alone", (inCard, line) => {
  expect(codes(inCard(line))).toEqual([]);
});

test("a placeholder year and a foreign escape are kept", () => {
  expect(last(v3("BDAY:1604-07-02")).value).toEqual({ year: 1604, month: 7, day: 2 });
  expect(last(v21(r`NOTE:a\nb\, c`)).value).toBe(r`a\nb\, c`);
});

test.each([
  ["NICKNAME:Addie,Q", ["Addie", "Q"]],
  [r`CATEGORIES:salt\, pepper,C:\new`, ["salt, pepper", r`C:\new`]],
  ["CATEGORIES;ENCODING=QUOTED-PRINTABLE:a=2Cb,=41", ["a,b", "A"]],
])("%s is a list in 2.1, and is written as one", (line, items) => {
  expect(last(v21(line)).value).toEqual(items);
  expect(last(stringify(new VCard("2.1").add("CATEGORIES", [...items, "\\", "z"]))).value).toEqual([
    ...items,
    "\\",
    "z",
  ]);
});

test.each([
  [v3, r`TEL;TYPE=HOME\;VOICE\,CELL:1`, { type: ["home", "voice", "cell"] }],
  [v4, r`TEL;TYPE="home\,voice":1`, { type: ["home", "voice"] }],
  [v4, r`ADR;LABEL="1 Elm\, Rear\;\nTown\\,":;;;;;;`, { label: "1 Elm, Rear;\nTown\\," }],
  [v4, r`ADR;LABEL=1 Elm\, Rear:;;;;;;`, { label: "1 Elm, Rear" }],
  [v4, "TEL;pref:1", { pref: 1 }],
  [v4, "TEL;PREF=:1", { pref: 1 }],
  [v4, "TEL;PREF;PREF=2:1", { pref: 2 }],
  [v3, "TEL;PREF:1", { type: ["pref"] }],
  [v21, "TEL;CELL=;HOME=:1", { type: ["cell", "home"] }],
])("%# has its parameters as they were meant", (inCard, line, params) => {
  expect(last(inCard(line)).params).toEqual(params);
});

test("fix writes a bare PREF as 4.0 does", () => {
  expect(fix(v4("TEL;PREF;CELL:1")).output).toBe(v4("TEL;PREF=1;TYPE=CELL:1"));
});

test.each([
  "PHOTO;B;JPEG:",
  "PHOTO;TYPE=BASE64:",
  "PHOTO;VALUE=BASE64;TYPE=JPEG:",
  "PHOTO;TYPE=JPEG,ENCODING=b:",
  "PHOTO;ENCODING=b,TYPE=JPEG:",
  "PHOTO:TYPE=JPEG;ENCODING=b:",
  "PHOTO;ENCODING=b:TYPE=JPEG:",
  "PHOTO;JPEG:BASE64:",
  "PHOTO;ENCODING=b:data:image/jpeg;base64,",
  "LOGO;data:image/jpeg;base64,",
])("%s is read as data, with a diagnostic", (head) => {
  for (const inCard of [v21, v3, v4]) {
    const { cards, diagnostics } = parse(inCard(`${head}/9j/4AAQSkZJRg==`, ...(inCard === v21 ? [""] : [])));
    expect(stringify(cards)).toContain("/9j/4AAQSkZJRg==");
    expect(cards[0].properties.at(-1)?.type).toBe("binary");
    expect(diagnostics).not.toEqual([]);
    expect(fix(inCard(`${head}/9j/4AAQSkZJRg==`)).output).not.toMatch(/ENCODING.*ENCODING/);
  }
});
