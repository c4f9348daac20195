// What holds for any input. The test suite tries these for seconds, and `npm run fuzz` for minutes.

import { deepStrictEqual, ok } from "node:assert";
import fc from "fast-check";
import { check, parse, parseStream } from "../../src/index.js";
import { registeredProperties } from "../../src/model/registry.js";
import { InputDecoder } from "../../src/source/bytes/input-decoder.js";
import { mutatedCards } from "../support/mutations.js";

const asUtf16 = (bytes) => new Uint8Array(Buffer.from(Buffer.from(bytes).toString(), "utf16le"));

const inputs = fc.oneof(
  { weight: 20, arbitrary: mutatedCards },
  { weight: 2, arbitrary: mutatedCards.map((bytes) => Buffer.from(bytes).toString()) },
  { weight: 1, arbitrary: mutatedCards.map(asUtf16) },
  { weight: 1, arbitrary: fc.uint8Array({ maxLength: 200 }) },
);

const options = fc.record({
  check: fc.boolean(),
  limits: fc.constantFrom({}, {}, {}, { cardSize: 300 }, { properties: 8 }, { agentDepth: 0 }, { diagnostics: 2 }),
});

export const spansLieInTheInput = fc.property(inputs, options, (input, given) => {
  const text = typeof input === "string" ? input : new InputDecoder().decode(input, true);
  const lines = text.split(/\r*\n|\r/);
  for (const { code, start, end, spec, message } of parse(input, given).diagnostics) {
    for (const { line, column } of [start, end]) {
      ok(
        line >= 1 && line <= lines.length && column >= 1 && column <= lines[line - 1].length + 1,
        `${code} at ${line}:${column}`,
      );
    }
    ok(
      start.line < end.line || (start.line === end.line && start.column <= end.column),
      `${code} ends before it starts`,
    );
    ok(spec ?? ["limit-exceeded", "too-many-diagnostics"].includes(code), `${code} cites nothing`);
    ok(!/[\p{Cc}\p{Cs}]/u.test(message), `${code} has a control character in its message`);
  }
});

export const propertiesHaveTheirTypes = fc.property(inputs, (input) => {
  for (const { name, type } of parse(input).cards.flatMap((card) => card.properties)) {
    ok(registeredProperties.get(name)?.types.includes(type) ?? true, `${name} has the type ${type}`);
  }
});

export const streamingEqualsParse = fc.asyncProperty(
  inputs,
  options,
  fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 }),
  async (input, given, sizes) => {
    const chunks = [];
    for (let at = 0; at < input.length; at += chunks.at(-1).length)
      chunks.push(input.slice(at, at + sizes[chunks.length % sizes.length]));
    const streamed = { cards: [], diagnostics: [] };
    for await (const { card, diagnostics } of parseStream(chunks, given)) {
      if (card) streamed.cards.push(card);
      streamed.diagnostics.push(...diagnostics);
    }
    deepStrictEqual(streamed, parse(input, given));
  },
);

export const hintsChangeNoVerdict = fc.property(inputs, (input) => {
  const placeOf = ({ code, severity, start, end }) => JSON.stringify([code, severity, start, end]);
  const { valid, diagnostics } = check(input);
  const unadvised = parse(input, { check: true }).diagnostics;
  deepStrictEqual(valid, !unadvised.some(({ severity }) => severity === "error"));
  const places = new Set(unadvised.map(placeOf));
  ok(diagnostics.every((one) => places.has(placeOf(one))));
  deepStrictEqual(
    diagnostics.some(({ guess }) => guess),
    unadvised.some(({ guess }) => guess),
  );
});
