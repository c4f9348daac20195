import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, parse, stringify, VCard, VCardError } from "../../src/index.js";
import { runs } from "../support/runs.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";

const awkward = [
  ...["\\", ",", ";", ":", "\n", '"', "^", "^n", "\\n", "=", "=41", " ", "\t", "é", "山", "🌵", "\uFEFF", "\x85"],
  ...["END:VCARD", "BEGIN:VCARD", "VERSION:3.0", "TEL;CELL:1", "X-A:", "AGENT:", "x".repeat(23), "Ada"],
];
const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((list) => list.join(""));
const printable = textOf(awkward);
const anyText = fc.oneof(printable, textOf([...awkward, "\r", "\r\n", "\0", "\x7F", "\uD83C"]), fc.string());

function additions(version, text, paramText) {
  const filled = text.filter(Boolean);
  // In 2.1 a comma separates nothing.
  const list = fc.array(filled, { minLength: 1, maxLength: version === "2.1" ? 1 : 3 });
  const params = fc.record(
    { "x-note": fc.array(paramText, { minLength: 1, maxLength: 2 }), altid: paramText, label: paramText },
    { requiredKeys: [] },
  );
  const entry = (name, value) => fc.tuple(fc.constantFrom(name, `item1.${name}`), value, params);
  return fc.array(
    fc.oneof(
      ...["NOTE", "TEL", "TITLE", "X-SHOE", "UID"].map((name) => entry(name, text)),
      entry("ORG", fc.array(filled, { minLength: 1, maxLength: 3 })),
      entry("CATEGORIES", list),
      entry("ADR", fc.record({ street: list, locality: list, country: list })),
      entry("GENDER", fc.record({ sex: fc.constant("O"), identity: filled })),
    ),
    { maxLength: 4 },
  );
}

function build(version, entries) {
  const card = new VCard(version).add("FN", "Ada Quill").add("N", { family: ["Quill"] });
  for (const [name, value, params] of entries) card.add(name, value, params);
  return card;
}

function expectToReadBack(card, fold) {
  const written = stringify(card, { fold });
  expect(parse(new TextEncoder().encode(written)).cards).toEqual([card]);
  return written;
}

describe.each(["2.1", "3.0", "4.0"])("a %s card built through the API", (version) => {
  test("reads back equal with any text in it, or is refused for a character", () => {
    const outcomes = { written: 0, refused: 0 };
    const property = fc.property(additions(version, anyText, fc.oneof(anyText, fc.constant("a"))), (entries) => {
      const card = build(version, entries);
      try {
        stringify(card);
      } catch (error) {
        expect(error).toBeInstanceOf(VCardError);
        expect(String(error)).toMatch(/cannot be written in vCard .* (has |must be one word)/);
        outcomes.refused++;
        return;
      }
      expectToReadBack(card, true);
      outcomes.written++;
    });
    fc.assert(property, { seed: 6350, numRuns: runs(1000) });
    expect(Math.min(outcomes.written, outcomes.refused)).toBeGreaterThan(runs(100));
  });

  test("is never refused for printable text, and conforms", () => {
    const paramText = {
      "2.1": textOf(["a", ";", "\\a", "^"]).map((text) => `a${text}`),
      "3.0": printable.map((text) => text.replace(/["\n]/g, "")),
      "4.0": printable,
    }[version];
    const property = fc.property(additions(version, printable, paramText), fc.boolean(), (entries, fold) => {
      const { diagnostics } = check(expectToReadBack(build(version, entries), fold));
      const errors = diagnostics.filter(({ severity, code }) => severity === "error" && code !== "repeated-property");
      expect(errors).toEqual([]);
    });
    fc.assert(property, { seed: 2426, numRuns: runs(1000) });
  });

  test("has no line over 75 octets", () => {
    // Long enough to fill several continuation lines, in ASCII alone or not.
    const long = fc
      .tuple(printable, fc.constantFrom("x", "é", "山", "🌵"), fc.noBias(fc.nat(300)))
      .map(([text, filler, count]) => text + filler.repeat(count));
    const property = fc.property(long, long, (note, street) => {
      const card = build(version, [["NOTE", note]]).add("ADR", { street: [street] });
      // 2.1 breaks only a line that it has to encode.
      const lines = stringify(card)
        .split("\r\n")
        .filter((line) => version !== "2.1" || !/^(?:NOTE|ADR):/.test(line));
      for (const line of lines) expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75);
    });
    fc.assert(property, { seed: 75, numRuns: runs(500) });
  });

  test("keeps any text in the card of an AGENT", () => {
    const property = fc.property(printable, fc.boolean(), (note, fold) => {
      expectToReadBack(build(version, [["AGENT", build(version, [["NOTE", note]])]]), fold);
    });
    fc.assert(property, { seed: 21, numRuns: runs(200) });
  });
});

test("any finite number reads back as itself", () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
    expectToReadBack(new VCard().add("X-SIZE", number, { value: "float" }), true);
  });
  fc.assert(property, { seed: 754, numRuns: runs(500) });
});

describe.skipIf(!hasCorpus)("a real export", () => {
  test.each(corpusFiles)("%s reads back equal", (name) => {
    const { cards } = parse(readCorpus(name));
    expect(parse(stringify(cards)).cards).toEqual(cards);
  });
});
