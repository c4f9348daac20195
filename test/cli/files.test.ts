import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { bytes, v4 } from "../support/cards.js";
import { at, folder, read, write } from "./folder.js";
import { pegcard } from "./pegcard.js";
import { start } from "./processes.js";

const [faulty, mended] = [v4("NOTE:a,b"), v4("NOTE:a\\,b")];

describe.each(["convert --to 4.0 -o link.vcf link.vcf", "fix --write link.vcf"])("%s", (args) => {
  test("writes through the link, keeps the mode and leaves nothing behind", async () => {
    write({ "real/book.vcf": faulty });
    chmodSync(at("real/book.vcf"), 0o640);
    symlinkSync("real/book.vcf", at("link.vcf"));
    expect(await pegcard(args)).toMatchObject({ status: 0, stdout: "" });
    expect(read("real/book.vcf")).toBe(mended);
    expect(lstatSync(at("link.vcf")).isSymbolicLink()).toBe(true);
    expect(statSync(at("real/book.vcf")).mode & 0o777).toBe(0o640);
    expect(readdirSync(at("real"))).toEqual(["book.vcf"]);
  });
});

describe("a file is left as it was", () => {
  const book = faulty + v4("NOTE:a", "NOTE:b");

  test.each([
    ["convert --to 4.0 --limit properties=2 -o book.vcf book.vcf", 1],
    ["merge --limit properties=2 -o book.vcf book.vcf other.vcf", 1],
    ["fix --limit properties=2 --write book.vcf", 1],
    ["convert --to 4.0 --strict -o book.vcf guessed.vcf", 1],
    ["convert --to 4.0 -o book.vcf other.vcf junk.vcf", 1],
    ["convert --to 4.0 -o book.vcf other.vcf gone.vcf", 2],
    ["merge -o book.vcf other.vcf gone.vcf", 2],
  ])("by %s", async (args, status) => {
    write({ "book.vcf": book, "other.vcf": v4(), "guessed.vcf": bytes(v4("NOTE:\xE9")), "junk.vcf": "hello" });
    expect(await pegcard(args)).toMatchObject({
      status,
      stderr: expect.stringContaining("book.vcf was left as it was"),
    });
    expect(read("book.vcf")).toBe(book);
    expect(readdirSync(folder())).toHaveLength(4);
  });

  test.each(["SIGINT", "SIGTERM"] as const)("by %s", async (signal) => {
    write({ "book.vcf": book });
    const { child, ended } = start("convert --to 4.0 -o book.vcf -");
    child.stdin.write(v4());
    await vi.waitUntil(() => readdirSync(folder()).length > 1, { timeout: 30_000 });
    child.kill(signal);
    expect(await ended).toMatchObject({ signal });
    expect(readdirSync(folder())).toEqual(["book.vcf"]);
    expect(read("book.vcf")).toBe(book);
  });
});

test("a new file gets the cards that could be read, and is not made without any", async () => {
  write({ "a.vcf": v4(), "junk.vcf": "hello" });
  expect((await pegcard("convert --to 4.0 -o new.vcf a.vcf junk.vcf")).status).toBe(1);
  expect(read("new.vcf")).toBe(v4());
  expect((await pegcard("convert --to 4.0 -o none.vcf junk.vcf")).status).toBe(1);
  expect(existsSync(at("none.vcf"))).toBe(false);
});

test("a link to a file that is yet to be made is followed", async () => {
  symlinkSync("new.vcf", at("link.vcf"));
  await pegcard("convert --to 4.0 -o link.vcf -", { input: v4() });
  expect(read("new.vcf")).toBe(v4());
});

test.each([
  ["gone/out.vcf", "no such file or directory"],
  [".", "illegal operation on a directory"],
])("-o %s exits 2", async (path, reason) => {
  const stderr = `pegcard: cannot write ${path}: ${reason}\n`;
  expect(await pegcard(`convert --to 4.0 -o ${path} -`, { input: v4() })).toEqual({ status: 2, stdout: "", stderr });
});
