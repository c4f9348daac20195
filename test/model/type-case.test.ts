import { expect, test } from "vitest";
import { convert, merge, parse, stringify, VCard } from "../../src/index.js";
import { parseJCard, toJCard } from "../../src/jcard.js";
import { parseXCard, stringifyXCard } from "../../src/xcard.js";
import { cardWith } from "../convert/support.js";

const lineOf = (card, name = "TEL") =>
  stringify(card, { fold: false })
    .split("\r\n")
    .find((line) => line.startsWith(name));
const again = (card, version) => parse(stringify(convert(card, version).card)).cards[0]!;

test("params.type is in lower case, and only a label has its case beside it", () => {
  const [labelled, plain] = cardWith("3.0", ["TEL;TYPE=CELL,X-Boat:1", "TEL;TYPE=Cell,X-boat:2"]).properties;
  expect(labelled).toMatchObject({ params: { type: ["cell", "x-boat"] }, typeCase: { "x-boat": "X-Boat" } });
  expect(plain).toEqual({ name: "TEL", params: { type: ["cell", "x-boat"] }, type: "text", value: "2" });
});

test.each(["X-Boat", "Boat", "BBC", "boat", "Büro alt", "Friend", "__Proto__"])(
  "the label %s keeps its case",
  (label) => {
    const card = cardWith("3.0", ["FN:Ada", `TEL;TYPE=${label}:1`]);
    const copies = [
      card,
      structuredClone(card),
      new VCard("3.0").add("TEL", "1", { type: [label] }),
      again(again(again(card, "2.1"), "4.0"), "3.0"),
      parseJCard(JSON.stringify(toJCard(card))).cards[0],
      parseXCard(stringifyXCard(card)).cards[0],
      merge(cardWith("3.0", ["FN:Ada", "TEL:1"]), card).card,
    ];
    // 4.0 keeps as X-TYPE what cannot be a type of TEL there.
    expect(copies.map((copy) => lineOf(copy)!.replace(";X-TYPE=", ";TYPE="))).toEqual(
      copies.map(() => `TEL;TYPE=${label}:1`),
    );
  },
);

test("a relation is a keyword again once it is restored", () => {
  const card = cardWith("2.1", ["N:a", "X-RELATED;TYPE=SPOUSE:urn:uuid:1"]);
  expect(lineOf(again(card, "4.0"), "RELATED")).toBe("RELATED;TYPE=spouse:urn:uuid:1");
});

test.each(["X-ABShowAs", "X-ABLabel", "X-KADDRESSBOOK-X-SpousesName"])(
  "%s is written as its vendor spells it",
  (name) => {
    const card = cardWith("3.0", [`${name.toLowerCase()}:a`]);
    expect(card.properties[0]!.name).toBe(name.toUpperCase());
    expect(lineOf(card, "X-")).toBe(`${name}:a`);
  },
);
