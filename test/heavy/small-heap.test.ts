import { expect, test } from "vitest";
import { write } from "../cli/folder.js";
import { heapOf, spawnPegcard } from "../cli/processes.js";
import { expand, shapes } from "./shapes.js";

/** All of them take a quarter of an hour. */
const isChosen = ([name]) => process.env.ALL_SHAPES !== undefined || SAMPLE.includes(name);

const SAMPLE = [
  "one 4.0 card: semicolons",
  "one 4.0 card: parameters",
  "one 4.0 card: escapes",
  "one 4.0 card: folds",
  "one 3.0 card: stray bytes",
  "one 2.1 card: escaped semicolons",
  "many 3.0 cards: junk",
  "one xCard: values",
  "one xCard: line feeds",
  "one 2.1 card: bare line feeds",
  "one jCard: values",
];

test.each(shapes.filter(isChosen))("25 MB get a verdict in a heap of 256: %s", (_, shape) => {
  write({ large: expand(shape, 25e6) });
  expect(spawnPegcard("check large", heapOf(256)).stdout).toMatch(/^Checked [\d,]+ cards? in 1 file/m);
});

test("100 MB of jCard are checked in a heap of 128", () => {
  const card = JSON.stringify([
    "vcard",
    [
      ["version", {}, "text", "4.0"],
      ["fn", {}, "text", "Ada Quill"],
      ["note", {}, "text", "word ".repeat(980)],
    ],
  ]);
  write({ "book.json": `[${Array(20_200).fill(card).join(",\n")}]` });
  expect(spawnPegcard("check book.json", heapOf(128)).stdout).toBe(
    "Checked 20,200 cards in 1 file: no errors or warnings.\n",
  );
});
