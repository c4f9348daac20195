import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { v4 } from "../support/cards.js";
import { pegcard, start, write } from "./pegcard.js";

describe("a book that is larger than the heap, with a fault in each card", { timeout: 300_000 }, () => {
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=32" };
  const note = `NOTE:${`${"word ".repeat(13)}\r\n `.repeat(300)}end`;
  const book = () => v4("BDAY:soon", note).repeat(2500);

  test.each([
    ["check --format pretty", 1],
    ["check --format json", 1],
    ["check --format sarif", 1],
    ["check --format github", 1],
    ["convert --to 3.0", 0],
    ["convert --to jcard", 0],
  ])("%s", (args, status) => {
    expect(pegcard(`${args} -`, { input: book(), env }).status).toBe(status);
  });

  test("to xCard and back", () => {
    expect(pegcard("convert --to xcard -o book.xml -", { input: book(), env }).status).toBe(0);
    expect(pegcard("check book.xml", { env }).stdout).toBe("Checked 2,500 cards in 1 file: no errors or warnings.\n");
  });
});

test.each([
  ["convert --to 3.0", 0],
  ["check --format json", 1],
])("%s ends quietly when its reader goes", async (args, status) => {
  write({ "book.vcf": v4("N:A;B;;;", "NOTE:a,b").repeat(20_000) });
  const { child, ended } = start(`${args} book.vcf`);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toEqual({ status, signal: null, stderr: "" });
});

test("the count of what fix can mend gives up in a very faulty book, and says so", () => {
  const { stdout } = pegcard("check -", { input: v4("NOTE:a,b").repeat(10_001) });
  expect(stdout).toContain("10,001 errors. `pegcard fix` can mend at least 10,000.");
});

test("convert writes before its input has ended", async () => {
  const { child, ended } = start("convert --to 4.0 -");
  child.stdin.write(v4().repeat(5000));
  expect(String(await once(child.stdout, "data"))).toContain(v4());
  child.stdout.resume();
  child.stdin.end();
  expect(await ended).toMatchObject({ status: 0 });
});
