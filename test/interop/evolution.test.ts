// Evolution's parser is the strictest reader of 2.1 that is in wide use.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { convert, stringify, VCard } from "../../src/index.js";
import { componentsOf } from "../../src/values/components.js";
import { cardsAt, samples } from "../support/books.js";

const SCRIPT = fileURLToPath(new URL("read_with_evolution.py", import.meta.url));

function expectToBeRead(cards) {
  const input = JSON.stringify(cards.map((card) => stringify(card)));
  // Debian's own Python is the one that has python3-gi.
  const output = execFileSync("/usr/bin/python3", [SCRIPT], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  const found = JSON.parse(output, (_, value) => (typeof value === "string" ? value.replaceAll("\r\n", "\n") : value));
  const written = cards.map((card) => ({
    notes: card.getAll("NOTE").map(({ value }) => [value]),
    addresses: card.getAll("ADR").map((address) => componentsOf(address).map((items) => items.join())),
  }));
  expect(found).toEqual(written);
}

describe.each(samples)("$title", ({ isPresent, paths }) => {
  test.runIf(isPresent).each([undefined, "outlook"] as const)(
    "notes and addresses are right in 2.1, for %s",
    (importer) => {
      expectToBeRead(paths.flatMap(cardsAt).map((card) => convert(card, "2.1", { for: importer }).card));
    },
  );
});

test("they are right wherever a soft break falls, and after a head of any length", () => {
  const texts = ["a; b", "C:\\new", "x=1, y=2", "Tür; 山田 🌵\nTEL:1 ", ",,;;"];
  const cards = texts.flatMap((text) =>
    Array.from({ length: 90 }, (_, length) => {
      const padded = `${"a".repeat(length)}${text}${"b ".repeat(length)}`;
      const params = { "x-a": ["a".repeat(1 + (length % 40))] };
      return new VCard("2.1").add("NOTE", padded, params).add("ADR", { street: [padded], country: [text] }, params);
    }),
  );
  expectToBeRead(cards);
});
