import { describe, expect, test } from "vitest";
import { check, convert, stringify, VCard } from "../../src/index.js";
import { importers } from "../../src/model/index.js";
import { cardsAt, samples } from "../support/books.js";
import { lines, v21, v3, v4 } from "../support/cards.js";
import { row } from "./support.js";

const isOfImporter = ({ code }) => code === "refused-by-importer" || code === "lost-in-import";
const found = (input, importer) => check(input, { for: importer }).diagnostics.filter(isOfImporter);

/** An input, and the severity and line of each finding. */
const verdicts = {
  apple: [
    [v3("TEL;TYPE=IPHONE:1", "item1.TEL:2", "item1.X-ABLabel:Boat", "REV:2024-05-01"), ""],
    [v21(), "error 1"],
    [v3("X-ABShowAs:COMPANY") + v3("X-ABSHOWAS:COMPANY"), "warning 11"],
    [v3(row("nickname;Mimi;1;"), "TEL;TYPE=X-Boat:1"), "warning 5, warning 6"],
    [v3(`NOTE:${"é".repeat(132_000)}`), "error 1"],
    [lines("BEGIN:VCARD", "VERSION:3.0", "N:;;;;", "FN:Bo Birch", "ORG:Ink", "END:VCARD"), "warning 1"],
  ],
  android: [
    [v21("TEL;X-Boat;PREF:1", "NOTE;LANGUAGE=de-CH:a", "X-SKYPE-USERNAME:a") + v21(), ""],
    [v3("TEL;TYPE=cell,PREF:1", "EMAIL;TYPE=pref:a@example.org", "IMPP:sip:a@example.org"), ""],
    [v21() + v3(), "error 5"],
    [v3("BDAY;X-APPLE-OMIT-YEAR=1604:1985-03-04", "a.URL:http://a.example", "a.X-ABLabel:_$!<HomePage>!$_"), ""],
    [v21("NOTE;LANGUAGE=de:a", "NOTE;BY=Bo:a"), "error 4, error 5"],
    [v3("PHOTO;ENCODING=b:*?!"), "error 5, warning 5"],
    [v3("TEL;TYPE=pref:1", "EMAIL;TYPE=INTERNET:a@example.org"), "warning 5, warning 6"],
    [v3("item1.TEL:1", "item1.X-ABLabel:Boat", "BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-12"), "warning 5, warning 7"],
    [v4("TEL;PREF=1:1", "PHOTO:data:image/png;base64,AAAA"), "warning 1, warning 4, warning 5"],
  ],
  google: [
    [v3("CATEGORIES:Choir", "X-SKYPE:a"), ""],
    [v3("X-MS-SPOUSE:Bo", "X-ADDRESSBOOKSERVER-KIND:group"), "warning 5, warning 6"],
  ],
  outlook: [
    [v21("NICKNAME:Addie", "NOTE;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=C3=A9"), ""],
    [v21() + v21() + v21(), "warning 5"],
    [v3("NOTE:é"), "warning 5"],
    [v21("NOTE:é"), "warning 4"],
    [v21("TEL;HOME:1", "TEL;HOME:2", "TEL;HOME;FAX:3", "TEL;HOME:4"), "warning 7"],
    [v21(...["a", "b", "c", "d"].map((name) => `EMAIL:${name}@example.org`)), "warning 7"],
    [v21("ADR;HOME:;;a", "ADR;WORK:;;b", "ADR;HOME:;;c", "ORG:a", "ORG:b"), "warning 6, warning 8"],
  ],
  carddav: [
    [v3("UID:1", "X-PET:Bix"), ""],
    [v3("UID:1", "X-PET:Bix,Mog"), "warning 6"],
    [v3(), "error 1"],
    [v21("UID:1"), "error 1, error 1"],
    [v3("UID:1", "FN:Addie", "BDAY:1985-04-12", "BDAY:1985-04-13", "PROFILE:VCard"), "error 6, error 8, error 9"],
    [v3("UID:1", "NOTE;ENCODING=QUOTED-PRINTABLE:a"), "error 6"],
    [v3("UID:1") + v3("UID:1"), "warning 7, error 11"],
  ],
};

describe.each(Object.entries(verdicts))("for %s", (importer, rows) => {
  test.each(rows)("input %#", (input, expected) => {
    const diagnostics = found(input, importer);
    expect(diagnostics.map(({ severity, start }) => `${severity} ${start.line}`).join(", ")).toBe(expected);
    expect(diagnostics.filter(({ spec }) => !spec?.document)).toEqual([]);
    expect(check(input).diagnostics.filter(isOfImporter)).toEqual([]);
  });
});

test("iCloud is past its limit at the 50,001st card", () => {
  expect(found(v3().repeat(50_002), "apple").map(({ start }) => start.line)).toEqual([5 * 50_000 + 1]);
});

test("the hint names convert only where that helps", () => {
  const hints = found(v3(row("relation;Bo;14;"), "X-PET:Bix"), "apple").map(({ hint }) => hint);
  expect(hints).toEqual(["`pegcard convert --for apple` mends this", undefined]);
});

test("a card that was built can be checked, and an unknown importer cannot", () => {
  expect(check(new VCard().add("FN", "Ada"), { for: "carddav" }).valid).toBe(false);
  expect(() => found("", "nokia")).toThrow(RangeError);
});

describe.each(samples)("of $title", ({ isPresent, paths }) => {
  test.runIf(isPresent).each(importers)(
    "check finds in what is written for %s only what convert has told of",
    (importer) => {
      for (const given of paths.flatMap(cardsAt)) {
        const { card, diagnostics } = convert(given, undefined, { for: importer });
        const told = diagnostics.filter((one) => isOfImporter(one) || one.code === "shelved-property");
        const again = found(stringify(card), importer);
        expect(again.filter(({ severity }) => severity === "error")).toEqual([]);
        expect(again.length).toBeLessThanOrEqual(told.length);
      }
    },
  );
});
