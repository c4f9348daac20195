// What release 0.1.0 wrote, in its own spellings, opens whole. Each `.as-` file is its output for the file of that name, and never changes.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { convert, parse } from "../../src/index.js";
import { parseXCard } from "../../src/xcard.js";

const read = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url));
const propertiesOf = (cards) => cards.map(({ properties }) => properties);

test.each([
  ["modern.as-2.1.vcf", "modern.vcf", ["X-VALUE=", "X-ENCODED-", "X-PREF=", "X-PID=", "X-N;", "X-NICKNAME"]],
  [
    "modern.as-3.0.vcf",
    "modern.vcf",
    ["X-VALUE=", "X-ENCODED-", "X-PREF=", "X-SORT-AS=", "X-LANG", "X-APPLE-OMIT-YEAR"],
  ],
  ["old.as-4.0.vcf", "old.vcf", ["X-MAILER", "X-AGENT"]],
])("%s converts back to %s", (written, source, forms) => {
  for (const form of forms) expect(String(read(written))).toContain(form);
  const original = parse(read(source)).cards;
  const { cards, diagnostics } = parse(read(written));
  expect(diagnostics).toEqual([]);
  expect(propertiesOf(cards.map((card) => convert(card, original[0]!.version).card))).toEqual(propertiesOf(original));
});

test("the xCard elements for RFC 9554 are read as the properties that they were", () => {
  const { cards, diagnostics } = parseXCard(read("rfc9554.as-xcard.xml"), { check: true });
  expect(diagnostics).toEqual([]);
  expect(propertiesOf(cards)).toEqual(propertiesOf(parse(read("rfc9554.vcf")).cards));
});
