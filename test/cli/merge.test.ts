import { expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { contact } from "../books/support.js";
import { v3, v4 } from "../support/cards.js";
import { read, write } from "./folder.js";
import { pegcard } from "./pegcard.js";

const uid = (number) => `UID:urn:example:${number}`;

test("cards with one UID become one, and the others are copied as they were", async () => {
  const untidy = v4("uid:urn:example:3", "note:as typed");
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

const ada = (...lines) => contact("Ada Quill", ...lines);
const duplicates = () => {
  write({
    "a.vcf": ada("TEL:+1 202 555 0100") + contact("Tom Vale", "TEL:+1 202 555 0101"),
    "b/1.vcf": contact("Tom Vale", "TEL:+1 202 555 0102"),
    "b/2.vcf": ada("TEL:+1 202 555 0100", "NOTE:choir"),
  });
};

const REVIEW = `joined: the same name "Ada Quill", number "+1 202 555 0100"
    a.vcf:1  "Ada Quill"
    b/2.vcf:1  "Ada Quill"

left apart: the same name "Tom Vale", but a name alone is not enough
    a.vcf:7  "Tom Vale"
    b/1.vcf:1  "Tom Vale"

`;

test("matching by contact lists who was joined and who was left apart", async () => {
  duplicates();
  const { status, stdout, stderr } = await pegcard("merge --match contact a.vcf b");
  expect([status, parse(stdout).cards.length]).toEqual([0, 3]);
  expect(stderr).toBe(`${REVIEW}Merged into 3 cards: 1 matched, 1 added, 0 conflicting, 1 in doubt.\n`);
});

test("--dry-run prints the report alone, and leaves the output file", async () => {
  duplicates();
  const before = read("a.vcf");
  const stdout = `${REVIEW}Would merge into 3 cards: 1 matched, 1 added, 0 conflicting, 1 in doubt.\n`;
  expect(await pegcard("merge --match contact --dry-run -o a.vcf a.vcf b")).toEqual({ status: 0, stdout, stderr: "" });
  expect(read("a.vcf")).toBe(before);
});

test("a switchboard is one doubt, with a count of those that are not listed", async () => {
  const input = Array.from({ length: 30 }, (_, n) => contact(`Ada Quill${n}`, "TEL:+1 202 555 0100")).join("");
  const { stdout } = await pegcard("merge --match contact --dry-run -", { input });
  expect(stdout).toMatch(/^left apart: .*, but the names differ\n( {4}<stdin>:\d+ .*\n){20} {4}… and 10 more\n\nWould/);
});

test("the report counts the evidence past the first four items", async () => {
  const numbers = [1, 2, 3, 4, 5].map((n) => `TEL:+1 202 555 010${n}`);
  const { stdout } = await pegcard("merge --match contact --dry-run -", {
    input: ada(...numbers) + ada(...numbers, "NOTE:a"),
  });
  expect(stdout).toMatch(/^joined: the same name .*0103" and 2 more\n/);
});

test("the report has no control characters of a name", async () => {
  const input = contact("Ada \x1B[2JQuill", "TEL:+1 202 555 0100").repeat(2);
  const { stdout } = await pegcard("merge --match contact --dry-run -", { input });
  expect(stdout).toContain("2JQuill");
  expect(stdout).not.toContain("\x1B");
});

test("mixed versions get a warning, unless --to or --for makes them one", async () => {
  write({ "a.vcf": v3(uid(1)) + v4(uid(2)) });
  expect((await pegcard("merge a.vcf")).stderr).toMatch(/^warning\[mixed-versions\].*\n +--> a.vcf:7:1/);
  for (const [flag, version] of [
    ["--to 4.0", "4.0"],
    ["--for android", "3.0"],
  ]) {
    const { stdout, stderr } = await pegcard(`merge ${flag} a.vcf`);
    expect(parse(stdout).cards.map((card) => card.version)).toEqual([version, version]);
    expect(stderr).not.toContain("mixed-versions");
  }
});

test("--to writes the other formats too", async () => {
  const { stdout } = await pegcard("merge --match contact --to jcard -", {
    input: ada().repeat(2) + contact("Tom Vale"),
  });
  expect(JSON.parse(stdout).map(([kind]) => kind)).toEqual(["vcard", "vcard"]);
});

test.each([
  ["--match contact --country XX -", /"XX" is no country's code/],
  ["--country US -", /--country needs --match contact/],
  ["--match name -", /uid, contact/],
  ["--match contact - missing.vcf", /cannot read missing.vcf/],
])("merge %s is refused", async (args, message) => {
  const { status, stdout, stderr } = await pegcard(`merge ${args}`, { input: ada() });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});
