// The optimising passes change nothing: each rule gives the CST or the failure position that peggy's own does.

import { isDeepStrictEqual } from "node:util";
import type { GrammarError } from "peggy";
import { expect, test } from "vitest";
import { linkGrammar } from "../../grammar/build/compile.js";
import { parsers } from "../../grammar/build/parsers.js";
import { canStart, optimisedParser, stockParser } from "./load-parsers.js";
import { definitionsOf, samplesOf, shortestOfEachRule } from "./sentences.js";

function stockOutcome(parser, startRule, text) {
  try {
    return { node: parser.parse(text, { startRule }) };
  } catch (error) {
    if (!(error instanceof parser.SyntaxError)) throw error;
    return { failsAt: (error as GrammarError).location?.start.offset };
  }
}

/** The reader parses a line where it lies, so more of the same follows the end. */
function optimisedOutcome(production, text) {
  const input = `${text}${text}1`;
  const node = production.parse(input, 0, text.length);
  return node === undefined ? { failsAt: production.explain(input, 0, text.length).offset } : { node };
}

test.each(parsers)("the optimised $name parser agrees with stock peggy", ({ files }) => {
  const rules = [...definitionsOf(linkGrammar(files)).values()].filter(({ name }) => canStart(name));
  const names = rules.map(({ name }) => name);
  const [optimised, stock] = [optimisedParser(files, names), stockParser(files, names)];

  const outcomes = rules.flatMap((rule) =>
    samplesOf(rule).map((text) => ({
      rule: rule.name,
      text,
      stock: stockOutcome(stock, rule.name, text),
      optimised: optimisedOutcome(optimised[rule.name], text),
    })),
  );

  expect(shortestOfEachRule(outcomes.filter((one) => !isDeepStrictEqual(one.stock, one.optimised)))).toEqual([]);
  const accepted = outcomes.filter((one) => "node" in one.stock).length / outcomes.length;
  expect(accepted).toBeGreaterThan(0.1);
  expect(accepted).toBeLessThan(0.9);
});
