import { describe, expect, test } from "vitest";
import { keyOf } from "../../src/spec/abnf/expression.js";
import { entriesOf, specifications } from "../../src/spec/catalogue.js";
import { readDocument } from "../../src/spec/document/read-document.js";
import { diffSpecs } from "../../src/spec.js";
import { changesIn, edited, hasSpecs, NEEDS_SPECS, published } from "./documents.js";

describe.skipIf(!hasSpecs)(`the published documents${NEEDS_SPECS}`, () => {
  test("RFC 6350 against its planned revision", () => {
    const report = diffSpecs(published("RFC 6350"), published("draft-ietf-calext-vcard4-bis-00.md"));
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

  test("an earlier draft against RFC 6350", () => {
    const report = diffSpecs(published("draft-ietf-vcarddav-vcardrev-13.txt"), published("RFC 6350"));
    const changes = changesIn(report);
    expect(changes).toEqual(expect.arrayContaining(["changed N-value", "added GENDER-value", "removed SEX-value"]));
    // The draft spells these otherwise, to the same effect.
    const respelt = ["vcard", "vcard-entity", "SAFE-CHAR", "utc-designator", "SOURCE-value"];
    expect(report.rules.filter(({ name }) => respelt.includes(name))).toEqual([]);
    expect(report.unparsed.map(({ name }) => name)).toEqual(["param", "BEGIN-param", "END-param", "DEATH-param"]);
  });

  test.each([
    ["RFC 9554", ["changed ADR-value", "changed N-value"]],
    ["RFC 6474", []],
  ])("RFC 6350 against %s, which removes nothing", (name, changes) => {
    const report = diffSpecs(published("RFC 6350"), published(name));
    expect(changesIn(report).filter((change) => !change.startsWith("added"))).toEqual(changes);
  });

  test("the faulty rules of RFC 2426 are reported, and covered only as they are", () => {
    const { unparsed } = diffSpecs(published("RFC 2426"));
    expect(unparsed.map(({ excuse }) => excuse)).toEqual(Array(7).fill("declared departure"));
    expect(changesIn(diffSpecs(edited(published("RFC 2426"), '"\\N")', '"\\T")')))).toEqual(["changed ESCAPED-CHAR"]);
  });

  test.each(specifications.filter(({ inAbnf }) => inAbnf).map(({ name }) => name))(
    "an edit planted in each rule of %s is found, and nothing else",
    (name) => {
      const original = published(name);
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
    },
  );
});
