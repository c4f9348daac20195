// The comments that hold a number, and the cardinalities.

import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { entries } from "../../src/spec/catalogue.js";
import { diffSpecs } from "../../src/spec.js";
import { v3, v4 } from "../support/cards.js";
import { formats, memo } from "./documents.js";

const UPDATE = "Internet-Draft   Example\nUpdates: 6350";
const shown = ({ constraints }) => constraints.map(({ change, name }) => `${change} ${name}`);
const filesOf = ({ constraints }) => constraints.flatMap(({ edit }) => edit.map(({ file }) => file));

describe("a comment", () => {
  const between = (old, next) => diffSpecs(formats.text(old, ""), formats.xml(next, ""));

  test.each([
    ["a = 2DIGIT ; 00-23", "a = 2DIGIT ; 00-24", ["changed a"]],
    ["a = 2DIGIT ; at most 9", "a = 2DIGIT ; at least 9", ["changed a"]],
    ["a = 2DIGIT ; < 9", "a = 2DIGIT ; <= 9", ["changed a"]],
    ["a = 2DIGIT ; from -9", "a = 2DIGIT ; from 9", ["changed a"]],
    ["a = 2DIGIT ; one or two", "a = 2DIGIT ; one or three", ["changed a"]],
    ["a = 2DIGIT ; 00-23", "a = 2DIGIT", ["removed a"]],
    ["a = 2DIGIT", "a = 2DIGIT\n\n    ; 00-23", ["added a"]],
    ["a = DIGIT\n\n; up to 5\nb = DIGIT", "a = DIGIT\n\n; up to 6\nb = DIGIT", ["changed b"]],
    ["a = DIGIT\n; up to 5\n\nb = DIGIT", "a = DIGIT\n; up to 6\n\nb = DIGIT", ["changed a"]],
    ["a = DIGIT ; 1-5\nb = DIGIT ; 1-6", "a = DIGIT ; 1-6\nb = DIGIT ; 1-5", ["changed a", "changed b"]],
    ["a = DIGIT ; From 1 to 5.", "a = DIGIT\n  ; from 1\n  ; to  5", []],
    ['a = "x" ; 1-5\n / "y" ; 1-6', 'a = "y" ; 1-6\n / "x" ; 1-5', []],
    ["a = DIGIT ; a digit", "a = DIGIT ; a figure", []],
    ['a = ";1"', 'a = ";2"', []],
  ])("%j against %j", (old, next, changes) => {
    expect(shown(between(old, next))).toEqual(changes);
  });

  test("is a difference by itself, with the files that enforce it", () => {
    const hour = (range) => memo(`hour = 2DIGIT ; ${range}`, UPDATE);
    for (const report of [diffSpecs(hour("00-24")), diffSpecs(hour("00-23"), hour("00-24"))]) {
      expect(report).toMatchObject({
        differs: true,
        rules: [],
        constraints: [{ old: { text: "00-23" }, new: { text: "00-24", line: 8 } }],
      });
      expect(filesOf(report)).toEqual(["src/values/moments.ts", "grammar/rfc6350.peggy"]);
    }
  });

  test.each(["; 0 to 23, as in Section 4 of [RFC6350] and ISO 8601", ""])("%j is what pegcard enforces", (comment) => {
    expect(diffSpecs(memo(`hour = 2DIGIT ${comment}`, UPDATE)).differs).toBe(false);
  });

  test.each([
    ["rfc6350$month", (n) => v4(`BDAY:2000${n}01`)],
    ["rfc6350$day", (n) => v4(`BDAY:200001${n}`)],
    ["rfc6350$hour", (n) => v4(`BDAY:T${n}`)],
    ["rfc6350$minute", (n) => v4(`BDAY:T10${n}`)],
    ["rfc6350$second", (n) => v4(`BDAY:T2359${n}`)],
    ["rfc6350$pref_param", (n) => v4(`NOTE;PREF=${n}:x`)],
    ["rfc2425$date_month", (n) => v3(`BDAY:2000-${n}-01`)],
    ["rfc2425$date_mday", (n) => v3(`BDAY:2000-01-${n}`)],
    ["rfc2425$time_hour", (n) => v3(`REV:2000-01-01T${n}:00:00Z`)],
    ["rfc2425$time_minute", (n) => v3(`REV:2000-01-01T00:${n}:00Z`)],
    ["rfc2425$time_second", (n) => v3(`REV:2000-01-01T23:59:${n}Z`)],
  ])("the @bounds of %s are those of the checker", (id, cardWith) => {
    const bounds = entries
      .find((entry) => entry.id === id)!
      .bounds!.match(/\d+/g)!
      .map(Number);
    const [low, high] = [Math.min(...bounds), Math.max(...bounds)];
    const conforms = (n) =>
      check(cardWith(String(n).padStart(2, "0"))).diagnostics.every(({ severity }) => severity !== "error");
    const tried = [low - 1, low, high, high + 1].filter((n) => n >= 0);
    expect(tried.filter(conforms)).toEqual([low, high]);
  });
});

