import { once } from "node:events";
import { expect, test } from "vitest";
import { v4 } from "../support/cards.js";
import { write } from "./folder.js";
import { start } from "./processes.js";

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

test("convert writes before its input has ended", async () => {
  const { child, ended } = start("convert --to 4.0 -");
  child.stdin.write(v4().repeat(5000));
  expect(String(await once(child.stdout, "data"))).toContain(v4());
  child.stdout.resume();
  child.stdin.end();
  expect(await ended).toMatchObject({ status: 0 });
});
