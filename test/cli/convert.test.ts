import { describe, expect, test } from "vitest";
import { check, parse } from "../../src/index.js";
import { bytes, v21, v3, v4 } from "../support/cards.js";
import { example, write } from "./folder.js";
import { pegcard } from "./pegcard.js";

const namesIn = (text) => parse(text).cards.map((card) => card.get("FN")?.value);
const lossy = v21("NOTE:caf\xE9", "FN:Jo");

test.each(["2.1", "3.0", "4.0"])("several files become one conforming %s book", async (version) => {
  write({ "a.vcf": example("android.vcf"), "b.vcf": example("team.vcf") });
  const { status, stdout } = await pegcard(`convert --to ${version} .`);
  expect(status).toBe(0);
  expect(check(stdout).valid).toBe(true);
  expect(namesIn(stdout)).toEqual(["Jo Föhr", "Nia Okoro", "Ada Quill", "Tomás Wren"]);
  expect(new Set(parse(stdout).cards.map((card) => card.version))).toEqual(new Set([version]));
});

test("tidying the spelling needs no remark, even with --strict", async () => {
  const result = await pegcard("convert --to 4.0 --strict -", { input: v4("NOTE:a,b").replaceAll("\r", "") });
  expect(result).toEqual({ status: 0, stdout: v4("NOTE:a\\,b"), stderr: "" });
});

test("a guess is shown, and exits 1 with --strict", async () => {
  const { status, stdout, stderr } = await pegcard("convert --to 4.0 -", { input: bytes(lossy) });
  expect(status).toBe(0);
  expect(stdout).toContain("NOTE:café");
  expect(stderr).toContain("warning[not-utf8]");
  expect(await pegcard("convert --to 4.0 --strict -", { input: bytes(lossy) })).toMatchObject({ status: 1, stdout });
});

test("a card that cannot be read exits 1, and the others are written", async () => {
  const { status, stdout, stderr } = await pegcard("convert --to 4.0 --limit properties=1 -", {
    input: v4("NOTE:a") + v4(),
  });
  expect([status, stdout]).toEqual([1, v4()]);
  expect(stderr).toContain("error[limit-exceeded]");
});

test.each([
  ["a line with no name", v4(":x"), 1],
  ["a name with an odd character", v4("X-A_B:x"), 0],
  ["a jCard that is none", '[["vcard",[["version",{},"text","4.0"],["fn",{},"text","A"]]],7]', 1],
  ["a jCard property that is none", '["vcard",[["version",{},"text","4.0"],["fn",{},"text","A"],7]]', 1],
  ["a slip of an RDAP server", '["vcard",[["version",{},"text","4.0"],["fn",[],"text","A"]]]', 0],
  ["XML that is no xCard", "<html></html>", 1],
])("only what was not read is an error: %s", async (_name, input, status) => {
  expect((await pegcard("convert --to 4.0 -", { input })).status).toBe(status);
});

describe.each(["xcard", "jcard"])("%s", (format) => {
  test.each([1, 2, 3])("%i cards go there and back, whatever the file is called", async (count) => {
    const input = v4('NOTE:a <b> & "c"').repeat(count);
    write({ "book.vcf": (await pegcard(`convert --to ${format} -`, { input })).stdout });
    expect(JSON.parse((await pegcard("check --format json book.vcf")).stdout)).toMatchObject([
      { valid: true, cards: count },
    ]);
    expect(await pegcard("convert --to 4.0 book.vcf")).toEqual({ status: 0, stdout: input, stderr: "" });
  });

  test("what the conversion to 4.0 changed is shown", async () => {
    const input = v3("EMAIL:a@example.com").replace(/FN:.*\r\n/, "");
    expect((await pegcard(`convert --to ${format} -`, { input })).stderr).toMatch(/^warning\[.*FN/);
  });

  test("nothing is written without a card", async () => {
    expect(await pegcard(`convert --to ${format} -`, { input: "hello" })).toMatchObject({ status: 1, stdout: "" });
  });
});

describe("the format is told from the content", () => {
  const xCard = (body) => `<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0"><vcard>\n${body}\n</vcard></vcards>`;
  const named = "<fn><text>A</text></fn>";
  const verdict = async (input) => JSON.parse((await pegcard("check --format json -", { input })).stdout)[0];

  test.each([
    ["XML in UTF-16", Buffer.from(`\uFEFF${xCard(named)}`, "utf16le")],
    ["XML that quotes a vCard", xCard(`${named}<note><text>\nBEGIN:VCARD\n</text></note>`)],
    ["JSON after white space", '\n ["vcard",[["version",{},"text","4.0"],["fn",{},"text","A"]]]'],
  ])("%s", async (_name, input) => {
    expect(await verdict(input)).toMatchObject({ valid: true, cards: 1 });
  });

  test.each(["[External] my card", "<ada@example.com> wrote:"])("a vCard after %s", async (text) => {
    expect(await verdict(`${text}\r\n${v4()}`)).toMatchObject({
      cards: 1,
      diagnostics: [{ code: "text-outside-card" }],
    });
  });

  test.each([xCard(`${named}</oops>`), '["vcard",\n[oops'])(
    "malformed %j has a frame, and fails to convert",
    async (input) => {
      expect(await pegcard("check -", { input })).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/ 2 \| .*oops/),
      });
      expect((await pegcard("convert --to 4.0 -", { input })).status).toBe(1);
    },
  );
});
