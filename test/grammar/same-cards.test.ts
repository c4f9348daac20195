// The reader parses a card line by line, so that one fault hides no other, and never runs the rules for a whole card
// or file. Here they are run, and the reader must give the same verdict.

import { expect, test } from "vitest";
import { linkGrammar } from "../../grammar/build/compile.js";
import { parsers } from "../../grammar/build/parsers.js";
import { parse } from "../../src/index.js";
import { choice, repeat, sequence } from "../../src/spec/abnf/expression.js";
import { optimisedParser } from "./load-parsers.js";
import { definitionsOf, samplesOf, shortestOfEachRule } from "./sentences.js";

const versions = [
  { version: "4.0", parser: "vcard4", file: "vcard_entity", line: "contentline", fold: /\r\n[ \t]/g },
  { version: "3.0", parser: "vcard3", file: "vcard_entity", line: "contentline", fold: /\r\n[ \t]/g },
  { version: "2.1", parser: "vcard21", file: "vcard_file", line: "item", fold: /\r\n(?=[ \t])/g },
];

const literal = (text) => ({ kind: "string" as const, text, caseSensitive: false });
const rule = (name) => ({ kind: "reference" as const, name });

/** The rules from which samples are made. Names start with X-, since the prose asks more of any other. */
function rulesForSamples(files, version) {
  const rules = definitionsOf(linkGrammar(files));
  const change = (name, ...items) => rules.set(name, { ...rules.get(name), expression: sequence(items) });
  change("name", literal("X-A"));
  change("param", literal("X-B="), rule(version === "2.1" ? "word" : "param_value"));
  if (version !== "4.0") change("begin_line", rules.get("begin_line").expression, literal(`\r\nVERSION:${version}`));
  if (version === "2.1") {
    const plain = sequence([rule("line_head"), rule("value")]);
    change(
      "item",
      choice([sequence([literal("AGENT:"), repeat(rule("CRLF"), 0, 1), rule("vcard")]), plain, plain, plain]),
      rule("CRLF"),
    );
  }
  return rules;
}

/** The text with one line dropped, doubled, moved down or run together with the next, or with a stranger put in. */
function lineSlipsOf(text) {
  const lines = text.split(/(?<=\r\n)/);
  const strangers = ["\r\n", "\n", "\r", "words\r\n", "X-B:b\r\n", "BEGIN:VCARD\r\n", "END:VCARD\r\n"];
  return [...lines, ""].flatMap((line, at) =>
    [
      lines.toSpliced(at, 1),
      lines.toSpliced(at, 0, line),
      lines.toSpliced(at, 2, lines[at + 1], line),
      lines.toSpliced(at, 1, line.trimEnd()),
      ...strangers.map((stranger) => lines.toSpliced(at, 0, stranger)),
    ].map((slip) => slip.join("")),
  );
}

/**
 * To the rules, BEGIN, END and VERSION are names like any other. The prose has a card start and end on lines of their
 * own, state its version, and hold another card only after AGENT. Each line is reduced to a sign of which it is.
 */
function hasItsDelimiters(text, { begin_line, end_line }, version) {
  const signOf = (line) => {
    if (begin_line.parse(line) !== undefined) return "(";
    if (end_line.parse(line) !== undefined) return ")";
    if (/^AGENT:./i.test(line) && signOf(line.slice("AGENT:".length).trimStart()) === "(") return "a(";
    if (line.toUpperCase() === `VERSION:${version}`) return "v";
    if (/^([^:;]*\.)?\s*(BEGIN|END|VERSION)\s*[:;]/i.test(line)) return "?";
    return line.trim() && (line.trimEnd().toUpperCase() === "AGENT:" ? "a" : "p");
  };
  let signs = text.split("\r\n").map(signOf).join("");
  while (/a\([apv]+\)/.test(signs)) signs = signs.replace(/a\([apv]+\)/, "p");
  return (version === "4.0" ? /^(\(vp+\))+$/ : /^(\([ap]*v[apv]*\))+$/).test(signs);
}

/**
 * The rules know nothing of decoding or of a fold with no text on one side. A card with no property is left to
 * `check`, which misses its FN or N.
 */
function isBeyondTheRules({ text, reading }) {
  return (
    !text.isWellFormed() ||
    /\n[ \t]+(\r|$)|\n\r\n[ \t]/.test(text) ||
    reading.cards.some((card) => card.properties.length === 0)
  );
}

test.each(versions)(
  "the reader gives a $version file the verdict of $file",
  ({ version, parser, file, line, fold }) => {
    const { files } = parsers.find(({ name }) => name === parser)!;
    const grammar = optimisedParser(files, [file, "begin_line", "end_line"]);
    const conforms = (text) => grammar[file].parse(text) !== undefined && hasItsDelimiters(text, grammar, version);
    // vCard 2.1 §2.1.1 lets the end of the input stand for the last END.
    const endings = version === "2.1" ? ["", "\r\nEND:VCARD"] : [""];

    const rules = rulesForSamples(files, version);
    const inCard = (text) => `BEGIN:VCARD\r\nVERSION:${version}\r\n${text}X-Z:z\r\nEND:VCARD\r\n`;
    const cards = samplesOf(rules.get("vcard"));
    const verdicts = [
      ...samplesOf(rules.get(file)),
      ...samplesOf(rules.get(line)).map(inCard),
      ...cards,
      ...[inCard(""), inCard("") + inCard(""), ...cards.slice(0, 5)].flatMap(lineSlipsOf),
    ]
      .map((text) => ({ text, reading: parse(text) }))
      .filter((one) => !isBeyondTheRules(one))
      .map(({ text, reading }) => ({
        rule: file,
        text,
        byRules: endings.some((ending) => conforms(text.replace(fold, "") + ending)),
        byReader: reading.diagnostics.every(({ severity }) => severity !== "error"),
      }));

    expect(shortestOfEachRule(verdicts.filter((one) => one.byRules !== one.byReader))).toEqual([]);
    const accepted = verdicts.filter((one) => one.byRules).length / verdicts.length;
    expect(accepted).toBeGreaterThan(0.05);
    expect(accepted).toBeLessThan(0.85);
  },
);
