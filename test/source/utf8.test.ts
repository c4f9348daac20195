// The edges of the table in RFC 3629 §4.

import { expect, test } from "vitest";
import { decodeKeepingStrays, encodeWithStrays, octetsIn } from "../../src/source/index.js";

const fromHex = (hex) => new Uint8Array(Buffer.from(hex, "hex"));

test.each([
  ["7F", 0x7f],
  ["C280", 0x80],
  ["DFBF", 0x7ff],
  ["E0A080", 0x800],
  ["ED9FBF", 0xd7ff],
  ["EE8080", 0xe000],
  ["EFBFBF", 0xffff],
  ["F0908080", 0x10000],
  ["F48FBFBF", 0x10ffff],
])("%s is one character of so many octets, even after a stray byte", (hex, point) => {
  const character = String.fromCodePoint(point);
  expect(decodeKeepingStrays(fromHex(`FF${hex}`))).toBe(`\uDCFF${character}`);
  expect(octetsIn(character, 0, character.length)).toBe(hex.length / 2);
});

test.each(["80", "C1BF", "E09FBF", "EDA080", "EDBFBF", "F08FBFBF", "F4908080", "F5808080", "E5B1"])(
  "%s is no character, and each of its bytes is kept",
  (hex) => {
    const bytes = fromHex(hex);
    const text = decodeKeepingStrays(bytes);
    expect(text).toBe(String.fromCharCode(...Array.from(bytes, (byte) => 0xdc00 + byte)));
    expect(encodeWithStrays(text)).toEqual(bytes);
  },
);
