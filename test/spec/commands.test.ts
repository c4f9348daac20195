import { beforeEach, describe, expect, test } from "vitest";
import { write } from "../cli/folder.js";
import { pegcard } from "../cli/pegcard.js";
import { HATS, memo } from "./documents.js";

const draft = "hats.md";

const run = (...args) => pegcard(args);

describe("spec-diff", () => {
  beforeEach(() => {
    write({ [draft]: HATS });
  });

  async function reportOn(...documents) {
    write(Object.fromEntries(documents.map((text, index) => [`${index}.txt`, text])));
    return run("spec-diff", ...documents.map((_, index) => `${index}.txt`));
  }

  test("exits 0 without differences", async () => {
    expect(await run("spec-diff", draft, draft)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No differences"),
    });
  });

  test("shows both forms, the witness and the place to edit", async () => {
    const { stdout, status } = await run("spec-diff", draft);
    expect(status).toBe(1);
    expect(stdout).toMatch(/- sign = "\+" \/ "-"\n[^]*\+ sign =\/ "~"/);
    expect(stdout).toContain('Witness: only the new form accepts "~"');
    expect(stdout).toMatch(/Edit: grammar\/rfc6350.peggy:\d+/);
  });

  test("prints Markdown and JSON", async () => {
    expect((await run("spec-diff", "--format", "markdown", draft)).stdout).toContain("#### `sign` changed\n\n```diff");
    expect(JSON.parse((await run("spec-diff", "--format", "json", draft)).stdout).rules).toHaveLength(4);
  });

  test.each([
    ["", "empty"],
    ["\uFEFF \r\n\f\n", "empty"],
    ["%PDF-1.4\n1 0 obj\n", "a PDF file"],
    [Uint8Array.from({ length: 4096 }, (_, index) => (index * 89) % 256), "a binary file"],
    [new Uint8Array(512), "a binary file"],
  ])("exits 2 for what is no document, on either side: %#", async (content, reason) => {
    for (const documents of [[content], [content, HATS], [HATS, content]]) {
      const { status, stdout, stderr } = await reportOn(...documents);
      expect([status, stdout]).toEqual([2, ""]);
      expect(stderr).toContain(`${documents.indexOf(content)}.txt: it is ${reason}`);
    }
  });

  test.each([
    ["UTF-16", Buffer.from(`\uFEFF${HATS}`, "utf16le")],
    ["Latin-1", Buffer.from(`${HATS}\nZoë wears one.\n`, "latin1")],
  ])("reads %s", async (_, bytes) => {
    expect((await reportOn(HATS, bytes)).stdout).toContain(
      "Read 4 rules in the old document and 4 in the new.\n\nNo differences.",
    );
  });

  test.each([
    [[memo("Words alone.")], 0],
    [[memo("Words alone."), memo("Other words.")], 0],
    [[memo('a = "b"'), memo("Words alone.")], 1],
    [[memo("Words alone."), memo('a = "b"')], 1],
    [[memo('a = "b"')], 1],
    [[memo('token := "b"', "Request for Comments: 2045")], 0],
  ])("leads with it if nothing was compared: %#", async (documents, status) => {
    const result = await reportOn(...documents);
    expect(result).toMatchObject({ status, stdout: expect.stringMatching(/^Nothing compared/) });
    expect(result.stdout).not.toContain("No differences");
  });

  test("prints nothing of our grammar for another protocol", async () => {
    const { stdout } = await reportOn(memo('time = "a"\nN = "x"'), memo('time = "b"\nfoo = "FOO=" 1*DIGIT ; 1-9'));
    expect(stdout).toContain("time changed");
    expect(stdout).not.toMatch(/Edit|Departure|Properties|Parameters|grammar/);
  });

  test.each([
    ["%x5C", 'the JSON string "\\\\"'],
    ["%x22", 'the JSON string "\\""'],
    ["%x7F", 'the JSON string "\\u007f"'],
    ["%xA0.0D", 'the JSON string "\\u00a0\\r"'],
    ["%x61.20.E9", '"a é"'],
  ])("shows the witness %s as %s", async (value, shown) => {
    expect((await reportOn('r = "x"', `r = "x" / ${value}`)).stdout).toContain(`the new form accepts ${shown}\n`);
  });

  test("exits 2 for a path that cannot be read", async () => {
    const { status, stdout, stderr } = await run("spec-diff", "nowhere.txt");
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("nowhere.txt");
  });
});

describe("explain", () => {
  test.each([
    ["member-outside-group", /error\n[^]*RFC 6350 §6.6.5\n\nFaulty:[^]*MEMBER:[^]*Mended:[^]*KIND:group/],
    ["time", /RFC 6350 §4 \(grammar\/rfc6350.peggy:\d+\)\n\n {4}time = hour [^]*erratum 3484[^]*As published/],
    ["n-VALUE", /Replaced by RFC 9554 §2.2/],
    ["value-for-GEO", /value for GEO: RFC 2426 §4[^]*value = float-value ";" float-value/],
    ["unknown-value", /pegcard's own[^]*unknown-value = \*VALUE-CHAR/],
  ])("%s", async (name, pattern) => {
    const { status, stdout } = await run("explain", name);
    expect(status).toBe(0);
    expect(stdout).toMatch(pattern);
  });

  test("suggests the nearest name", async () => {
    const stderr = "pegcard: no code, property, parameter or rule is named timestmap; did you mean timestamp?\n";
    expect(await run("explain", "timestmap")).toEqual({ status: 2, stdout: "", stderr });
  });
});
