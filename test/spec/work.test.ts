// The search for witnesses is bounded by its work, and says how far it is.

import { expect, test } from "vitest";
import { LinkedRules } from "../../src/spec/compare/link-rules.js";
import { readDocument } from "../../src/spec/document/read-document.js";
import { diffWithProgress } from "../../src/spec/index.js";
import { Budget } from "../../src/spec/language/budget.js";
import { findWitness } from "../../src/spec/language/find-witness.js";

const LIMIT = 200_000;

function firstRuleOf(abnf) {
  return new LinkedRules(readDocument(abnf).rules, undefined, new Set()).definitions()[0];
}

const doubling = Array.from({ length: 40 }, (_, level) => `d${level} = [d${level + 1}] [d${level + 1}]`).join("\n");

test.each([
  ["sets of states that double", 'r = *BIT "1" 40BIT', 'r = *BIT "1" 20BIT 20BIT / 99"2"'],
  ["steps that double", `r = d0 "a"\n${doubling}\nd40 = "x"`, `r = d0 "b"\n${doubling}\nd40 = "x"`],
  ["a match that is costly", 'r = *(*"a" *"a") 300"a"', 'r = *(*"a" *"a") 301"a"'],
])("the work stays within its budget with %s", (_, old, next) => {
  const budget = new Budget(LIMIT);
  expect(findWitness({ old: firstRuleOf(old), next: firstRuleOf(next) }, budget)).toEqual({ noWitness: "gave up" });
  expect(budget.spent).toBeGreaterThan(LIMIT / 2);
  expect(budget.spent).toBeLessThan(LIMIT * 1.1);
});

test("progress is told for each changed rule", () => {
  const calls: number[][] = [];
  diffWithProgress('a = "1"\nb = "1"\nc = "1"', 'a = "2"\nb = "2"\nc = "1"', (...counts) => calls.push(counts));
  expect(calls).toEqual([
    [0, 2],
    [1, 2],
  ]);
});
