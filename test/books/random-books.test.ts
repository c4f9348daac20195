// Small books of cards that collide in every way, drawn from a few names, numbers and vendors' spellings.

import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeBooks } from "../../src/books.js";
import { isError } from "../../src/diagnostics/index.js";
import { check, parse, stringify, type VCard } from "../../src/index.js";
import { card } from "../acceptance/scenario.mjs";
import { pairs } from "../merge/arbitrary-cards.js";
import { shuffled } from "../support/invented-people.js";
import { Random } from "../support/random.js";
import { runs } from "../support/runs.js";
import { joinsOf, merged } from "./support.js";

const row = (text) => `X-ANDROID-CUSTOM:vnd.android.cursor.item/${text}`;

const NAMES = [
  ...[
    "N:Quill;Ada;;;|FN:Ada Quill",
    "FN:QUILL ADA",
    "N:Quill;Ada;;;",
    "N:Quill;Ada;Mae;;|FN:Ada Quill",
    "FN:Ada Mae Quill",
  ],
  ...[
    "N:Quill;Ada;;;|FN:Ada",
    "FN:Ada",
    "FN:Mrs Ada Quill",
    "N:Quill;Tom;;;|FN:Tom Quill",
    "N:;;;;|FN:",
    "FN:202 555 0100",
  ],
];

/** A card draws at most one from each list. A word with "keep" in it must be in the result or in a diagnostic. */
const CHOICES = [
  [
    "TEL:202 555 0100",
    "TEL;TYPE=home:+12025550100",
    "a.TEL:2025550100|a.X-ABLabel:keepA",
    "TEL;TYPE=X-keepB:202-555-0100",
  ],
  [
    "TEL:202 555 0101",
    "b.TEL:+1 202 555 0101|b.X-ABLabel:keepC",
    "X-MS-TEL;TYPE=callback:2025550101",
    "TEL:202 555 0102",
  ],
  ["EMAIL:keepd@example.org", "c.EMAIL:KEEPD@example.org|c.X-ABLabel:keepE", "EMAIL:keepf@example.org"],
  ["BDAY:19850412", "BDAY:--0412", "BDAY:19910708", row("contact_event;1985-04-12;3")],
  [
    "NICKNAME:keepG",
    "NICKNAME:keepG,keepH",
    row("nickname;keepG;1"),
    row("nickname;keepG;0;keepI"),
    "d.NICKNAME:keepG|d.X-ABLabel:keepJ",
  ],
  [
    "ADR:;;keepK;;;;",
    "e.ADR:;;keepK;;;;keepL|e.X-ABADR:keepM|e.X-ABLabel:keepN",
    "ADR;TYPE=work:;;keepK;keepO;;;",
    "f.ADR:;;;;;;|f.X-ABLabel:keepP",
  ],
  [
    "X-SKYPE:keepq",
    "IMPP:skype:keepq",
    "g.IMPP;X-SERVICE-TYPE=Skype:skype:keepq|g.X-ABLabel:keepR",
    "X-SKYPE;X-NOTE=keepS:keepq",
  ],
  ["X-ANNIVERSARY:2012-06-09", "h.X-ABDATE:2012-06-09|h.X-ABLabel:keepT", row("contact_event;--06-09;0;keepT")],
  ["CATEGORIES:keepU", "CATEGORIES:keepU,keepV", "ORG:keepW", "ORG:keepW;keepX"],
  ["REV:20200101T000000Z", "REV:20240101T000000Z"],
];

function randomBook(random: Random): string[] {
  return Array.from({ length: 2 + random.below(5) }, () => {
    const drawn = CHOICES.filter(() => random.below(2) === 0).map((choices) => random.pick(choices));
    return card(random.pick(["2.1", "3.0", "3.0", "4.0"]), ...[random.pick(NAMES), ...drawn].join("|").split("|"));
  });
}

const textOf = (cards: VCard[]) => stringify(cards, { preserve: true });
const wordsToKeep = (text: string) => new Set(text.replaceAll("\r\n ", "").toLowerCase().match(/keep./g));

function forRandomBooks(law: (cards: string[], random: Random) => void): void {
  const random = new Random("books");
  for (let left = runs(1500); left > 0; left--) law(randomBook(random), random);
}

test("every value and label is in the joined card or in a diagnostic", { timeout: 120_000 }, () => {
  forRandomBooks((cards) => {
    const result = merged(cards);
    const said = result.diagnostics.map(({ message }) => message).join();
    for (const { into, cards: copies } of result.joined) {
      const given = copies.map(({ index }) => cards[index]).join("");
      const kept = wordsToKeep(textOf([result.cards[into]!]) + said);
      expect(
        [...wordsToKeep(given)].filter((word) => !kept.has(word)),
        given,
      ).toEqual([]);
    }
  });
});

test("no join holds two birthdays", { timeout: 120_000 }, () => {
  forRandomBooks((cards) => {
    for (const join of joinsOf(merged(cards))) {
      const given = join.map((index) => cards[index]).join("");
      expect(/04-?12/.test(given) && given.includes("0708"), given).toBe(false);
    }
  });
});

test("who is joined does not depend on the order", { timeout: 120_000 }, () => {
  forRandomBooks((cards, random) => {
    const order = shuffled(random, [...cards.keys()]);
    const joins = joinsOf(merged(order.map((index) => cards[index]!))).map((join) =>
      join.map((at) => order[at]).sort(),
    );
    expect(joins.sort(), cards.join("")).toEqual(joinsOf(merged(cards)));
  });
});

test("merging again changes nothing", { timeout: 120_000 }, () => {
  forRandomBooks((cards) => {
    const once = textOf(merged(cards).cards);
    expect(textOf(merged([once]).cards), cards.join("")).toBe(once);
  });
});

test.each(["4.0", "3.0", "2.1"])(
  "conforming cards of %s, with PIDs, ALTIDs and groups, give one",
  { timeout: 120_000 },
  (version) => {
    const withUid = (text) =>
      parse(text.replace(/^UID[:;].*\r\n/m, "").replace("END:VCARD", "UID:urn:x:1\r\nEND:VCARD")).cards;
    for (const texts of fc.sample<string[]>(pairs[version], { seed: 6350, numRuns: runs(1000) })) {
      const { cards } = mergeBooks(texts.map(withUid), { match: "contact" });
      expect([cards.length, check(stringify(cards)).diagnostics.filter(isError)], texts.join("")).toEqual([1, []]);
    }
  },
);
