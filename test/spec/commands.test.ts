import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { pegcard } from "../cli/pegcard.js";

const draft = fileURLToPath(new URL("../../examples/draft-quill-vcard-pets-00.md", import.meta.url));

const run = (...args) => pegcard(args);

describe("spec-diff", () => {
  test("exits 0 without differences", async () => {
    expect(await run("spec-diff", draft, draft)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No differences"),
    });
  });

  test("shows both forms, the witness and the place to edit", async () => {
    const { stdout, status } = await run("spec-diff", draft);
    expect(status).toBe(1);
    expect(stdout).toMatch(/- utc-offset = sign hour \[minute\]\n[^]*\+ utc-offset =\/ sign DIGIT/);
    expect(stdout).toContain('Witness: only the new form accepts "-1"');
    expect(stdout).toMatch(/Edit: grammar\/rfc6350.peggy:\d+/);
  });

  test("prints Markdown and JSON", async () => {
    expect((await run("spec-diff", "--format", "markdown", draft)).stdout).toContain(
      "#### `utc-offset` changed\n\n```diff",
    );
    expect(JSON.parse((await run("spec-diff", "--format", "json", draft)).stdout).rules).toHaveLength(4);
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
