// The model as a program without types meets it.

import { describe, expect, test } from "vitest";
import { check, convert, isNamed, merge, parse, stringify, VCard } from "../../src/index.js";
import { stringifyJCard, toJCard } from "../../src/jcard.js";
import { stringifyXCard } from "../../src/xcard.js";
import { v21, v4 } from "../support/cards.js";

const text = v4("N:Quill;Ada;;;", "TEL;TYPE=work,voice;X-A=b,c:1", "CATEGORIES:a,b", "BDAY:19840309");
const read = (input = text) => parse(input).cards[0]!;

/** Changes everything that can be changed. */
function scribbleOn(data) {
  if (typeof data !== "object" || data === null) return;
  Object.values(data).forEach(scribbleOn);
  if (Object.isFrozen(data)) return;
  if (Array.isArray(data)) data.push("scribble");
  else data.scribble = true;
}

const calls = {
  stringify: (card) => stringify(card),
  "stringify of several": (card) => stringify([card, card]),
  check: (card) => check(card),
  convert: (card) => convert(card, "3.0"),
  "convert to its own version": (card) => convert(card, card.version),
  merge: (card) => merge(card, read(v4("NOTE:b"))),
  toJCard: (card) => toJCard(card),
  stringifyJCard: (card) => stringifyJCard(card),
  stringifyXCard: (card) => stringifyXCard(card),
};

describe.each(Object.entries(calls))("%s", (_, call) => {
  test.each([text, v21("AGENT:", v21("TEL:1").trimEnd())])("takes a clone and a Proxy of %j", (input) => {
    // A clone has no text behind it, so its diagnostics have no place.
    const resultFor = (card) =>
      JSON.stringify(call(card), (key, value) => (/^(start|end)$/.test(key) ? undefined : value));
    expect(resultFor(structuredClone(read(input)))).toBe(resultFor(read(input)));
    expect(resultFor(new Proxy(read(input), {}))).toBe(resultFor(read(input)));
  });

  test("shares nothing with its input or with a later call", () => {
    const card = read();
    const wanted = JSON.stringify(call(card));
    scribbleOn(call(card));
    expect(card).toEqual(read());
    expect(JSON.stringify(call(card))).toBe(wanted);
  });
});

// The reader remembers such heads, and has a way of its own for each shape.
test.each([
  ["TEL;TYPE=work:1", { type: ["work"] }],
  ["TEL;TYPE=work,voice:1", { type: ["work", "voice"] }],
  ["TEL;TYPE=work,voice;PREF=1:1", { type: ["work", "voice"], pref: 1 }],
])("a change to the parameters of %s reaches no other line with that head", (line, params) => {
  const [first, second] = parse(v4(line, line) + v4(line)).cards;
  scribbleOn(first.get("TEL"));
  const others = [first.properties.at(-1), second.get("TEL"), read(v4(line)).get("TEL")];
  expect(others.map((property) => property.params)).toEqual([params, params, params]);
});

test("cards share nothing changeable with each other, or with a later parse", () => {
  const wanted = JSON.stringify(read());
  const [first, second] = parse(text + text).cards;
  scribbleOn(first);
  expect([JSON.stringify(second), JSON.stringify(read())]).toEqual([wanted, wanted]);
});

test("check reports a property that cannot be written, and judges the rest", () => {
  const card = new VCard("4.0").add("NOTE", "\0");
  expect(check(card).diagnostics.map(({ code }) => code)).toEqual(["unwritable-property", "missing-property"]);
  expect(check([read(), read()])).toEqual({ valid: true, diagnostics: [] });
});

test("isNamed tells a property by its name", () => {
  expect(read().properties.map((property) => isNamed(property, "N"))).toEqual([false, true, false, false, false]);
});

test.each([
  ["N", { surname: "Quill" }, /surname/],
  ["BDAY", { year: 1984, date: 9 }, /date/],
  ["GENDER", { sex: "F", word: "she" }, /word/],
])("add refuses a part of %s that would be dropped", (name, value, message) => {
  expect(() => new VCard("4.0").add(name, value)).toThrow(message);
});

test.each(["cell", new Map([["type", "cell"]]), { type: new Set(["cell"]) }])(
  "add refuses the parameters %o",
  (params) => {
    expect(() => new VCard("4.0").add("TEL", "1", params)).toThrow(TypeError);
  },
);

test("a string that is put in the place of a list is written whole", () => {
  const card = read();
  card.get("CATEGORIES").value = "vip";
  expect(stringify(card, { preserve: true })).toContain("CATEGORIES:vip\r\n");
});
