import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, convert, parse, stringify, VCard } from "../../src/index.js";
import { unescapeText } from "../../src/values/escapes.js";
import { versions } from "../../src/values/types.js";
import { judgeWriting } from "../acceptance/judge.mjs";
import readings from "../acceptance/readings.mjs";
import verdicts from "../acceptance/verdicts.mjs";
import { runs } from "../support/runs.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";
import { damage, modernCard, oddCard } from "./arbitraries.js";

const settings = { seed: 6350, numRuns: runs(500) };

const errorsIn = (input) => check(input).diagnostics.filter(({ severity }) => severity === "error");

function expectToConform(card) {
  const before = structuredClone(card.properties);
  for (const version of versions) {
    const converted = convert(card, version).card;
    const written = stringify(converted);
    expect(errorsIn(written), written).toEqual([]);
    const { cards } = parse(written);
    const outline = (one) => [one.version, ...one.properties.map(({ name }) => name)];
    expect(cards.map(outline), written).toEqual([outline(converted)]);
    expect(convert(converted, version), written).toEqual({ card: converted, diagnostics: [] });
  }
  expect(structuredClone(card.properties)).toEqual(before);
}

describe("the result conforms and needs no more tidying, and the given card is untouched", () => {
  test("for any card built with add", () => {
    fc.assert(fc.property(oddCard, expectToConform), settings);
  });

  test("for any card read from damaged text", () => {
    const property = fc.property(modernCard, fc.constantFrom(...versions), damage, (card, version, damaged) => {
      const bytes = damaged(stringify(convert(card, version).card));
      parse(bytes).cards.forEach(expectToConform);
    });
    fc.assert(property, settings);
  });

  test.skipIf(!hasCorpus)("for every card of the corpus", () => {
    const cards = corpusFiles.flatMap((name) => parse(readCorpus(name)).cards);
    expect(cards.length).toBeGreaterThanOrEqual(corpusFiles.length / 2);
    cards.forEach(expectToConform);
  });
});

describe("the acceptance cases", () => {
  // `fix` is judged by its own tests.
  const product = { check, convert, parse, stringify, fix: (output) => ({ output }) };

  test("keep their text in every version", () => {
    const faults = [...verdicts, ...readings].map((one) => [one.name, judgeWriting(product, one)]);
    expect(faults.filter(([, fault]) => fault)).toEqual([]);
  });

  test("are left alone in their own version if they conform", () => {
    const changed = [...verdicts, ...readings].filter(({ bytes }) => {
      const isChanged = (card) => !isDeepStrictEqual(convert(card, card.version).card.properties, card.properties);
      return check(bytes).valid && parse(bytes).cards.some(isChanged);
    });
    expect(changed.map(({ name }) => name)).toEqual([]);
  });
});

describe.each(["3.0", "2.1"] as const)("4.0 to %s and back", (version) => {
  const through = (card, to) => {
    const { card: converted, diagnostics } = convert(card, to);
    return { card: parse(stringify(converted)).cards[0]!, diagnostics };
  };
  /** The order of types means nothing, nor does a MEDIATYPE that repeats a data: URI's. */
  const comparable = (property) => {
    const { type, mediatype } = property.params;
    const isRepeated = typeof property.value === "string" && property.value.startsWith(`data:${mediatype};`);
    // 2.1 cannot say that an extension is text.
    const typed = property.name === "X-TOY" &&
      property.type === "unknown" && { type: "text", value: unescapeText(property.value) };
    return {
      ...property,
      ...typed,
      params: { ...property.params, type: type?.toSorted(), mediatype: isRepeated ? undefined : mediatype },
    };
  };

  test("loses nothing that was not reported", () => {
    let compared = 0;
    const property = fc.property(modernCard, (built) => {
      const { card } = through(built, "4.0");
      const down = through(card, version);
      const back = through(down.card, "4.0").card.properties.map(comparable);
      const reported = new Set(down.diagnostics.map(({ property }) => property));
      // What broke a rule has been shelved already, and may come back from its shelf.
      for (const one of card.properties.filter((one) => !reported.has(one) && !one.params["x-value"])) {
        expect(back, stringify([card, down.card])).toContainEqual(comparable(one));
        compared++;
      }
    });
    fc.assert(property, settings);
    expect(compared).toBeGreaterThan(settings.numRuns * 3);
  });
});

test("a group of 50,000 members goes down and comes back", () => {
  const group = new VCard("4.0").add("FN", "Choir").add("N", {}).add("KIND", "group");
  for (let number = 0; number < 50_000; number++) group.add("MEMBER", `urn:example:${number}`);
  expect(stringify(convert(convert(group, "3.0").card, "4.0").card)).toBe(stringify(group));
});
