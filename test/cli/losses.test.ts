// What convert and merge do so as not to lose data while they report success.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { bytes, v21, v3, v4 } from "../support/cards.js";
import { at, read, write } from "./folder.js";
import { pegcard } from "./pegcard.js";
import { shell } from "./processes.js";

const latin1 = (name) => readFileSync(at(name), "latin1");
const commands = ["convert --to 4.0 a.vcf b.vcf", "merge a.vcf b.vcf"];

describe.each(commands)("%s", (command) => {
  test("exits 2 if its redirected output is cut short", () => {
    write({ "a.vcf": v3().repeat(300), "b.vcf": v3() });
    expect(shell('ulimit -f 8; "$@" > out.vcf', ...command.split(" ")).status).toBe(2);
  });

  test("does not read the file that its output is appended to", () => {
    write({ "a.vcf": v3(), "b.vcf": v3() });
    const { status, stderr } = shell('"$@" >> a.vcf', ...command.split(" "));
    expect([status, stderr]).toEqual([2, expect.stringContaining("it is the output too")]);
  });

  test("puts a doubtful guess in a new file, but not over an input", async () => {
    const russian = v3("NOTE:\xC8\xE2\xE0\xED");
    write({ "a.vcf": bytes(russian), "b.vcf": v3() });
    expect((await pegcard(`${command} -o new.vcf`)).status).toBe(0);
    expect(await pegcard(`${command} -o a.vcf`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--charset"),
    });
    expect(latin1("a.vcf")).toBe(russian);
    expect((await pegcard(`${command} -o a.vcf --charset windows-1251`)).status).toBe(0);
    expect(read("a.vcf")).toContain("NOTE:Иван");
  });
});

test("merge copies unmatched cards byte for byte", async () => {
  const a = v21("NOTE;CHARSET=SHIFT_JIS:\x8E\x52\x93\x63", "tel;cell:1").replaceAll("\r", "");
  const b = v3("NOTE:\xC8\xE2\xE0\xED, 1");
  write({ "a.vcf": bytes(a), "b.vcf": bytes(`${b}\x1A`) });
  expect((await pegcard("merge -o all.vcf a.vcf b.vcf")).status).toBe(0);
  expect(latin1("all.vcf")).toBe(a + b);
});

test("a remark on an odd line names the file, the line and the card", async () => {
  write({ "a.vcf": v4("3D:printer") });
  const { status, stdout, stderr } = await pegcard("convert --to xcard a.vcf");
  expect([status, stdout]).toEqual([0, expect.stringContaining("printer")]);
  expect(stderr).toMatch(/a\.vcf:4:1[^]*Ada Quill/);
});

test("a misspelt ENCODING does not change the value of a merged card", async () => {
  write({ "a.vcf": v21("UID:1", "NOTE;ENCODING=QUOTED-PRINTBLE:a=3Db"), "b.vcf": v21("UID:1", "TEL:2") });
  const [card] = parse((await pegcard("merge a.vcf b.vcf")).stdout).cards;
  expect([card.get("NOTE").value, card.get("TEL").value]).toEqual(["a=3Db", "2"]);
});

test("check gives up on an input that is little but faults, and says so", async () => {
  write({ "a.vcf": v4("TEL;;;;;;;;;;;;;;;;:1").repeat(5000) });
  const [{ diagnostics, cards, valid }] = JSON.parse(
    (await pegcard("check --format json --limit totalDiagnostics=10 a.vcf")).stdout,
  );
  expect(diagnostics.slice(9).map(({ code }) => code)).toEqual([
    "empty-parameter",
    "too-many-diagnostics",
    "limit-exceeded",
  ]);
  expect([valid, cards < 5000]).toEqual([false, true]);
});

test("merge makes UTF-8 of UTF-16, and of whatever needed --charset", async () => {
  write({
    "a.vcf": Buffer.from(`\uFEFF${v3()}`, "utf16le"),
    "b.vcf": bytes(v21("NOTE;QUOTED-PRINTABLE:=C8=E2=E0=ED", "TITLE;CHARSET=KOI8-R:\xE1", "tel;cell:1")),
  });
  expect((await pegcard("merge --charset windows-1251 -o all.vcf a.vcf b.vcf")).status).toBe(0);
  const note = "NOTE;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=D0=98=D0=B2=D0=B0=D0=BD";
  expect(latin1("all.vcf")).toBe(v3() + v21(note, "TITLE;CHARSET=KOI8-R:\xE1", "tel;cell:1"));
});

test("convert does not replace an input that names a character set which it cannot decode", async () => {
  write({ "a.vcf": v21("NOTE;CHARSET=X-NONE:J+APY-rg") });
  expect((await pegcard("convert --to 4.0 -o a.vcf a.vcf")).status).toBe(1);
});

test.each(["xcard", "jcard"])("a parameter that stands twice converts to valid %s", async (format) => {
  write({ "a.vcf": v4("TEL;PREF=1;PREF=2:1") });
  expect((await pegcard(`convert --to ${format} -o out a.vcf`)).stderr).toContain("X-PREF");
  expect((await pegcard("check out")).status).toBe(0);
});

test.each([
  ["xcard", "NOTE;3D=a:b", "changed-name", "NOTE;X-3D=a:b"],
  ["xcard", "X-A;VALUE=parameters:b", "shelved-parameter", "X-A;X-VALUE=parameters:b"],
  ["xcard", "NOTE:a\uFFFFb", "changed-character", "NOTE:a\uFFFDb"],
  ["jcard", "NOTE;GROUP=a:b", "shelved-parameter", "NOTE;X-GROUP=a:b"],
])("what %s cannot carry of %j is changed, with a remark", async (format, line, code, back) => {
  const there = await pegcard(`convert --to ${format} -`, { input: v4(line) });
  expect(there).toMatchObject({ status: 0, stderr: expect.stringContaining(`[${code}]`) });
  expect((await pegcard("convert --to 4.0 -", { input: there.stdout })).stdout).toBe(v4(back));
});

test("merge mends a line that it could not write, and says where it was", async () => {
  write({ "a.vcf": v4("UID:urn:x:1"), "b.vcf": v4("UID:urn:x:1", "SHOE SIZE:9") });
  const { status, stdout, stderr } = await pegcard("merge a.vcf b.vcf");
  expect([status, stdout]).toEqual([0, v4("UID:urn:x:1", "X-SHOE-SIZE:9")]);
  expect(stderr).toMatch(/\[changed-name\].*\n.*b\.vcf:5:1/);
});
