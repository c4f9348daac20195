import fc from "fast-check";
import { expect, test } from "vitest";
import { MendableCount } from "../../src/fix/mendable-count.js";
import { Adviser } from "../../src/hints/index.js";
import { check, fix, parse, parseStream, stringify } from "../../src/index.js";
import * as odd from "../acceptance/odd-exports.mjs";
import readings from "../acceptance/readings.mjs";
import verdicts from "../acceptance/verdicts.mjs";
import { bytes } from "../support/cards.js";
import { runs } from "../support/runs.js";

const samples = [...verdicts, ...readings, ...odd.verdicts, ...odd.readings].map((one) =>
  Buffer.from(one.bytes).toString("latin1"),
);
const sampleLines = [...new Set(samples.flatMap((sample) => sample.split(/(?<=\n)/)))];
const splinters = [
  ...["\r\n", "\n", "\r", "\r\n ", "\r\n\r\n", " ", "\t", ",", ";", ":", "\\", "=", '"', "=\r\n", "-", "\0", "\x1A"],
  ...["\xE9", "\xC3\xA9", "\xEF\xBB\xBF", "\xC8\xE2\xE0\xED", "x".repeat(70)],
  ...[";CELL", ";CHARSET=UTF-8", ";CHARSET=KOI8-R", ";QUOTED-PRINTABLE", ";ENCODING=BASE64", ";VALUE=text"],
];

const mutation = fc.record({
  at: fc.noBias(fc.nat(9999)),
  removed: fc.constantFrom(0, 0, 0, 1, 2, 12),
  inserted: fc.oneof(fc.constantFrom("", ...splinters), fc.constantFrom(...sampleLines)),
});

function mutate(text, { at, removed, inserted }) {
  const offset = at % (text.length + 1);
  const start = inserted.length > 3 && inserted.endsWith("\n") ? text.lastIndexOf("\n", offset) + 1 : offset;
  return text.slice(0, start) + inserted + text.slice(start + removed);
}

const spoiled = fc
  .tuple(fc.array(fc.constantFrom(...samples), { minLength: 1, maxLength: 2 }), fc.array(mutation, { maxLength: 6 }))
  .map(([cards, mutations]) => mutations.reduce(mutate, cards.join("")));

const errorCount = (diagnostics) => diagnostics.filter(({ severity }) => severity === "error").length;
const settings = { seed: 6350, numRuns: runs(2000) };

test("fix does no harm, says what it did, and has nothing to do the second time", async () => {
  let mendedInputs = 0;
  const property = fc.asyncProperty(spoiled, fc.boolean(), async (text, isBytes) => {
    const input = isBytes ? bytes(text) : text;
    const before = check(input).diagnostics;
    const { output, fixed, remaining } = fix(input);
    expect(remaining).toEqual(check(output).diagnostics);
    expect(before).toEqual(expect.arrayContaining(fixed));
    expect(errorCount(remaining)).toBeLessThanOrEqual(errorCount(before));
    if (fixed.length === 0) expect(output).toEqual(input);
    else mendedInputs++;

    const [cards, again] = [parse(input).cards, parse(output).cards];
    expect(again.map(({ version }) => version)).toEqual(cards.map(({ version }) => version));
    for (const [index, { properties }] of cards.entries())
      expect(again[index]?.properties.slice(0, properties.length)).toEqual(properties);

    const replacements = (one) => Buffer.from(one).toString("latin1").split("\xEF\xBF\xBD").length;
    if (isBytes) expect(replacements(output)).toBeLessThanOrEqual(replacements(input));

    expect(fix(output).fixed).toEqual([]);
    const mendable = new MendableCount({});
    // As the command does, so that what only follows from another fault is not counted.
    const adviser = new Adviser(input, {});
    for await (const item of parseStream([input], { check: true })) mendable.add(adviser.advise(item));
    expect(mendable.total).toBe(fixed.length);
  });
  await fc.assert(property, settings);
  expect(mendedInputs).toBeGreaterThan(settings.numRuns / 4);
}, 120_000);

test("any text with a card in it is preserved", () => {
  const property = fc.property(spoiled, (text) => {
    const { cards } = parse(text);
    fc.pre(cards.length > 0);
    expect(stringify(cards, { preserve: true })).toBe(text);
  });
  fc.assert(property, settings);
}, 120_000);
