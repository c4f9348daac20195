import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { diagnosticsPage, PAGE } from "../../scripts/diagnostics-page.js";
import { explainedCodes } from "../../src/report/explanations.js";
import { check, convert, parse } from "../../src/index.js";
import { parseJCard } from "../../src/jcard.js";
import { parseJSContact } from "../../src/jscontact.js";
import { mergeBooks } from "../../src/books.js";
import { showInput } from "../../src/report/explain-code.js";
import { parseXCard } from "../../src/xcard.js";

/** In an example, U+DC80 to U+DCFF stand for bytes that are not UTF-8. */
function bytesOf(example) {
  const bytes = (character) =>
    /^[\uDC80-\uDCFF]$/.test(character) ? [character.charCodeAt(0) & 0xff] : [...new TextEncoder().encode(character)];
  return Uint8Array.from([...example].flatMap(bytes));
}

function diagnosticsOfMerging(example, match) {
  const { cards } = parse(example);
  return mergeBooks([cards.slice(0, 1), cards.slice(1)], { match }).diagnostics;
}

describe.each(explainedCodes())(
  "%s",
  (code, { faulty, mended, limits, merges, format, convertTo, importer, isBuilt }) => {
    const read = format ? { xcard: parseXCard, jcard: parseJCard, jscontact: parseJSContact }[format] : parse;
    const codesOf = (example) =>
      [
        ...read(bytesOf(example), { limits, check: true }).diagnostics,
        ...(convertTo ? convert(parse(example).cards[0]!, convertTo).diagnostics : []),
        ...(importer ? check(example, { for: importer }).diagnostics : []),
        ...(isBuilt ? check(structuredClone(parse(example).cards)).diagnostics : []),
        ...(merges ? diagnosticsOfMerging(example, merges === true ? "uid" : merges) : []),
      ].map((diagnostic) => diagnostic.code);

    test("the faulty example gets the code", () => {
      expect(codesOf(faulty)).toContain(code);
    });

    test("the mended example gets no diagnostic", () => {
      expect(codesOf(mended)).toEqual([]);
    });

    test("the two can be told apart in print", () => {
      expect(showInput(faulty)).not.toBe(showInput(mended));
    });
  },
);

test("docs/diagnostics.md is up to date (npm run generate:docs)", async () => {
  expect(readFileSync(PAGE, "utf8")).toBe(await diagnosticsPage());
});
