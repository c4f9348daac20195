import { describe, expect, test } from "vitest";
import { publishedRules } from "../../generated/published-rules.js";
import { check, convert, merge, parse, VCard } from "../../src/index.js";
import { parseJCard } from "../../src/jcard.js";
import { formatDiagnostic } from "../../src/report.js";
import { authorityOf, labelOf } from "../../src/report/index.js";
import verdicts from "../acceptance/verdicts.mjs";
import { write } from "../cli/folder.js";
import { pegcard } from "../cli/pegcard.js";
import { utf8, v21, v3, v4 } from "../support/cards.js";
import { hasSpecs, readSpec } from "../support/shared.js";

describe("formatDiagnostic", () => {
  test("gives the command's frame, from text or bytes", async () => {
    const input = v4("NOTE:é").repeat(3000) + v4("BDAY:1985-04-12");
    write({ "a.vcf": input });
    const [frame] = (await pegcard("check a.vcf")).stdout.split(/(?<=\n)\n/);
    for (const form of [input, utf8(input)])
      expect(formatDiagnostic(check(form).diagnostics[0]!, form, { file: "a.vcf" })).toBe(frame);
  });

  test("takes the diagnostics of convert, merge and the other formats", () => {
    const [a, b] = ["1985", "1986"].map((year) => v4("UID:urn:a", `BDAY:${year}`));
    const cardOf = (input) => parse(input).cards[0]!;
    expect(formatDiagnostic(convert(cardOf(a), "3.0").diagnostics.at(-1)!, a)).toContain(
      " 5 | BDAY:1985\n   | ^^^^^^^^^\n",
    );
    expect(formatDiagnostic(merge(cardOf(a), cardOf(b)).diagnostics[0]!, b)).toContain(" 5 | BDAY:1986\n");
    expect(formatDiagnostic(parseJCard("[1,]").diagnostics.at(-1)!, "[1,]")).toContain(" 1 | [1,]\n");
  });

  test("shows no line where there is no position or no input", () => {
    expect(formatDiagnostic(convert(new VCard("3.0"), "4.0").diagnostics[0]!)).toMatch(
      /^warning\[added-property\]: .*\n {2}--> <input>\n$/,
    );
    expect(formatDiagnostic(check(v4("NOTE:a,b")).diagnostics[0]!)).not.toContain("|");
  });
});

test("a caret's label is one short phrase, and `expected` keeps the grammar's list", () => {
  const diagnostics = verdicts.flatMap(({ bytes }) => check(bytes).diagnostics).filter(({ expected }) => expected);
  expect(diagnostics.length).toBeGreaterThan(40);
  for (const diagnostic of diagnostics) {
    expect(labelOf(diagnostic)).toMatch(/^.{8,60}$/);
    expect(labelOf(diagnostic) + diagnostic.message).not.toMatch(/a tab|digit or hyphen/);
  }
  expect(check(v4("TEL;TYPE=work, voice:1")).diagnostics[0]!.expected).toEqual(["a type", "a letter, digit or hyphen"]);
});

test.each([
  [v4("BDAY:x"), "RFC 6350 §4.3.1, rule date"],
  [v4("URL:x"), "RFC 6350 §4.2, rule URI of RFC 3986"],
  [v3("BDAY:x"), "RFC 2425 §5.8.4, pegcard's own rule date-or-date-time"],
  [v3("GEO:x"), "RFC 2426 §3.4.2, pegcard's own rule value-for-GEO"],
  [v21("BDAY:x"), "vCard 2.1 §2.2.4, pegcard's own rule iso-moment"],
  [`${v3()}x`, "RFC 2426 §4, rule vcard_entity"],
])("a cited rule says where it is found: %j", (input, authority) => {
  expect(authorityOf(check(input).diagnostics[0]!)).toBe(authority);
});

test.skipIf(!hasSpecs)("each rule that is cited as an RFC's is defined there under that name", () => {
  const missing = Object.entries(publishedRules).flatMap(([document, names = []]) => {
    const text = document.startsWith("RFC") ? readSpec(`rfc${document.slice(4)}.txt`) : undefined;
    return names
      .filter((name) => text && !new RegExp(`(?<![\\w-])${name}\\s*:?=`, "i").test(text))
      .map((name) => `${document} ${name}`);
  });
  expect(missing).toEqual([]);
});
