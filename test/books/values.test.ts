// What the joined card says. The expected cards are model-labelled.

import { expect, test } from "vitest";
import { mergeBooks } from "../../src/books.js";
import { convert, parse, stringify } from "../../src/index.js";
import { contact, linesOf, merged, permutations, v21, v3, v4 } from "./support.js";

const MAIL = "EMAIL:ada@example.org";
const IN_TWO_LINES = ["X-PHONETIC-LAST-NAME:Mosu", "X-PHONETIC-FIRST-NAME:Aida"];
const ada = (...lines) => contact("Ada Quill", MAIL, ...lines);
const row = (text) => `X-ANDROID-CUSTOM:vnd.android.cursor.item/${text}`;
/** The lines of the joined card besides those that every copy has. */
const rest = ({ cards }) => linesOf(cards[0]).filter((line) => !ada().includes(`\n${line}\r`));

test.each([
  ["TEL:(202) 555-0100", "TEL:+1 202 555 0100"],
  ["TEL:(202) 555-0100", "TEL:1 202 555 0100"],
  ["TEL:011 44 20 7946 0100", "TEL:+44 20 7946 0100"],
  ["BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-12", "BDAY:1985-04-12"],
  ["BDAY:--0412", "BDAY:1985-04-12"],
  ["BDAY:0000-00-00", "BDAY:1985-04-12"],
  ["ADR:;;4 Tern Road;Springfield;;;", "ADR:;;4 TERN ROAD;Springfield;;62701;USA"],
  ["ADR:;;;;;;", "ADR:;;4 Tern Road;;;;"],
  ["ORG:Acme", "ORG:Acme;Sales"],
  ["URL:example.org", "URL:https://example.org/"],
  [row("nickname;Addy;1"), "NICKNAME:Addy"],
  ["X-SKYPE:ada.q", "IMPP;X-SERVICE-TYPE=Skype:skype:ada.q"],
])("%s gives way to %s, whichever comes first", (lesser, fuller) => {
  for (const cards of [
    [ada(lesser), ada(fuller)],
    [ada(fuller), ada(lesser)],
  ]) {
    const result = merged(cards);
    expect(rest(result)).toEqual([fuller]);
    const index = cards.indexOf(ada(lesser));
    expect(result.diagnostics).toMatchObject([{ code: "superseded-value", index, start: { line: 6 + 7 * index } }]);
  }
});

test.each([
  ["ADR:;;4 Tern Road;Springfield;;;", "ADR:;;4 Tern Road;Shelbyville;;;"],
  ["ADR:;;4 Tern Road;Springfield;;;", "ADR:;;;Springfield;;;"],
  ["ORG:Acme;Sales", "ORG:Acme;Legal"],
  ["TEL:202 555 0100", "TEL:202 555 0100 x12"],
  ["NOTE:Alto", "NOTE:Alto in the choir"],
  ["URL:https://example.org/Ada", "URL:https://example.org/ada"],
  ["ADR:;;4 Tern Road;;;62701;", "ADR:;;4 Tern Road;;;;USA"],
  ["ADR:;;4 Tern Road;Springfield;IL;62701;", "ADR:;;4 Tern Road;Springfield;OR;;USA"],
  ["TEL:202 555 0100", "X-MS-TEL;TYPE=callback:+1 202 555 0100"],
  [row("relation;Pia;3"), row("relation;Pia;13")],
  ["X-SOCIALPROFILE;TYPE=twitter:x-apple:ada", "X-SOCIALPROFILE;TYPE=flickr:x-apple:ada"],
])("%s and %s both stay", (a, b) => {
  const { cards, diagnostics } = merged([ada(a), ada(b)]);
  expect([cards.length, cards[0]!.properties.length, diagnostics]).toEqual([1, 5, []]);
});

