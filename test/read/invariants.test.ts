import fc from "fast-check";
import { expect, test } from "vitest";
import { parseStream } from "../../src/index.js";
import { findings, utf8, v4 } from "../support/cards.js";
import { validCards } from "../support/mutations.js";
import { runs } from "../support/runs.js";
import * as invariants from "./invariants.js";

test("the cards that are mutated start out clean", () => {
  expect(validCards.flatMap((card) => findings(card))).toEqual([]);
});

test.each(Object.entries(invariants))("%s, and nothing throws", async (_, invariant) => {
  await fc.assert(invariant, { seed: 6350, numRuns: runs(3000) });
});

test("a ReadableStream gives each card as soon as it ends, and is cancelled when the caller stops", async () => {
  let isCancelled = false;
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue(utf8(v4("NOTE:first"))),
    cancel: () => void (isCancelled = true),
  });
  const items = parseStream(stream);
  expect((await items.next()).value?.card?.get("NOTE")?.value).toBe("first");
  await items.return();
  expect(isCancelled).toBe(true);
});
