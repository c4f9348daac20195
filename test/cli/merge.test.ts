import { expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { v3, v4 } from "../support/cards.js";
import { read, write } from "./folder.js";
import { pegcard } from "./pegcard.js";

const uid = (number) => `UID:urn:example:${number}`;

test("cards with one UID become one, and the others are copied as they were", async () => {
  const untidy = v3("note:as typed");
  write({ "a.vcf": v4(uid(1), "EMAIL:a@example.com") + untidy, "b.vcf": v4(uid(2)) + v4(uid(1), "TEL:1") });
  const stderr = "Merged into 3 cards: 1 matched, 1 added, 0 conflicting.\n";
  expect(await pegcard("merge -o a.vcf a.vcf b.vcf")).toEqual({ status: 0, stdout: "", stderr });
  expect(parse(read("a.vcf")).cards[0]!.properties.map(({ name }) => name)).toEqual(["FN", "UID", "EMAIL", "TEL"]);
  expect(read("a.vcf").endsWith(untidy + v4(uid(2)))).toBe(true);
});

test("a conflict shows the line that lost, in the file of the folder that it is from", async () => {
  write({ "b/1.vcf": v4(uid(2)), "b/2.vcf": v4(uid(1), "BDAY:19900101") });
  const { status, stdout, stderr } = await pegcard("merge - b", { input: v4(uid(1), "BDAY:19850412") });
  expect(status).toBe(0);
  expect(stdout).toContain("BDAY:19850412");
  expect(stderr).toMatch(/--> b\/2.vcf:5:1\n.*\n 5 \| BDAY:19900101\n[^]*1 conflicting/);
});

test("a book may be a jCard", async () => {
  write({ "a.json": (await pegcard("convert --to jcard -", { input: v4(uid(1), "NOTE:from JSON") })).stdout });
  expect((await pegcard("merge a.json -", { input: v4(uid(1)) })).stdout).toBe(v4(uid(1), "NOTE:from JSON"));
});
