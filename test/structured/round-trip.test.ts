import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert, parse, VCard, VCardError } from "../../src/index.js";
import { parseJCard, toJCard } from "../../src/jcard.js";
import { stringifyJCard } from "../../src/formats/jcard/write.js";
import { parseXCard, stringifyXCard } from "../../src/xcard.js";
import { v3, v4 } from "../support/cards.js";
import { runs } from "../support/runs.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";
import { randomCards } from "./random-cards.js";

const formats = [
  { name: "xCard", write: stringifyXCard, read: parseXCard },
  { name: "jCard", write: stringifyJCard, read: parseJCard },
];

/** jCard writes groups in lower case. */
const essence = (card) => card.properties.map((one) => ({ ...one, group: one.group?.toLowerCase() }));

describe.each(formats)("$name", ({ write, read }) => {
  const again = (card) => read(write(card)).cards[0];

  test("random cards come back equal, without a diagnostic", () => {
    const holds = (card) => {
      expect(read(write(card))).toEqual({ cards: [card], diagnostics: [] });
    };
    fc.assert(fc.property(randomCards, holds), { seed: 6351, numRuns: runs(500) });
  });

  test.skipIf(!hasCorpus)("every card of the corpus comes back equal and valid (needs ../shared/corpus)", () => {
    const cards = corpusFiles.flatMap((file) => parse(readCorpus(file)).cards);
    expect(cards.length).toBeGreaterThan(20);
    for (const { card } of cards.map((one) => convert(one, "4.0"))) {
      const result = read(write(card), { check: true });
      expect(result.cards.map(essence)).toEqual([essence(card)]);
      expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    }
  });

  test.each([
    "EMAIL;PREF=yes:ada@example.com",
    "EMAIL;PREF=1;PREF=2:ada@example.com",
    "URL:www.example.com",
    "BDAY:03/09/1984",
    "REV:2031-04-05",
    "REV:2031-04-05T06:07:08.25Z",
    "TITLE;VALUE=x-colour:red",
    "LABEL:1 Mill Lane\\nLeeds",
    "X-UNDER_SCORE;__proto__=a:b",
  ])("the faulty %s comes back as it was read", (line) => {
    const [card] = parse(v4(line)).cards;
    expect(again(card)).toEqual(card);
  });

  test("an older card is converted", () => {
    const [card] = parse(v3("TEL;TYPE=pref:+1 202 555 0100", "PHOTO;ENCODING=b;TYPE=PNG:AAAA")).cards;
    expect(again(card).get("TEL").params).toEqual({ pref: 1 });
    expect(again(card).get("PHOTO").value).toBe("data:image/png;base64,AAAA");
  });

  test("bytes in a 4.0 card become a data URI", () => {
    const card = new VCard().add("LOGO", Uint8Array.of(0, 0, 0), { mediatype: "image/gif" });
    expect(again(card).get("LOGO").value).toBe("data:image/gif;base64,AAAA");
  });

  test.each([
    ["X-MASS", NaN],
    ["BDAY", { year: 1985, day: 3 }],
    ["VERSION", "4.0"],
  ])("%s with %j is refused by name", (name, value) => {
    const attempt = () => write(new VCard().add(name, value));
    expect(attempt).toThrow(VCardError);
    expect(attempt).toThrow(name);
  });

  test("no damage to a document makes the reader throw, or places a diagnostic outside it", () => {
    const damage = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", "<", "&", '"', "[", "]", "null,", "<a/>", "\0"));
    const holds = (card, [at, length, insert]) => {
      const text = write(card);
      const damaged = text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length);
      const { cards, diagnostics } = read(damaged, { check: true });
      expect(cards.length + diagnostics.length).toBeGreaterThan(0);
      const lines = damaged.split("\n");
      for (const { start } of diagnostics) {
        expect(start.column).toBeGreaterThanOrEqual(1);
        expect(start.column).toBeLessThanOrEqual(lines[start.line - 1].length + 1);
      }
    };
    fc.assert(fc.property(randomCards, damage, holds), { seed: 7095, numRuns: runs(1000) });
  });
});

test("what toJCard gives survives JSON.stringify, and is read as it is", () => {
  const holds = (card) => {
    expect(parseJCard(JSON.stringify(toJCard(card))).cards).toEqual([card]);
    expect(parseJCard(toJCard([card, card])).cards).toEqual([card, card]);
  };
  fc.assert(fc.property(randomCards, holds), { seed: 8259, numRuns: runs(200) });
});
