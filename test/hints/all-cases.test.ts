// Follows every hint that proposes a line, in all the cases and the real exports.

import { expect, test } from "vitest";
import { check, fix, parse } from "../../src/index.js";
import { explanations } from "../../src/report/index.js";
import * as odd from "../acceptance/odd-exports.mjs";
import readings from "../acceptance/readings.mjs";
import verdicts from "../acceptance/verdicts.mjs";
import { corpusFiles, readCorpus } from "../support/shared.js";
import { follow, proposalsOf } from "./follow.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const inputs = [
  ...[...verdicts, ...readings, ...odd.verdicts, ...odd.readings].map(({ bytes }) => decoder.decode(bytes)),
  ...corpusFiles.map((name) => decoder.decode(readCorpus(name))),
  ...Object.values(explanations).map(({ faulty }) => faulty),
].filter((input) => !/\r(?!\n)|\uFFFD/.test(input));

const proposals = inputs.flatMap((input) =>
  check(input).diagnostics.flatMap((diagnostic) =>
    proposalsOf(diagnostic).map((line) => ({ input, diagnostic, line })),
  ),
);

const errorCount = (diagnostics) => diagnostics.filter(({ severity }) => severity === "error").length;

test("the cases have lines to follow", () => {
  expect(proposals.length).toBeGreaterThan(80);
});

test.each(proposals)("$diagnostic.code: $line", ({ input, diagnostic, line }) => {
  const mended = follow(input, diagnostic, line);
  const [before, after] = [input, mended].map((text) => parse(text, { check: true }));
  const alike = ({ diagnostics }) => diagnostics.filter(({ code }) => code === diagnostic.code).length;
  expect(alike(after!)).toBeLessThan(alike(before!));
  expect(errorCount(after!.diagnostics)).toBeLessThanOrEqual(errorCount(before!.diagnostics));

  // What fix does by itself is among the proposals, and changes no value.
  const { output, fixed, remaining } = fix(input);
  const isFixed = fixed.some(
    ({ start }) => start.line === diagnostic.start.line && start.column === diagnostic.start.column,
  );
  if (!isFixed || errorCount(remaining) > 0) return;
  const byFix = proposalsOf(diagnostic).find((one) => output.replace(/\r\n[ \t]/g, "").includes(one));
  expect(byFix).toBeDefined();
  if (byFix === line) expect(after!.cards).toEqual(before!.cards);
});
