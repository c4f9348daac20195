// Edits each transcribed RFC at seeded places. The places are found by patterns of the test's own, so that a line
// which the reader overlooks is edited all the same.

import { expect } from "vitest";
import { specifications } from "../../src/spec/catalogue.js";
import { diffSpecs } from "../../src/spec.js";
import { Random } from "../support/random.js";
import { runs } from "../support/runs.js";
import { describeWith, readSpec, testWith } from "../support/specs.js";
import { PAGE_BREAK } from "./documents.js";

/** Raise it to search harder: `EDITS=500 npx vitest run test/spec/seeded-edits --testTimeout 900000`. */
const EDITS = Number(process.env.EDITS ?? runs(20));

const RULE = /^( *)(?:ABNF: +|Format definition: +)?([a-z][\w-]*)(?: +:?=\/?|=(?= ))/i;
const FURNITURE = /\[Page \d+\]$|^\f|^RFC \d+ {3}/;
const TOKEN = /"[^"]*"|<[^>]*>?|;.*|%[xdb][\w.-]+|[a-z][\w-]*|\d+|\*/gi;
/** By their lines, what only looks like a rule: sums, pseudocode, and a legend. */
const NO_RULES = {
  "RFC 2426": (number) => number === 925,
  "RFC 3986": (number) => number === 1916,
  "RFC 5234": (number) => number > 204 && number < 210,
  "RFC 5646": (number) => number > 3500,
};

/** Each token of each rule, and each comment within one. */
function tokensOf(name, lines) {
  let rule;
  return lines.flatMap((line, index) => {
    const [start = "", margin, ruleName] = RULE.exec(line) ?? [];
    const indent = line.search(/\S|$/);
    const isAtBreak =
      lines.slice(index, index + 12).some((one) => FURNITURE.test(one)) || FURNITURE.test(lines[index - 1]);
    if (FURNITURE.test(line) || (line.trim() === "" && isAtBreak)) return [];
    if (ruleName && !NO_RULES[name]?.(index + 1)) rule = { name: ruleName, margin: margin!.length, inProse: false };
    else if (line.trim() === "" || indent <= rule?.margin || (lines[index - 1] === "" && !/^ *[/;]/.test(line)))
      rule = undefined;
    if (!rule) return [];
    const from = rule.inProse ? line.indexOf(">") + 1 || line.length : start.length;
    const tokens = [...line.slice(from).matchAll(TOKEN)];
    rule.inProse = rule.inProse ? !line.includes(">") : /^<[^>]*$/.test(tokens.at(-1)?.[0] ?? "");
    // What is repeated no times is not there.
    if (/= 0["<]/.test(line)) return [];
    return tokens.map((match) => ({ rule: rule.name, index, at: from + match.index, text: match[0] }));
  });
}

function editedToken(text) {
  if (text.startsWith('"')) return '"~edit"';
  if (text.startsWith("<")) return `<edited ${text.slice(1)}`;
  if (text.startsWith("%")) return "%x7E.7E";
  if (text === "*") return "*77";
  return /^\d/.test(text) ? `${Number(text) + 1}` : "edited-name";
}

function withEdit(lines, { index, at, text }, replacement) {
  return lines.with(index, lines[index].slice(0, at) + replacement + lines[index].slice(at + text.length)).join("\n");
}

// RFC 2739 has no rules.
for (const { name } of specifications.filter(({ name }) => name.startsWith("RFC ") && name !== "RFC 2739")) {
  describeWith([name], name, () => {
    const open = () => {
      const original = readSpec(name);
      const lines = original.split("\n");
      return { original, lines, tokens: tokensOf(name, lines), random: new Random(name) };
    };
    const some = (items, random) =>
      items.length <= EDITS ? items : Array.from({ length: EDITS }, () => random.pick(items));

    /** The edit is in the report against the original, and in that against the grammar unless that says otherwise. */
    function expectReported(original, edited, list, subject, place) {
      const namesIn = (report) => report[list].map((change) => change.name.toLowerCase());
      expect(namesIn(diffSpecs(original, edited)), place).toEqual([subject.toLowerCase()]);
      const report = diffSpecs(edited);
      if (!report.uncompared.includes(subject)) expect(namesIn(report), place).toContain(subject.toLowerCase());
    }

    testWith([name], "an edit to a token, a range or a cardinality is reported", () => {
      const { original, lines, tokens, random } = open();
      const code = tokens.filter(({ text }) => !text.startsWith(";"));
      expect(code.length).toBeGreaterThan(5);
      for (const token of some(code, random)) {
        const edited = withEdit(lines, token, editedToken(token.text));
        expectReported(original, edited, "rules", token.rule, `line ${token.index + 1}: ${token.text}`);
      }
      for (const token of some(
        tokens.filter(({ text }) => /^;\s*\d+ ?-|^;.*between \d/.test(text)),
        random,
      )) {
        const number = random.pick([...token.text.matchAll(/\d+/g)]);
        const site = { ...token, at: token.at + number.index, text: number[0] };
        expectReported(
          original,
          withEdit(lines, site, `${Number(site.text) + 1}`),
          "constraints",
          token.rule,
          token.text,
        );
      }
      for (const { 1: count, index } of some([...original.matchAll(/(?<=Cardinality: +)([1*]+)/g)], random)) {
        const other = random.pick(["1", "*1", "1*", "*"].filter((one) => one !== count));
        const heading = [...original.slice(0, index).matchAll(/^\d\S+ +(?:Property: )?(\S+)$/gm)].at(-1)!;
        const edited = original.slice(0, index) + other + original.slice(index + count.length);
        expectReported(original, edited, "constraints", heading[1], `${heading[0]}: ${other}`);
      }
    });

    testWith([name], "re-spellings and new page breaks are not", () => {
      const { original, lines, tokens, random } = open();
      const faulty = diffSpecs(original).unparsed.map((fragment) => fragment.name);
      for (let round = 0; round < EDITS / 4; round++) {
        let respelt = lines;
        for (const token of tokens.filter(({ rule }) => !faulty.includes(rule)).reverse()) {
          if (!/^["%a-z]/i.test(token.text) || /^%[si]$/.test(token.text) || !random.pick([true, false, false]))
            continue;
          const spelling = random.pick([`(${token.text})`, token.text.toUpperCase(), token.text.toLowerCase()]);
          respelt = withEdit(respelt, token, spelling).split("\n");
        }
        const isAwayFromBreak = (index) =>
          index > 60 && !lines.slice(index - 4, index + 5).some((one) => FURNITURE.test(one));
        const breaks = (index) => isAwayFromBreak(index) && random.pick([true, false, false, false]);
        const edited = respelt.map((line, index) => (breaks(index) ? line + PAGE_BREAK : line)).join("\n");
        const nothing = { rules: [], constraints: [], requirements: [], differs: false };
        expect(diffSpecs(original, edited)).toMatchObject(nothing);
        expect(diffSpecs(edited)).toMatchObject(nothing);
      }
    });
  });
}
