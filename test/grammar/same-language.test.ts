// The second step of the proof. A PEG takes the first alternative that matches and never gives back what a
// repetition took, so rules that read the same may still accept less than the ABNF. Here each rule is
// matched both ways.

import { expect, test } from "vitest";
import { linkGrammar } from "../../grammar/build/compile.js";
import { parsers } from "../../grammar/build/parsers.js";
import { annotation, fileOf } from "../../grammar/build/sources.js";
import { descendantsOf } from "../../grammar/build/walk.js";
import { choice, EMPTY, repeat, sequence } from "../../src/spec/abnf/expression.js";
import { accepts } from "../../src/spec/language/accepts.js";
import { canStart, optimisedParser } from "./load-parsers.js";
import { definitionsOf, samplesOf, shortestOfEachRule } from "./sentences.js";

const literal = (text) => ({ kind: "string" as const, text, caseSensitive: false });
const PRINTABLE = Array.from({ length: 94 }, (_, index) => String.fromCharCode(0x21 + index));

/** ABNF for any name of these letters that starts with `prefix` and is none of `known`. */
function nameOtherThan(known, letters, prefix = "") {
  const isOnTheWay = (letter) => known.some((name) => name.startsWith(prefix + letter));
  return choice([
    ...(prefix === "" || known.includes(prefix) ? [] : [EMPTY]),
    sequence([
      choice(letters.filter((one) => !isOnTheWay(one)).map(literal)),
      repeat(choice(letters.map(literal)), 0, Infinity),
    ]),
    ...letters.filter(isOnTheWay).map((one) => sequence([literal(one), nameOtherThan(known, letters, prefix + one)])),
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
  const list = grammar.rules.find(({ name }) => name === "known_parameter");
  if (list) {
    const known = descendantsOf(list.expression).flatMap((node) =>
      node.type === "literal" ? node.value.replace("=", "").toUpperCase() : [],
    );
    const name = definitions.get("word") ?? definitions.get("iana_token");
    const letters = PRINTABLE.filter((one) => !/[a-z]/.test(one) && accepts(name, one));
    definitions.set("unknown_name", { ...name, expression: nameOtherThan(known, letters) });
  }
  return definitions;
}

/** To the ABNF, END:VCARD is also a content line like any other. To us it always ends the card. */
function readsEndAsProperty(rule, text) {
  const cards = text.split(/(?<=[\n.]END:VCARD(?:\r\n)+)(?!\r)/i);
  if (cards.length === 1 || !rule.name.startsWith("vcard")) return false;
  return rule.name === "vcard" || !cards.every((card) => accepts(rule.resolve("vcard"), card));
}

/** In 2.1 the same goes for BEGIN:VCARD. Among more than two cards, one damaged BEGIN and END can pass for a pair. */
function mayReadDelimiterAsProperty(text) {
  const begins = text.match(/(^\s*|^[^:\r]+:|VCARD\s*)BEGIN[ \t]*:[ \t]*VCARD[ \t]*$/gim) ?? [];
  const ends = text.match(/^END[ \t]*:[ \t]*VCARD/gim) ?? [];
  return begins.length !== ends.length || begins.length > 2;
}

/** A rule for one character sees half of a surrogate pair, which makes no difference once it is repeated. */
function unitByUnit(text) {
  return text.replace(/[\uD800-\uDFFF]/g, "Ā");
}

/** In 2.1 a backslash before a semicolon always escapes it, so the two are as one ordinary character. */
function escapesAsOne(text) {
  return text.replaceAll("\\;", "<");
}

const strict = parsers.filter(({ name }) => !["tolerant", "abnf"].includes(name));

test.each(strict)("each rule of $name accepts what its ABNF does", ({ name: parser, files }) => {
  const grammar = linkGrammar(files);
  const is21 = parser === "vcard21";
  // What 2.1 borrows is proved with 3.0.
  const isOwn = (rule) => !is21 || fileOf(rule) === "vcard21";
  const forAbnf = (text) => unitByUnit(is21 ? escapesAsOne(text) : text);
  const names = grammar.rules
    .filter((rule) => annotation(rule, "spec") && canStart(rule.name) && isOwn(rule))
    .map(({ name }) => name);
  const productions = optimisedParser(files, names);
  const definitions = abnfOf(grammar);

  const isNarrowed = (rule, text) =>
    is21 ? mayReadDelimiterAsProperty(text) : readsEndAsProperty(definitions.get(rule), text);

  const verdicts = names.flatMap((rule) =>
    samplesOf(definitions.get(rule))
      .filter((text) => productions[rule].parse(text) !== undefined || !isNarrowed(rule, text))
      .map((text) => ({
        rule,
        text,
        byAbnf: accepts(definitions.get(rule), forAbnf(text)),
        byParser: productions[rule].parse(text) !== undefined,
      })),
  );

  expect(shortestOfEachRule(verdicts.filter((one) => one.byAbnf !== one.byParser))).toEqual([]);
  expect(new Set(verdicts.filter((one) => one.byParser).map((one) => one.rule))).toEqual(new Set(names));
  expect(verdicts.filter((one) => !one.byParser).length).toBeGreaterThan(verdicts.length / 4);
});
