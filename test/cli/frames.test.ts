import { describe, expect, test } from "vitest";
import { bytes, v4 } from "../support/cards.js";
import { example, write } from "./folder.js";
import { pegcard } from "./pegcard.js";
import { spawnPegcard } from "./processes.js";

/** The source line and the marks of the frame for a code, without their margin. */
async function frameOf(code, input, isPiped = false) {
  const { stdout } = await (isPiped ? spawnPegcard : pegcard)("check -", { input });
  const lines = stdout.slice(stdout.indexOf(`[${code}]`)).split("\n");
  return [lines[3], lines[4]].map((line) => line!.replace(/^[ \d]+\| /, "").replace(/\^ .*/, "^"));
}

const under = (width) => `${" ".repeat(width)}^`;

test("a frame has the message, the place, the line, the hint and the rule", async () => {
  write({ "team.vcf": example("team.vcf") });
  expect((await pegcard("check team.vcf")).stdout.split("\n").slice(0, 7)).toEqual([
    'error[invalid-date]: "1985-04-12" is not a vCard 4.0 date',
    "  --> team.vcf:7:13",
    "   |",
    " 7 | BDAY:1985-04-12",
    expect.stringMatching(/^ {3}\| {13}\^ stops being a date here/),
    "   = hint: 4.0 writes dates without hyphens: `BDAY:19850412`",
    "   = RFC 6350 §4.3.1, rule date",
  ]);
});

describe("the mark stands under the fault", () => {
  test.each([
    ["wide characters", v4("NOTE:山田かな한，,x"), "NOTE:山田かな한，,x", 17],
    ["half-width kana", v4("NOTE:ｱｲ,x"), "NOTE:ｱｲ,x", 7],
    ["combining marks", v4("NOTE:e\u0301,x"), "NOTE:e\u0301,x", 6],
    ["an emoji of several code points", v4("NOTE:👩‍👩‍👧,x"), "NOTE:👩‍👩‍👧,x", 7],
    ["a tab", v4("NOTE:a\tb,x"), "NOTE:a    b,x", 11],
    ["a fold", v4("NOTE:a", " bc,x"), " bc,x", 3],
    ["CR alone", v4("NOTE:a,x").replaceAll("\n", ""), "NOTE:a,x", 6],
    ["CR CR LF", v4("NOTE:a,x").replaceAll("\r", "\r\r"), "NOTE:a,x", 6],
    ["UTF-16", Buffer.from(`\uFEFF${v4("NOTE:é,x")}`, "utf16le"), "NOTE:é,x", 6],
  ])("after %s", async (_name, input, line, column) => {
    expect(await frameOf("unescaped-comma", input)).toEqual([line, under(column)]);
  });

  test("in bytes that are not UTF-8", async () => {
    expect(await frameOf("not-utf8", bytes(v4("NOTE:caf\xE9")))).toEqual(["NOTE:caf<0xE9>", `${under(8)}^^^^^`]);
  });

  test("in the middle of a megabyte line", async () => {
    const [line, marks] = await frameOf("unescaped-comma", v4(`NOTE:${"é".repeat(1e6)},${"b".repeat(1e6)}`));
    expect(line).toMatch(/^…é{60},b{29}…$/);
    expect(marks).toBe(under(61));
  });

  test("far into a pipe", async () => {
    const input = v4(`NOTE:${"a".repeat(60)}`).repeat(100_000) + v4("NOTE:last,x");
    expect(await frameOf("unescaped-comma", input, true)).toEqual(["NOTE:last,x", under(9)]);
  });
});

test("a fault that repeats is shown a few times and counted, and hides no other", async () => {
  const input = Array.from({ length: 5000 }, (_, index) => v4(`BDAY:${1000 + index}-04-12`)).join("") + v4("NOTE:a,b");
  const { stdout } = await pegcard("check -", { input });
  expect(stdout.match(/^error\[.*?\]/gm)).toEqual([...Array(5).fill("error[invalid-date]"), "error[unescaped-comma]"]);
  expect(stdout).toContain("… and 4,995 more of invalid-date in <stdin>, at lines 29, 34, ");
  expect(stdout).toContain("5,001 errors");
});

test.each(["pretty", "json", "sarif", "github"])("no control of a file or its name is raw in %s", async (format) => {
  const name = "a\x1B[2J\x9B\u202E\n::error::b.vcf";
  write({ [name]: v4("NOTE:\x1B]0;x\x07", "BDAY:\x9B2J\x7F\u202E", "X\x1B:1") });
  const { stdout, stderr } = await pegcard(["check", "--format", format, name, "gone\x1B.vcf"]);
  expect(stdout).toContain("control-character");
  expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}|\u202E|^::error::/mu);
});
