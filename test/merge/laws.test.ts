import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, merge, stringify } from "../../src/index.js";
import { runs } from "../support/runs.js";
import { pairs } from "./arbitrary-cards.js";
import { linesOf, read } from "./support.js";

/** Blind to the case of KIND, the one value that the cards spell in two ways. */
const valueOf = ({ name, value }) => JSON.stringify([name, value.uri ?? value]).toLowerCase();

const codesIn = (text) => check(text).diagnostics.map(({ code }) => code);

describe.each([
  ["4.0", runs(600)],
  ["3.0", runs(100)],
  ["2.1", runs(100)],
])("for conforming cards of %s", { timeout: 120_000 }, (version, numRuns) => {
  const samples = fc.sample<string[]>(pairs[version], { seed: 6350, numRuns });
  const law = (name, holds) =>
    test(name, () => {
      for (const texts of samples) {
        const inputs = texts.map(read);
        holds({ texts, inputs, ...merge(inputs[0]!, inputs[1]!) }, texts.join(""));
      }
    });

  law("the result conforms, and has no kind of warning that is new", ({ texts, card }, shown) => {
    const known = new Set([...texts.flatMap(codesIn), "long-line"]);
    expect(card.version).toBe(version);
    expect(
      codesIn(stringify([card])).filter((code) => !known.has(code)),
      shown,
    ).toEqual([]);
  });

  law("merging either input again changes nothing", ({ inputs, card }, shown) => {
    for (const input of inputs) expect(linesOf(merge(card, input).card), shown).toEqual(linesOf(card));
  });

  law("a card merged with itself is that card, without a remark", ({ texts: [text], inputs: [input] }) => {
    expect(merge(input, read(text)), text).toEqual({ card: input, diagnostics: [] });
  });

  law("every value is in the result or in a diagnostic", ({ inputs, card, diagnostics }, shown) => {
    const reported = diagnostics.filter(({ code }) => code !== "conflicting-parameter").map((one) => one.property);
    const kept = new Set([...card.properties, ...reported].map(valueOf));
    expect(
      inputs.flatMap((input) => input.properties.map(valueOf)).filter((value) => !kept.has(value)),
      shown,
    ).toEqual([]);
  });

  law("every parameter is on an equal value or in a diagnostic", ({ inputs, card, diagnostics }, shown) => {
    const factsOf = (property) =>
      Object.entries(property.params)
        .filter(([name]) => name !== "pid" && name !== "altid")
        .flatMap(([name, value]) => [value].flat().map((item) => `${valueOf(property)} ${name}=${item}`));
    const kept = new Set([...card.properties, ...diagnostics.map(({ property }) => property)].flatMap(factsOf));
    expect(
      inputs.flatMap((input) => input.properties.flatMap(factsOf)).filter((fact) => !kept.has(fact)),
      shown,
    ).toEqual([]);
  });

  law("the inputs are not changed", ({ texts, inputs }) => {
    expect(inputs).toEqual(texts.map(read));
  });
});

test("cards of different versions give a conforming 4.0 card, to which neither adds more", { timeout: 60_000 }, () => {
  const anyCard = fc.oneof(...Object.values(pairs)).map(([text]) => text);
  const law = (a, b) => {
    fc.pre(read(a).version !== read(b).version);
    const { card } = merge(read(a), read(b));
    expect(card.version).toBe("4.0");
    expect(check(stringify([card])).valid).toBe(true);
    for (const input of [a, b]) expect(linesOf(merge(card, read(input)).card)).toEqual(linesOf(card));
  };
  fc.assert(fc.property(anyCard, anyCard, law), { seed: 6350, numRuns: runs(200) });
});
