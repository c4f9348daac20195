import { describe, expect, test } from "vitest";
import { check, parse, parseStream } from "../../src/index.js";
import { findings, last, lines, v21, v3, v4 } from "../support/cards.js";

const repeat = (count, line) => Array.from({ length: count }, () => line).join("\r\n");
const nested = (depth) => (depth === 0 ? v21() : v21("AGENT:", nested(depth - 1).trimEnd()));
const escaped = (depth) =>
  depth === 0
    ? v3()
    : v3(
        `AGENT:${escaped(depth - 1)
          .replace(/[\\;]/g, "\\$&")
          .replaceAll("\r\n", "\\n")}`,
      );

describe("a card at a limit is read, and one past it is skipped", () => {
  test.each([
    ["properties", (extra) => v4(repeat(99_999 + extra, "NOTE:x")), {}],
    ["parameter values", (extra) => v4(`NOTE;X-A=${"b,".repeat(999 + extra)}b:x`), {}],
    ["values", (extra) => v4(`CATEGORIES:${"a,".repeat(499_999 + extra)}a`), {}],
    ["folds", (extra) => v4(`NOTE:a${"\r\n a".repeat(17 + extra)}`), { properties: 4, cardSize: 1024 }],
    ["nested AGENTs", (extra) => nested(8 + extra), {}],
    ["escaped AGENTs", (extra) => escaped(8 + extra), {}],
    ["size", (extra) => v4(`NOTE:${"x".repeat(40 + extra)}`), { cardSize: v4("NOTE:").length + 40 }],
  ])("%s", (_, card, limits) => {
    expect(parse(card(0), { limits })).toMatchObject({ cards: [expect.anything()], diagnostics: [] });
    const { cards, diagnostics } = parse(card(1) + v4("NOTE:next"), { limits });
    expect(diagnostics).toEqual([expect.objectContaining({ code: "limit-exceeded", start: { line: 1, column: 1 } })]);
    expect(diagnostics[0]).not.toHaveProperty("spec");
    expect(cards.map((one) => one.get("NOTE")?.value)).toEqual(["next"]);
  });
});

test("a stream reports an endless line before it ends, and goes on with the next card", async () => {
  let sent = 0;
  function* chunks() {
    yield `${lines("BEGIN:VCARD", "VERSION:4.0")}NOTE:`;
    for (; sent < 1000; sent++) yield "x".repeat(1000);
    yield `\r\nEND:VCARD\r\n${v4("URL:none")}`;
  }
  const seen = [];
  for await (const { card, diagnostics } of parseStream(chunks(), { limits: { cardSize: 10_000 } })) {
    seen.push([Boolean(card), diagnostics.map(({ code, start }) => `${code} ${start.line}`), sent < 20]);
  }
  expect(seen).toEqual([
    [false, ["limit-exceeded 1"], true],
    [true, ["invalid-uri 8"], false],
  ]);
});

test("diagnostics past the limit are counted, and an error among them still counts", () => {
  const { diagnostics } = check(v4(repeat(1500, "NOTE:a,b")));
  expect(diagnostics).toHaveLength(1001);
  expect(diagnostics[1000]).toMatchObject({
    code: "too-many-diagnostics",
    severity: "error",
    message: expect.stringContaining("500 more"),
  });
  expect(check(v4("FOO:a", "BAR:b"), { limits: { diagnostics: 1 } }).valid).toBe(true);
});

test("check lists so many diagnostics for an input, and gives up only if it is little but faults", () => {
  const codesAfter = (input) =>
    check(input, { limits: { totalDiagnostics: 3 } })
      .diagnostics.slice(3)
      .map(({ code, unlisted }) => [code, unlisted]);
  expect(codesAfter(v4("FOO:a", "NOTE:some more words").repeat(10_000))).toEqual([["too-many-diagnostics", 9997]]);
  expect(codesAfter(v4(repeat(100, "FOO:a")).repeat(2000))).toEqual([
    ["too-many-diagnostics", expect.any(Number)],
    ["limit-exceeded", undefined],
  ]);
});

// Quadratic time or recursion would not let these finish.
describe("large inputs below the limits", () => {
  const million = 1_000_000;

  test("a 10 MB photo", () => {
    const base64 = Buffer.alloc(10 * million, "photo")
      .toString("base64")
      .replace(/.{74}/g, "$&\r\n ");
    expect(last(v3(`PHOTO;ENCODING=b:${base64}`)).value).toHaveLength(10 * million);
    expect(last(v4(`PHOTO:data:;base64,${base64}`)).type).toBe("uri");
  });

  test("millions of escapes", () => {
    expect(last(v4(`NOTE:${"\\n".repeat(2 * million)}`)).value).toHaveLength(2 * million);
    expect(last(v21(`NOTE;QUOTED-PRINTABLE:${"=41=\r\n".repeat(million / 4)}=41`)).value).toHaveLength(million / 4 + 1);
  });

  test("50,000 members", () => {
    expect(findings(v4("KIND:group", repeat(50_000, "MEMBER:urn:x:y")))).toEqual([]);
  });

  test.each([
    ["carriage returns", "\r".repeat(million / 2)],
    ["open quotes", `NOTE${';A="x'.repeat(100_000)}:x`],
    ["dots", `${"a.".repeat(million / 4)}d`],
    ["spaces", `NOTE;${" ".repeat(million)}"d`],
    ["spaces in quotes", `NOTE;A="${'" '.repeat(million / 4)}:x`],
    ["a run-on note", `NOTE:x\r\n${repeat(200_000, "more")}`],
    ["a URI that is nearly one", `URL:a://${"a:".repeat(million / 2)} `],
    ["BEGINs", repeat(50_000, "BEGIN:VCARD")],
    ["unevenly indented cards", `END:VCARD\r\n${repeat(40_000, " BEGIN:VCARD\r\n  VERSION:4.0\r\n END:VCARD")}`],
    ["joined cards", `END:VCARD${"BEGIN:VCARD\r\nEND:VCARD".repeat(20_000)}`],
  ])("all faults: %s", (_, body) => {
    expect(check(v4(body)).valid).toBe(false);
  });
});

test("the diagnostics that a limit keeps are the same whether or not lines are read in place", () => {
  const input = v4("", "TEL:1", "NOTE;ENCODING=QUOTED-PRINTABLE:a=", "b");
  const limits = { diagnostics: 1 };
  expect(parse(input, { limits }).diagnostics[0].code).toBe("empty-line");
  expect(parse(input, { limits })).toEqual(parse(input, { limits, charset: "utf-8" }));
});

test("a card is given up at the same line however it is cut, wherever in it the size limit falls", async () => {
  const input = v21("NOTE:a", "TITLE:b").replace(/\r\n$/, "\n") + v3();
  for (let cardSize = 30; cardSize < input.length; cardSize++) {
    const options = { limits: { cardSize } };
    const streamed = [];
    for await (const { diagnostics } of parseStream(input.split(""), options)) streamed.push(...diagnostics);
    expect(streamed).toEqual(parse(input, options).diagnostics);
  }
});
