import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { liftingOf } from "../../src/importers/index.js";
import { parse, stringify } from "../../src/index.js";
import { parseJSContact, toJSContact } from "../../src/jscontact.js";
import { randomCards } from "../structured/random-cards.js";
import { cardsAt, samples } from "../support/books.js";
import { runs } from "../support/runs.js";
import { cardOfLines, randomJSContacts, vCardLines } from "./arbitraries.js";
import { contentOf, expectRoundTripOfCard, expectRoundTripOfVCard } from "./support.js";

const holds = (arbitrary, count, claim) => () => {
  fc.assert(fc.property(arbitrary, claim), { seed: 9555, numRuns: runs(count) });
};

describe("vCard to JSContact and back gives the lifted card", () => {
  test(
    "for the properties of the mapping",
    holds(vCardLines, 5000, (lines) => expectRoundTripOfVCard(cardOfLines(lines))),
  );
  test("for every type of value", holds(randomCards, 1500, expectRoundTripOfVCard));
});

test("JSContact to vCard and back gives the same Card", holds(randomJSContacts, 5000, expectRoundTripOfCard));

test(
  "without leftovers, a Card is valid and has no member of RFC 9555",
  holds(vCardLines, 1500, (lines) => {
    const text = JSON.stringify(toJSContact(cardOfLines(lines), { version: "1.0", leftovers: false }));
    expect(text).not.toContain('"vCard');
    expect(parseJSContact(text).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  }),
);

test(
  "a Card with any value in any place is read, and can be written",
  holds(fc.tuple(randomJSContacts, fc.nat(), fc.jsonValue({ maxDepth: 2 })), 3000, ([sound, choice, value]) => {
    const card = JSON.parse(JSON.stringify(sound));
    const placesIn = (parent) =>
      Object.entries(parent).flatMap(([key, child]) => [
        [parent, key],
        ...(child && typeof child === "object" ? placesIn(child) : []),
      ]);
    const places = placesIn(card);
    const [parent, key] = places[choice % places.length];
    Object.defineProperty(parent, key, { value });
    const { cards } = parseJSContact(card);
    expect(stringify(cards)).toMatch(/^BEGIN:VCARD/);
    expect(parseJSContact(toJSContact(cards)).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  }),
);

describe.each(samples)("every card of $title", ({ isPresent, paths }) => {
  test.skipIf(!isPresent)("makes both round trips", () => {
    const cards = paths.flatMap(cardsAt);
    expect(cards.length).toBeGreaterThan(4);
    for (const card of cards) {
      expectRoundTripOfVCard(card);
      const converted = toJSContact(card);
      const [back] = parseJSContact(converted).cards;
      if (card.get("FN")) expect(contentOf(back)).toEqual(contentOf(liftingOf(card).run()));
      expect(toJSContact(parse(stringify(back!)).cards[0]!)).toEqual(converted);
    }
  });
});
