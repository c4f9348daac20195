// The second step of the proof. A PEG takes the first alternative that matches and never gives back what a
// repetition took, so rules that read the same may still accept less than the ABNF. Here each rule is
// matched both ways.

import { expect, test } from "vitest";
import { linkGrammar } from "../../grammar/build/compile.js";
import { parsers } from "../../grammar/build/parsers.js";
import { annotation } from "../../grammar/build/sources.js";
import { descendantsOf } from "../../grammar/build/walk.js";
import { choice, EMPTY, repeat, sequence } from "../../src/spec/abnf/expression.js";
import { accepts } from "../../src/spec/language/accepts.js";
import { canStart, optimisedParser } from "./load-parsers.js";
import { definitionsOf, samplesOf, shortestOfEachRule } from "./sentences.js";

const NAME_CHARACTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-"];
const literal = (text) => ({ kind: "string" as const, text, caseSensitive: false });

/** ABNF for any name that starts with `prefix` and is none of `known`. */
function nameOtherThan(known, prefix = "") {
  const isOnTheWay = (character) => known.some((name) => name.startsWith(prefix + character));
  return choice([
    ...(prefix === "" || known.includes(prefix) ? [] : [EMPTY]),
    sequence([
      choice(NAME_CHARACTERS.filter((one) => !isOnTheWay(one)).map(literal)),
      repeat({ kind: "reference", name: "NAME_CHAR" }, 0, Infinity),
    ]),
    ...NAME_CHARACTERS.filter(isOnTheWay).map((one) => sequence([literal(one), nameOtherThan(known, prefix + one)])),
  ]);
}

/**
 * All lookaheads fall away but one, which is meant to narrow the language: a known parameter never falls
 * through to the rule for any name. That is said here in plain ABNF.
 */
function abnfOf(grammar) {
  const nodes = grammar.rules.flatMap((rule) => descendantsOf(rule.expression));
  for (const { elements } of nodes.filter((node) => node.elements?.[0].expression?.name === "known_parameter")) {
    elements[1] = { type: "rule_ref", name: "unknown_name" };
  }
  const definitions = definitionsOf(grammar);
  const list = definitions.get("known_parameter");
  if (list) {
    const known = list.expression.items.map(({ text }) => text.slice(0, -1).toUpperCase());
    definitions.set("unknown_name", { ...list, expression: nameOtherThan(known) });
  }
  return definitions;
}

/** To the ABNF, END:VCARD is also a content line like any other. To us it always ends the card. */
function readsEndAsProperty(rule, text) {
  const cards = text.split(/(?<=[\n.]END:VCARD(?:\r\n)+)(?!\r)/i);
  if (cards.length === 1 || !rule.name.startsWith("vcard")) return false;
  return rule.name === "vcard" || !cards.every((card) => accepts(rule.resolve("vcard"), card));
}

/** A rule for one character sees half of a surrogate pair, which makes no difference once it is repeated. */
function unitByUnit(text) {
  return text.replace(/[\uD800-\uDFFF]/g, "é");
}

const inAbnf = parsers.filter(({ name }) => !["vcard21", "tolerant", "abnf"].includes(name));

test.each(inAbnf)("each rule of $name accepts what its ABNF does", ({ files }) => {
  const grammar = linkGrammar(files);
  const names = grammar.rules.filter((rule) => annotation(rule, "spec") && canStart(rule.name)).map(({ name }) => name);
  const productions = optimisedParser(files, names);
  const definitions = abnfOf(grammar);

  const verdicts = names.flatMap((rule) =>
    samplesOf(definitions.get(rule))
      .filter((text) => !readsEndAsProperty(definitions.get(rule), text))
      .map((text) => ({
        rule,
        text,
        byAbnf: accepts(definitions.get(rule), unitByUnit(text)),
        byParser: productions[rule].parse(text) !== undefined,
      })),
  );

  expect(shortestOfEachRule(verdicts.filter((one) => one.byAbnf !== one.byParser))).toEqual([]);
  expect(new Set(verdicts.filter((one) => one.byParser).map((one) => one.rule))).toEqual(new Set(names));
  expect(verdicts.filter((one) => !one.byParser).length).toBeGreaterThan(verdicts.length / 4);
});
