import { describe, expect } from "vitest";
import { keyOf } from "../../src/spec/abnf/expression.js";
import { entriesOf, specifications } from "../../src/spec/catalogue.js";
import { readDocument } from "../../src/spec/document/read-document.js";
import { diffSpecs } from "../../src/spec.js";
import { readSpec, testWith } from "../support/specs.js";
import { changesIn, edited } from "./documents.js";

describe("the published documents", () => {
  testWith(["RFC 6350", "draft-ietf-calext-vcard4-bis-00"], "RFC 6350 against its planned revision", () => {
    const report = diffSpecs(readSpec("RFC 6350"), readSpec("draft-ietf-calext-vcard4-bis-00.md"));
    expect(changesIn(report)).toEqual([
      ...["ANNIVERSARY-param-date", "ANNIVERSARY-param-text", "COMPONENT-CHAR"].map((name) => `added ${name}`),
      ...["text-param", "text-value", "uri-param", "uri-value"].map((name) => `added MEMBER-${name}`),
      ...["ANNIVERSARY-param", "MEMBER-param", "MEMBER-value", "SAFE-CHAR"].map((name) => `changed ${name}`),
      ...["TEXT-CHAR", "component", "iana-valuespec", "time"].map((name) => `changed ${name}`),
      "removed VALUE-CHAR",
    ]);
    expect(report.unparsed).toEqual([]);
    const sections = report.requirements.map((one) => (one.new ?? one.old)?.section);
    expect([...new Set(sections)]).toEqual(["3.3", "3.4", "5.2", "6.6.5", "10.2.3"]);
  });

  testWith(["RFC 6350", "draft-ietf-vcarddav-vcardrev-13"], "an earlier draft against RFC 6350", () => {
    const report = diffSpecs(readSpec("draft-ietf-vcarddav-vcardrev-13.txt"), readSpec("RFC 6350"));
    const changes = changesIn(report);
    expect(changes).toEqual(expect.arrayContaining(["changed N-value", "added GENDER-value", "removed SEX-value"]));
    // The draft spells these otherwise, to the same effect.
    const respelt = ["vcard", "vcard-entity", "SAFE-CHAR", "utc-designator", "SOURCE-value"];
    expect(report.rules.filter(({ name }) => respelt.includes(name))).toEqual([]);
    expect(report.unparsed.map(({ name }) => name)).toEqual(["param", "BEGIN-param", "END-param", "DEATH-param"]);
  });

  for (const [name, changes] of Object.entries({
    "RFC 9554": ["changed ADR-value", "changed N-value"],
    "RFC 6474": [],
  })) {
    testWith(["RFC 6350", name], `RFC 6350 against ${name}, which removes nothing`, () => {
      const report = diffSpecs(readSpec("RFC 6350"), readSpec(name));
      expect(changesIn(report).filter((change) => !change.startsWith("added"))).toEqual(changes);
    });
  }

  testWith(["RFC 2822", "RFC 5322"], "RFC 2822 against RFC 5322, whose comments nest", () => {
    const { rules, unparsed, specification } = diffSpecs(readSpec("RFC 2822"), readSpec("RFC 5322"));
    expect([unparsed, specification]).toEqual([[], undefined]);
    expect(rules.find(({ name }) => name === "ctext")?.noWitness).toBe("same language");
    expect(rules.filter(({ witness }) => witness).length).toBeGreaterThan(rules.length * 0.8);
  });

  testWith(["RFC 6351", "RFC 5646"], "a schema and a sum are no rules", () => {
    expect(diffSpecs(readSpec("RFC 6351")).new).toEqual({ name: "RFC 6351", ruleCount: 0 });
    expect(readDocument(readSpec("RFC 5646")).rules.has("total")).toBe(false);
  });

  testWith(["RFC 2426"], "the faulty rules of RFC 2426 are reported, and covered only as they are", () => {
    const { unparsed } = diffSpecs(readSpec("RFC 2426"));
    expect(unparsed.map(({ excuse }) => excuse)).toEqual(Array(7).fill("declared departure"));
    expect(changesIn(diffSpecs(edited(readSpec("RFC 2426"), '"\\N")', '"\\T")')))).toEqual(["changed ESCAPED-CHAR"]);
  });

  for (const { name } of specifications.filter(({ inAbnf }) => inAbnf)) {
    testWith([name], `an edit planted in each rule of ${name} is found, and nothing else`, () => {
      const original = readSpec(name);
      const ours = new Set(entriesOf(name).map(keyOf));
      const rules = [...readDocument(original).rules].filter(([key]) => ours.has(key)).map(([, rule]) => rule);
      // Every other rule in turn, so that a false alarm about the rest would show.
      for (const planted of [0, 1].map((half) => rules.filter((_, index) => index % 2 === half))) {
        const lines = original.split("\n");
        for (const { forms } of planted) {
          const index = forms.at(-1)!.line! - 1;
          lines[index] = edited(lines[index], "=", '= "~~" /');
        }
        const expected = changesIn({ rules: planted.map((rule) => ({ ...rule, change: "changed" })) });
        expect(changesIn(diffSpecs(lines.join("\n")))).toEqual(expected);
        expect(changesIn(diffSpecs(original, lines.join("\n")))).toEqual(expected);
      }
    });
  }
});
