import { readFileSync, statSync } from "node:fs";
import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { bytes, v3, v4 } from "../support/cards.js";
import { at, example, read, write } from "./folder.js";
import { pegcard } from "./pegcard.js";

test("the mended text goes to standard output, what remains to standard error, and the file stays", async () => {
  write({ "team.vcf": example("team.vcf") });
  const { status, stdout, stderr } = await pegcard("fix team.vcf");
  expect(status).toBe(0);
  expect(stdout).toBe(example("team.vcf").replace("1985-04-12", "19850412").replace("Rights,", "Rights\\,"));
  expect(stderr).toMatch(/^warning\[unknown-property\][^]*Mended 2 faults in 1 file; 1 warning left\.\n$/);
  expect(read("team.vcf")).toBe(example("team.vcf"));
});

test("an error that needs a person exits 1, and its frame fits the mended file", async () => {
  write({
    "a.vcf": v4("BDAY:03/09/1984").replace(/FN:.*/, "N:Quill;Ada;;;").replace("END:VCARD\r\n", "") + v4("BDAY:soon"),
  });
  const { status, stderr } = await pegcard("fix --write a.vcf");
  const line = read("a.vcf").split("\n").indexOf("BDAY:soon\r") + 1;
  expect(status).toBe(1);
  expect(line).toBeGreaterThan(8);
  expect(stderr).toContain(`${line} | BDAY:soon`);
});

test("--write does not touch a file that needs nothing", async () => {
  write({ "good.vcf": v4(), "bad.vcf": v4("NOTE:a,b") });
  const { ino, mtimeMs } = statSync(at("good.vcf"));
  expect(await pegcard("fix --write .")).toMatchObject({ status: 0, stdout: "" });
  expect(statSync(at("good.vcf"))).toMatchObject({ ino, mtimeMs });
  expect(read("bad.vcf")).toBe(v4("NOTE:a\\,b"));
});

test("several files on standard output make one book", async () => {
  write({ "a.vcf": `\uFEFF${v4().trimEnd()}`, "b.vcf": `\uFEFF${v4()}` });
  expect(check((await pegcard("fix a.vcf b.vcf")).stdout)).toEqual({ valid: true, diagnostics: [] });
});

test("other formats are left to convert", async () => {
  write({ "a.json": '["vcard",[]]' });
  expect(await pegcard("fix --write a.json")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--to jcard"),
  });
  expect(read("a.json")).toBe('["vcard",[]]');
});

test("each code is counted, and an added END and a guess have a line of their own", async () => {
  write({ "a.vcf": bytes(v4("NOTE:a,b", "TITLE:c,d") + v4("NOTE:Caf\xE9").replace("END:VCARD\r\n", "")) });
  expect((await pegcard("fix --write a.vcf")).stderr.split("\n")).toEqual([
    "  2 unescaped-comma",
    "  1 missing-end",
    "  1 not-utf8",
    expect.stringMatching(/^a.vcf, line 10: guessed .* windows-1252$/),
    expect.stringMatching(/^a.vcf, line 7: added END:VCARD/),
    expect.stringMatching(/^note: .* without UID\. `pegcard convert --for/),
    "Mended 4 faults in 1 file; no errors or warnings left.",
    "",
  ]);
});

test.each([
  ["a few lines", v4("NOTE:a,b") + v4().repeat(3) + v3("TEL;CELL:1")],
  ["no line break at the end", v4("NOTE:a,b").trimEnd()],
])("--diff writes nothing, and prints a patch that gives the mended text: %s", async (_, text) => {
  write({ "a.vcf": text });
  const { status, stdout, stderr } = await pegcard("fix --diff a.vcf");
  expect([status, read("a.vcf")]).toEqual([0, text]);
  expect(stderr).toContain("Would mend");
  expect(applyPatch(text, stdout, { autoConvertLineEndings: false })).toBe((await pegcard("fix a.vcf")).stdout);
});

test("--diff and --write exclude each other", async () => {
  write({ "a.vcf": v4("NOTE:a,b") });
  expect((await pegcard("fix --diff --write a.vcf")).status).toBe(2);
});

test("bytes in doubt stay, and the way to name them is given", async () => {
  const original = bytes(v4("NOTE:Mu\xF1oz"));
  write({ "a.vcf": original });
  expect(await pegcard("fix --write a.vcf")).toMatchObject({ status: 1, stderr: expect.stringContaining("--charset") });
  expect(new Uint8Array(readFileSync(at("a.vcf")))).toEqual(original);
  expect((await pegcard("fix --write --charset windows-1250 a.vcf")).status).toBe(0);
  expect(read("a.vcf")).toBe(v4("NOTE:Muńoz"));
});
