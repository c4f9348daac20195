import { describe, expect, test } from "vitest";
import { heapOf, spawnPegcard } from "../cli/processes.js";
import { v4 } from "../support/cards.js";

describe("a book that is larger than the heap, with a fault in each card", () => {
  const { env } = heapOf(32);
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
    expect(spawnPegcard(`${args} -`, { input: book(), env }).status).toBe(status);
  });

  test("to xCard and back", () => {
    expect(spawnPegcard("convert --to xcard -o book.xml -", { input: book(), env }).status).toBe(0);
    expect(spawnPegcard("check book.xml", { env }).stdout).toBe(
      "Checked 2,500 cards in 1 file: no errors or warnings.\n",
    );
  });
});
