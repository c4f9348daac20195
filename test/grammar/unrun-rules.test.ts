// A rule that no generated parser runs says so, with `@only tables` or `@only tests`.

import { expect, test } from "vitest";
import * as abnf from "../../generated/abnf.js";
import * as jcard from "../../generated/jcard.js";
import * as jscontact from "../../generated/jscontact.js";
import * as text from "../../generated/parsers.js";
import { linkGrammar } from "../../grammar/build/compile.js";
import { parsers } from "../../grammar/build/parsers.js";
import { annotation, fileOf } from "../../grammar/build/sources.js";
import { reachableRules } from "../../grammar/build/walk.js";

const generated = { ...abnf, ...jcard, ...jscontact, ...text };
const idOf = (rule) => `${fileOf(rule)}: ${rule.name.split("$").at(-1)}`;

function tableRulesOf(grammar, { properties, keywordRules = [] }) {
  const isOfProperty = (rule) =>
    annotation(rule, "property") || properties.params.test(rule.name) || properties.value.test(rule.name);
  return properties ? [...grammar.rules.filter(isOfProperty).map(({ name }) => name), ...keywordRules] : [];
}

test("each rule that is not run is marked with its use", () => {
  const [marks, run, inTables] = [new Map(), new Set(), new Set()];
  for (const parser of parsers) {
    const grammar = linkGrammar(parser.files);
    for (const rule of grammar.rules) marks.set(idOf(rule), annotation(rule, "only"));
    for (const rule of reachableRules(grammar, Object.keys(generated[parser.name]))) run.add(idOf(rule));
    for (const rule of reachableRules(grammar, tableRulesOf(grammar, parser))) inTables.add(idOf(rule));
  }
  const uses = [...marks.keys()].map((id) => [id, run.has(id) ? undefined : inTables.has(id) ? "tables" : "tests"]);
  expect(Object.fromEntries(marks)).toEqual(Object.fromEntries(uses));
});