test.each([
  ["categories", ["CATEGORIES:Choir,Work"], ["CATEGORIES:choir", "CATEGORIES:Boat"], ["CATEGORIES:Choir,Work,Boat"]],
  ["nicknames", ["NICKNAME:Addy,Q"], ["NICKNAME:Q,Quilly"], ["NICKNAME:Addy,Q", "NICKNAME:Quilly"]],
  [
    "the types of a number",
    ["TEL;TYPE=cell:202 555 0100"],
    ["TEL;TYPE=work:+12025550100"],
    ["TEL;TYPE=cell,work:+12025550100"],
  ],
  [
    "a label and the fuller number",
    ["item1.TEL:202 555 0100", "item1.X-ABLabel:Boat"],
    ["item1.TEL:202 555 0101", "item1.X-ABLabel:Cabin", "TEL:+12025550100"],
    ["item1.TEL:+12025550100", "item1.X-ABLabel:Boat", "item2.TEL:202 555 0101", "item2.X-ABLabel:Cabin"],
  ],
  [
    "labels for two numbers of one group",
    ["a.TEL:202 555 0100", "a.TEL:202 555 0101"],
    ["b.TEL:202 555 0100", "b.X-ABLabel:Boat", "c.TEL:202 555 0101", "c.X-ABLabel:Cabin"],
    ["b.TEL:202 555 0100", "c.TEL:202 555 0101", "b.X-ABLabel:Boat", "c.X-ABLabel:Cabin"],
  ],
  [
    "one label for two numbers of the loser",
    ["a.TEL:202 555 0100", "a.X-ABLabel:Boat"],
    ["b.TEL:202 555 0100", "b.TEL:202 555 0101", "b.X-ABLabel:Boat"],
    ["a.TEL:202 555 0100", "a.X-ABLabel:Boat", "a.TEL:202 555 0101"],
  ],
  [
    "the loser's label",
    ["TEL:+12025550100"],
    ["item1.TEL:202 555 0100", "item1.X-ABLabel:Boat"],
    ["item1.TEL:+12025550100", "item1.X-ABLabel:Boat"],
  ],
  [
    "one label in two spellings",
    ["item1.TEL:202 555 0100", "item1.X-ABLabel:Boat"],
    ["TEL;TYPE=X-Boat:202 555 0100"],
    ["item1.TEL:202 555 0100", "item1.X-ABLabel:Boat"],
  ],
  [
    "an anniversary in two spellings",
    ["item1.X-ABDATE:2012-06-09", "item1.X-ABLabel:_$!<Anniversary>!$_"],
    [row("contact_event;2012-06-09;1")],
    ["item1.X-ABDATE:2012-06-09", "item1.X-ABLabel:_$!<Anniversary>!$_"],
  ],
])("%s", (_, a, b, lines) => {
  expect(rest(merged([ada(...a), ada(...b)]))).toEqual(lines);
});

test.each([
  ["BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-12", row("contact_event;1985-04-12;3"), "BDAY:1985-04-12"],
  ["ADR:;;4 Tern Road;Leeds;;LS1;", "ADR:;;4 Tern Road;Leeds;;;UK", "ADR:;;4 Tern Road;Leeds;;LS1;UK"],
])("%s and %s become %s", (a, b, both) => {
  for (const cards of permutations([ada(a), ada(b)])) {
    const result = merged(cards);
    expect(rest(result)).toEqual([both]);
    expect(result.diagnostics.map(({ code, index }) => `${code} ${index}`).sort()).toEqual([
      "superseded-value 0",
      "superseded-value 1",
    ]);
  }
});

test.each([
  ["GB", "TEL:020 7946 0100", "TEL:0044 20 7946 0100"],
  ["GG", "TEL:712345", "TEL:01481 712345"],
])("in %s, %s gives way to %s", (country, lesser, fuller) => {
  expect(rest(merged([ada(lesser), ada(fuller)], { country }))).toEqual([fuller]);
});

test.each(["", "_$!<Other>!$_"])("the label %j gives way to a real one, whichever comes first", (vague) => {
  for (const labels of permutations([vague, "Boat"])) {
    const result = merged(labels.map((label) => ada("item1.TEL:202 555 0100", `item1.X-ABLabel:${label}`)));
    expect([rest(result), result.joined[0]!.hasConflict]).toEqual([
      ["item1.TEL:202 555 0100", "item1.X-ABLabel:Boat"],
      false,
    ]);
  }
});

