import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { explainRule } from "../../src/spec.js";
import verdicts from "../acceptance/verdicts.mjs";

test("a rule comes as ABNF and as a tree", () => {
  expect(explainRule("utc-offset")).toEqual({
    name: "utc-offset",
    spec: { document: "RFC 6350", section: "4" },
    abnf: "utc-offset = sign hour [minute]",
    tree: {
      kind: "sequence",
      items: [
        { kind: "reference", name: "sign" },
        { kind: "reference", name: "hour" },
        { kind: "repeat", item: { kind: "reference", name: "minute" }, min: 0, max: 1 },
      ],
    },
    notes: [],
  });
  expect(explainRule("no-such-rule")).toBeUndefined();
});

test.each([
  ["date", "RFC 6350", "RFC 6350"],
  ["date", "RFC 2426", "RFC 2425"],
  ["param", "vCard 2.1", "vCard 2.1"],
  ["N-value", "RFC 6350", "RFC 9554"],
  ["iso-moment", "vCard 2.1", undefined],
])("%s, as %s uses it, is that of %s", (name, document, source) => {
  const rule = explainRule(name, document);
  expect([rule?.name, rule?.spec?.document]).toEqual([name, source]);
});

test("every rule that a diagnostic cites can be explained", () => {
  const cited = verdicts.flatMap(({ bytes }) => check(bytes).diagnostics).filter(({ rule }) => rule);
  expect(cited.length).toBeGreaterThan(40);
  expect(cited.filter(({ rule, spec }) => !explainRule(rule!, spec?.document)).map(({ rule }) => rule)).toEqual([]);
});
