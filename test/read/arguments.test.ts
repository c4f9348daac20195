// What the readers make of their arguments, apart from the text.

import { expect, test } from "vitest";
import { parse, parseStream } from "../../src/index.js";
import { utf8, v4 } from "../support/cards.js";

const text = v4("NOTE:é山🌵");

async function cardsOf(chunks) {
  const cards = [];
  for await (const { card } of parseStream(chunks)) cards.push(card);
  return cards;
}

test.each([
  ["a string", text],
  ["bytes", utf8(text)],
])("a stream may be %s in one piece", async (_, input) => {
  expect(await cardsOf(input)).toEqual(parse(text).cards);
});

test("a stream may fill the same buffer for each chunk", async () => {
  function* chunks() {
    const buffer = new Uint8Array(1);
    for (const byte of utf8(text)) yield buffer.fill(byte);
  }
  expect(await cardsOf(chunks())).toEqual(parse(text).cards);
});

test("a chunk that is neither text nor bytes is the caller's fault", async () => {
  await expect(cardsOf([7])).rejects.toThrow("must be a string or a Uint8Array");
});

test.each([-1, NaN])("a limit of %d is the caller's fault", (properties) => {
  expect(() => parse(text, { limits: { properties } })).toThrow(RangeError);
});
