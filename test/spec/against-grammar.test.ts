// These need no RFC: the document is put together from what the catalogue says was published.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { entriesOf } from "../../src/spec/catalogue.js";
import { diffSpecs } from "../../src/spec.js";
import { changesIn, edited, HATS } from "./documents.js";

function abnfOf(document) {
  return entriesOf(document)
    .flatMap((entry) => (entry.departures.length > 0 ? entry.published : entry.abnf) ?? [])
    .join("\n");
}

const vcard4 = abnfOf("RFC 6350");

test("a document is known by its rules alone", () => {
  expect(diffSpecs(vcard4)).toMatchObject({ specification: "RFC 6350", relation: "revision", differs: false });
  expect(diffSpecs(abnfOf("RFC 6715"))).toMatchObject({ specification: "RFC 6715", differs: false });
});

test("a change names the line to edit, and what reaches the rule", () => {
  const [change, ...others] = diffSpecs(edited(vcard4, "pid-value = 1*DIGIT", "pid-value = 1*3DIGIT")).rules;
  expect(others).toEqual([]);
  expect(change).toMatchObject({ witness: { text: "1111", acceptedBy: "old" }, parameters: ["PID"] });
  expect(change?.properties).toContain("EMAIL");
  expect(change?.properties).not.toContain("BDAY");
  const lines = readFileSync(new URL(`../../${change?.edit?.file}`, import.meta.url), "utf8").split("\n");
  expect(lines[change!.edit!.line - 1]).toBe("pid_value");
});

test("a departed rule shows once its form changes, with a witness of that change", () => {
  const report = diffSpecs(edited(vcard4, '"-" "-" second [zone]', '"-" "-" second [zone] / "noon-time"'));
  expect(report.rules).toMatchObject([
    {
      name: "time",
      witness: { text: "NOON-TIME", acceptedBy: "new" },
      departure: { reasons: [expect.stringContaining("3484")] },
    },
  ]);
});

test("a replaced rule shows once its form changes", () => {
  const report = diffSpecs(edited(vcard4, '4(";" list-component)', '5(";" list-component)'));
  expect(report.rules).toMatchObject([{ name: "N-value", replacedAt: { file: "grammar/rfc9554.peggy" } }]);
});

test("a departure that is not there is a difference", () => {
  const report = diffSpecs(edited(vcard4, "%x23-39", "%x23-2B / %x2D-39"));
  expect(report).toMatchObject({ differs: true, rules: [], staleDepartures: [{ name: "SAFE-CHAR" }] });
});

test("rules that come and go are listed", () => {
  const report = diffSpecs(edited(vcard4, 'boolean = "TRUE"', 'region = "TRUE"'));
  expect(changesIn(report)).toEqual(["added region", "removed boolean"]);
});

test("of an imported RFC, only the rules that vCard reaches count", () => {
  const uri = `${abnfOf("RFC 3986")}\nunused = "x"`;
  expect(diffSpecs(uri).differs).toBe(false);
  expect(changesIn(diffSpecs(edited(uri, "port = *DIGIT", "port = *DIGIT / unused")))).toEqual([
    "added unused",
    "changed port",
  ]);
});

test("a draft is an update, with its new properties and parameters", () => {
  const report = diffSpecs(HATS);
  expect(report).toMatchObject({ specification: "RFC 6350", relation: "update" });
  expect(report.rules).toMatchObject([
    { name: "HAT-param", change: "added", properties: ["HAT"] },
    { name: "HAT-value", change: "added", properties: ["HAT"] },
    { name: "brim-param", change: "added", parameters: ["BRIM"] },
    { name: "sign", change: "changed", witness: { text: "~", acceptedBy: "new" } },
  ]);
  expect(report.constraints).toMatchObject([
    { kind: "comment", name: "brim-param", change: "added", edit: [{ file: "src/rules/" }] },
    { kind: "cardinality", name: "HAT", change: "added", edit: [{ file: "src/model/registry.ts" }] },
  ]);
});
