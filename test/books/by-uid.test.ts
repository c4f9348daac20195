import { expect, test } from "vitest";
import { merge, parse, VCard } from "../../src/index.js";
import { mergeBooks } from "../../src/books.js";
import { v3, v4 } from "../support/cards.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";

const book = (...cards) => parse(cards.join("")).cards;
const UUID = "0a1b2c3d-0000-4000-8000-00000000000f";

test("cards match by UID, and the others are passed on as they are", () => {
  const a = book(v4("UID:urn:x:1", "BDAY:1985"), v4("UID:urn:x:2", "PRODID:a"), v4("UID:urn:x:3"));
  const b = book(v4("UID:urn:x:4"), v4("UID:urn:x:2", "PRODID:b"), v4("UID:URN:X:%31", "BDAY:1986"));
  const { cards, diagnostics, joined } = mergeBooks([a, b]);
  expect(joined.map(({ into, hasConflict }) => [into, hasConflict])).toEqual([
    [0, true],
    [1, false],
  ]);
  expect(cards).toHaveLength(4);
  expect(cards[2]).toBe(a[2]);
  expect(cards[3]).toBe(b[0]);
  expect(diagnostics.map(({ code, book }) => `${code} ${book}`)).toEqual(["conflicting-value 1", "superseded-value 1"]);
});

test.each([
  ["no UID", v4(), v4(), 0],
  ["an empty UID", v3("UID:"), v3("UID:"), 0],
  ["text in another case", v3("UID:ada"), v3("UID:Ada"), 0],
  ["a URI that 3.0 holds as text", v3("UID:HTTP://x.example/a"), v4("UID:http://x.example/a"), 1],
  ["a UUID with and without its namespace", v3(`UID:${UUID.toUpperCase()}`), v4(`UID:urn:uuid:${UUID}`), 1],
])("cards of one name with %s", (_, a, b, matched) => {
  expect(mergeBooks([book(a), book(b)]).cards).toHaveLength(2 - matched);
});

test("cards of a repeated UID pair off in order", () => {
  const noted = (...notes) => book(...notes.map((note) => v4("UID:urn:x:1", `NOTE:${note}`)));
  const { cards, diagnostics } = mergeBooks([noted("a", "b"), noted("c", "d", "e")]);
  expect(cards.map((card) => card.getAll("NOTE").map(({ value }) => value))).toEqual([["a", "c"], ["b", "d"], ["e"]]);
  expect(diagnostics.map(({ code, book, start }) => `${code} ${book} ${start!.line}`)).toEqual([
    "repeated-uid 0 10",
    "repeated-uid 1 10",
    "repeated-uid 1 16",
  ]);
});

test("any number of books are joined, and a loss is shown in the book that it is from", () => {
  const copies = [["REV:20230101T000000Z"], ["NOTE:a", "BDAY:1985"], ["BDAY:1986", "REV:20240101T000000Z"]];
  const books = copies.map((lines) => book(v4("UID:urn:x:1", ...lines)));
  const { cards, joined, diagnostics } = mergeBooks(books);
  expect([cards.length, joined[0]!.cards.length]).toEqual([1, 3]);
  expect(cards[0]!.get("BDAY")!.value).toEqual({ year: 1986 });
  expect(diagnostics.map(({ book, start, property }) => [book, start!.line, property!.name])).toEqual([
    [0, 5, "REV"],
    [1, 6, "BDAY"],
  ]);
});

test("cards without a UID and mixed versions are each said once", () => {
  const { diagnostics } = mergeBooks([book(v4("UID:urn:x:1"), v4(), v3()), book(v3())]);
  expect(diagnostics).toMatchObject([
    { code: "unmatched-without-uid", index: 1, message: "this card and 2 more have no UID, and so can match no other" },
    {
      code: "mixed-versions",
      index: 2,
      message: "the merged book mixes vCard 3.0 and 4.0, and Android refuses such a file",
    },
  ]);
});

test("two large groups have each member once", { timeout: 60_000 }, () => {
  const group = (from) => {
    const card = new VCard().add("FN", "Choir").add("KIND", "group");
    for (let member = from; member < from + 10_000; member++) card.add("MEMBER", `urn:x:${member}`);
    return card;
  };
  expect(merge(group(0), group(5_000)).card.getAll("MEMBER")).toHaveLength(15_000);
});

test.skipIf(!hasCorpus)("each real export merged with itself is itself", { timeout: 60_000 }, () => {
  for (const name of corpusFiles) {
    const [cards, copies] = [0, 1].map(() => parse(readCorpus(name)).cards);
    for (const [index, card] of cards!.entries()) {
      const result = merge(card, copies![index]!);
      expect(result.diagnostics, name).toEqual([]);
      expect(result.card.properties, name).toEqual(card.properties);
    }
  }
});