test("two labels that mean one relation are no conflict", () => {
  const copies = ["spouse", "_$!<Spouse>!$_"].map((label) => ada("a.X-ABRELATEDNAMES:Ben", `a.X-ABLabel:${label}`));
  const result = merged(copies);
  expect(rest(result)).toEqual(["a.X-ABRELATEDNAMES:Ben", "a.X-ABLabel:spouse"]);
  expect(result.diagnostics).toMatchObject([{ code: "superseded-value", index: 1 }]);
});

test.each([
  ["9 Oak Road York", 2],
  ["1 Elm St Leeds", 1],
])("the lone LABEL %j and another copy's address are %i in 4.0", (label, count) => {
  const copies = [ada("ADR;TYPE=home:;;1 Elm St;Leeds;;;"), ada(`LABEL;TYPE=home:${label}`)];
  for (const cards of permutations(copies)) {
    const once = stringify(merged(cards).cards);
    for (const { cards: joined } of [merged([once]), merged([once, ...cards])])
      expect(convert(joined[0]!, "4.0").card.getAll("ADR")).toHaveLength(count);
  }
});

test("of two labels for one number, the loser's is reported", () => {
  const result = merged([ada("TEL;TYPE=X-Boat:202 555 0100"), ada("item1.TEL:202 555 0100", "item1.X-ABLabel:Cabin")]);
  expect(linesOf(result.cards[0]).join()).not.toContain("Cabin");
  expect(result.diagnostics).toMatchObject([{ code: "conflicting-value", message: expect.stringContaining("Cabin") }]);
});

test.each([
  [
    ["N:;;;;", "FN:ada@example.org"],
    ["N:Quill;Ada;;;", "FN:Ada Quill"],
  ],
  [
    ["N:Quill;Ada;;;", "FN:Ada Quill"],
    ["N:Quill;Ada;Mae;Dr.;", "FN:Dr. Ada Quill"],
  ],
  [
    ["N:;Ada Quill;;;", "FN:Ada Quill"],
    ["N:Quill;Ada;;;", "FN:Ada Quill"],
  ],
  [
    ["N:;Ada Quill;;;", "FN:Ada Quill"],
    ["N:Quill;Ada;Mae;;", "FN:Ada Quill"],
  ],
  [
    ["N:;Dr. Ada Quill;;;", "FN:Dr. Ada Quill"],
    ["N:Quill;Ada;;Dr.;", "FN:Dr. Ada Quill"],
  ],
  [
    ["N:Quill;Ada;M.;;", "FN:Ada M. Quill"],
    ["N:Quill;Ada;Mae;;", "FN:Ada Mae Quill"],
  ],
  [
    ["N:Quill;Maryann;;;", "FN:Maryann Quill"],
    ["N:Quill;Mary Ann;;;", "FN:Mary Ann Quill"],
  ],
  [
    ["N:山田太郎;;;;", "FN:山田太郎"],
    ["N:山田;太郎;;;", "FN:山田 太郎"],
  ],
  [
    ["N:;;;;", "FN:山田太郎"],
    ["N:山田;太郎;;;", "FN:山田 太郎"],
  ],
])("the name %j gives way to %j", (lesser, fuller) => {
  for (const names of permutations([lesser, fuller])) {
    const { cards, joined } = merged(names.map((name) => v3(...name, MAIL)));
    expect([linesOf(cards[0]).sort(), joined[0]!.hasConflict]).toEqual([[...fuller, MAIL].sort(), false]);
  }
});

test.each([
  [v21("N:Moss;Ida", MAIL, "SOUND;X-IRMC-N:Mosu;Aida;;;"), v21("N:Moss;Ida", MAIL, ...IN_TWO_LINES), IN_TWO_LINES],
  [
    v3("FN:Ida Moss", "N:Moss;Ida;;;", MAIL, ...IN_TWO_LINES),
    v4("FN:Ida Moss", "N;ALTID=1:Moss;Ida;;;", "N;ALTID=1;PHONETIC=ipa:Mosu;Aida;;;", MAIL),
    ["N;ALTID=1;PHONETIC=ipa:Mosu;Aida;;;"],
  ],
])("the sound of a name stays once, in the better spelling: %#", (lesser, better, lines) => {
  for (const cards of permutations([lesser, better])) {
    const result = merged(cards);
    expect(linesOf(result.cards[0]).filter((line) => /Mosu|Aida/.test(line))).toEqual(lines);
    expect(new Set(result.diagnostics.map(({ code }) => code))).toEqual(new Set(["superseded-value"]));
  }
});