describe("a cardinality", () => {
  const xml = (body) => `<rfc updates="6350">${body}</rfc>`;
  const markdown = (body) => `---\nupdates: 6350\n---\n\n## The NOTE Property {#note}\n\n${body}\n`;
  const text = (name, count) => `${UPDATE}\n\n6.1.  ${name}\n\n   Cardinality:  ${count}\n`;
  const spellings = {
    text: (count) => text("NOTE", count),
    named: (count) => memo(`Property name:  NOTE\n\nCardinality:\n   ${count}`, UPDATE),
    "term without a colon": (count) => memo(`Property name  NOTE\n\nCardinality  ${count}`, UPDATE),
    "definition list": (count) => markdown(`Cardinality:\n: ${count.replace("*", "\\*")}`),
    bold: (count) => markdown(`- **Cardinality:** \`${count}\``),
    table: (count) => markdown(`| Cardinality | ${count} |`),
    "XML 3": (count) =>
      xml(`<section><name>NOTE</name><dl><dt>Cardinality:</dt><dd><t>${count}</t></dd></dl></section>`),
    "XML 2": (count) => xml(`<section title="NOTE"><t hangText="Cardinality:">${count}</t></section>`),
  };

  test.each(Object.entries(spellings))("is read as %s", (_, write) => {
    expect(shown(diffSpecs(write("*")))).toEqual([]);
    expect(shown(diffSpecs(text("NOTE", "(0,n)"), write("*")))).toEqual([]);
    for (const report of [diffSpecs(write("*1")), diffSpecs(write("*"), write("*1"))]) {
      expect(report).toMatchObject({
        differs: true,
        constraints: [{ name: "NOTE", old: { text: "*" }, new: { text: "*1" } }],
      });
    }
  });

  test.each([
    ["NOTE", "*1", ["src/model/registry.ts"]],
    ["NOTE", "1*", ["src/rules/cardinality.ts"]],
    ["FN", "*1", ["src/model/registry.ts", "src/rules/cardinality.ts"]],
    ["VERSION", "*1", ["src/read/card/version.ts"]],
    ["END", "*", ["src/read/card/delimiters.ts"]],
    ["UID", "whenever it suits", ["src/model/registry.ts"]],
  ])("of %s as %s is enforced in %j", (name, count, files) => {
    expect(filesOf(diffSpecs(text(name, count)))).toEqual(files);
    expect(files.filter((file) => !existsSync(file))).toEqual([]);
  });

  test("is removed by a revision, and not by an update", () => {
    const rfc = (body) => memo(body, "Request for Comments: 8605");
    const [whole, cut] = [rfc("Property name: CONTACT-URI\nCardinality: *"), rfc("Property name: CONTACT-URI")];
    expect([diffSpecs(whole), diffSpecs(cut), diffSpecs(whole, cut)].map(shown)).toEqual([
      [],
      ["removed CONTACT-URI"],
      ["removed CONTACT-URI"],
    ]);
    expect(shown(diffSpecs(whole, memo("Words.", "Updates: 8605")))).toEqual([]);
  });
});
