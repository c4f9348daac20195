import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mergeBooks } from "../../src/books.js";
import { check, parse, stringify, type VCard } from "../../src/index.js";
import { book } from "../acceptance/importers.mjs";
import { inventBook, inventTwoPhones, score, shuffled } from "../support/invented-people.js";
import { Random } from "../support/random.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";
import { contact, joinsOf, merged } from "./support.js";

const SLOW = { timeout: 120_000 };
const textOf = (cards: VCard[]) => stringify(cards, { preserve: true });
const byContact = (...books: VCard[][]) => mergeBooks(books, { match: "contact" });

describe.each(["one", "two"])("the invented book %s", (seed) => {
  const copies = inventBook(seed, 1_000, 40);
  const { cards } = parse(copies.map(({ text }) => text).join(""));

  test("no two people are joined, and 99% of the copies that share a number or address are", SLOW, () => {
    const { wrongJoins, pairs, joinedPairs } = score(copies, joinsOf(byContact(cards)));
    expect(wrongJoins).toBe(0);
    expect(pairs).toBeGreaterThan(400);
    expect(joinedPairs / pairs).toBeGreaterThanOrEqual(0.99);
  });

  test("the order of the cards changes neither joins nor doubts", SLOW, () => {
    const order = shuffled(new Random(seed), [...cards.keys()]);
    const [straight, mixed] = [byContact(cards), byContact(order.map((index) => cards[index]!))];
    const restored = joinsOf(mixed).map((join) => join.map((at) => order[at]!).sort((a, b) => a - b));
    expect(restored.sort()).toEqual(joinsOf(straight).sort());
    const kinds = ({ doubts }) => doubts.map((doubt) => `${doubt.reason} ${doubt.cards.length}`).sort();
    expect(kinds(mixed)).toEqual(kinds(straight));
  });

  test("the result conforms, the input is unchanged, and merging again changes nothing", SLOW, () => {
    const before = structuredClone(cards);
    const once = textOf(byContact(cards).cards);
    expect(structuredClone(cards)).toEqual(before);
    expect(check(once).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(textOf(byContact(parse(once).cards).cards)).toBe(once);
    expect(textOf(byContact(parse(once).cards, parse(once).cards).cards)).toBe(once);
  });
});

test("the books of two phones become one, without a conflict", () => {
  const books = inventTwoPhones("phones", 200).map((text) => parse(text).cards);
  const result = byContact(...books);
  expect(joinsOf(result)).toEqual(books[0]!.map((_, index) => [index, index]));
  expect(result.joined.filter(({ hasConflict }) => hasConflict)).toEqual([]);
});

test("merging the exports into their own result again adds nothing", () => {
  const books = ["android", "samsung", "iphone", "google"].map((name) => parse(readFileSync(book(name))).cards);
  const once = textOf(byContact(...books).cards);
  const counts = (cards: VCard[]) => cards.map(({ properties }) => properties.map(({ name }) => name).sort());
  expect(counts(byContact(parse(once).cards, ...books).cards)).toEqual(counts(parse(once).cards));
});

test.skipIf(!hasCorpus)("each real export merged with itself is what it is alone", SLOW, () => {
  for (const name of corpusFiles) {
    const read = () => parse(readCorpus(name)).cards;
    const properties = (...books: VCard[][]) => byContact(...books).cards.map((card) => card.properties);
    expect(properties(read(), read()), name).toEqual(properties(read()));
  }
});

test("thousands of copies of one contact become one card", SLOW, () => {
  const copies = Array.from({ length: 2_000 }, (_, n) => contact("Ada Quill", "TEL:202 555 0100", `NOTE:${n}`));
  expect(merged(copies).cards.map((card) => card.getAll("NOTE").length)).toEqual([2_000]);
});

test("progress only rises, and ends at 1", () => {
  const shares: number[] = [];
  merged(
    inventBook("progress", 50).map(({ text }) => text),
    { onProgress: (share) => shares.push(share) },
  );
  expect([shares.length > 50, shares.at(-1)]).toEqual([true, 1]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});