test("a position is one with and without its last zeros", () => {
  const { cards } = merged([ada("GEO:53.8;-1.5"), v4("FN:Ada Quill", MAIL, "GEO:geo:53.800,-1.500")]);
  expect(cards[0]!.getAll("GEO")).toHaveLength(1);
});

test("a later copy under one UID may shorten the name", () => {
  const copy = (year, fn, n) => parse(v3("UID:1", `REV:${year}0101T000000Z`, `FN:${fn}`, `N:${n}`)).cards;
  const books = [copy(2020, "Tom Holt Jr.", "Holt;Tom;;;Jr."), copy(2024, "Tom Holt", "Holt;Tom;;;")];
  expect(linesOf(mergeBooks(books, { match: "contact" }).cards[0]).slice(2)).toEqual(["FN:Tom Holt", "N:Holt;Tom;;;"]);
});

test.each([
  ["TYPE=X-Cabin", "TYPE=X-Boat"],
  ["TYPE=home,fax", "TYPE=home,voice"],
])("a number that one card has as %s and as %s stays twice", (a, b) => {
  const [one, other] = [a, b].map((types) => `TEL;${types}:202 555 0100`);
  for (const cards of permutations([ada(one, "NOTE:a"), ada(other, one)])) {
    const result = merged(cards);
    expect([rest(result).sort(), result.diagnostics]).toEqual([["NOTE:a", one, other].sort(), []]);
  }
});

test("a postcode that fits two addresses goes to neither", () => {
  const lines = ["NY;;", "MI;;", ";48083;"].map((rest) => `ADR:;;1 Elm St;Troy;${rest}`);
  expect(rest(merged([ada(lines[0], lines[1]), ada(lines[2])]))).toEqual(lines);
});

test("two addresses that are only labels both stay", () => {
  const { cards, diagnostics } = merged(["Pier 9", "Pier 4"].map((at) => v4("FN:Ada", MAIL, `ADR;LABEL=${at}:;;;;;;`)));
  expect([cards[0]!.getAll("ADR").map(({ params }) => params.label), diagnostics]).toEqual([["Pier 9", "Pier 4"], []]);
});

test("an address that is only a label is not taken for empty", () => {
  const { cards } = merged([
    v4("FN:Ada", MAIL, "ADR:;;4 Tern Road;;;;"),
    v4("FN:Ada", MAIL, "ADR;LABEL=Pier 9:;;;;;;"),
  ]);
  expect(cards[0]!.getAll("ADR").map(({ params }) => params.label)).toEqual([undefined, "Pier 9"]);
});

test("the later REV wins a conflict", () => {
  const copy = (year, gender) => v4("FN:Ada", MAIL, `REV:${year}0101T000000Z`, `GENDER:${gender}`);
  const { cards, diagnostics } = merged([copy(2020, "O"), copy(2024, "F"), copy(2022, "U")]);
  expect(cards[0]!.get("GENDER")!.value.sex).toBe("F");
  expect(diagnostics.filter(({ code }) => code === "conflicting-value").map(({ index }) => index)).toEqual([0, 2]);
});

test("the joined card has the latest version among its copies", () => {
  expect(merged([v21("N:Quill;Ada", MAIL, "NOTE:a"), ada()]).cards.map(({ version }) => version)).toEqual(["3.0"]);
});

test("a group follows a member whose UID is gone", () => {
  const group = v4("FN:Choir", "KIND:group", "MEMBER:urn:uuid:b", "MEMBER:urn:uuid:c");
  const { cards, diagnostics } = merged([ada("UID:a"), ada("UID:b"), group]);
  expect(cards[1]!.getAll("MEMBER").map(({ value }) => value)).toEqual(["urn:uuid:a", "urn:uuid:c"]);
  expect(diagnostics).toContainEqual(expect.objectContaining({ index: 2, start: { line: 19, column: 1 } }));
});
