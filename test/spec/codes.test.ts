import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { diagnosticsPage, PAGE } from "../../scripts/diagnostics-page.js";
import { codes } from "../../src/diagnostics/codes.js";
import { check } from "../../src/index.js";
import { showInput } from "../../src/spec/print/explain-code.js";

/** In an example, U+DC80 to U+DCFF stand for bytes that are not UTF-8. */
function bytesOf(example) {
  const bytes = (character) =>
    /^[\uDC80-\uDCFF]$/.test(character) ? [character.charCodeAt(0) & 0xff] : [...new TextEncoder().encode(character)];
  return Uint8Array.from([...example].flatMap(bytes));
}

describe.each(Object.entries(codes))("%s", (code, { faulty, mended, limits }) => {
  const codesOf = (example) => check(bytesOf(example), { limits }).diagnostics.map((diagnostic) => diagnostic.code);

  test("the faulty example gets the code", () => {
    expect(codesOf(faulty)).toContain(code);
  });

  test("the mended example gets no diagnostic", () => {
    expect(codesOf(mended)).toEqual([]);
  });

  test("the two can be told apart in print", () => {
    expect(showInput(faulty)).not.toBe(showInput(mended));
  });
});

test("docs/diagnostics.md is up to date (npm run generate:docs)", async () => {
  expect(readFileSync(PAGE, "utf8")).toBe(await diagnosticsPage());
});
