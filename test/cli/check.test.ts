import { closeSync, existsSync, mkdirSync, openSync, symlinkSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { check } from "../../src/index.js";
import { bytes, v21, v4 } from "../support/cards.js";
import { at, example, write } from "./folder.js";
import { pegcard } from "./pegcard.js";
import { spawnPegcard } from "./processes.js";

const report = async (args, options = {}) => JSON.parse((await pegcard(`check --format json ${args}`, options)).stdout);
const filesOf = async (args) => (await report(args)).map(({ file }) => file);
const warned = v4("EMIAL:a@example.com");

describe("the verdict", () => {
  test.each([
    ["ada.vcf", "1 card"],
    ["android.vcf", "2 cards"],
  ])("%s conforms", async (name, cards) => {
    const stdout = `Checked ${cards} in 1 file: no errors or warnings.\n`;
    expect(await pegcard("check -", { input: example(name) })).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("an error exits 1, and the summary counts what fix can mend", async () => {
    const { status, stdout } = await pegcard("check -", { input: example("team.vcf") });
    expect(status).toBe(1);
    expect(stdout).toMatch(/\nChecked 2 cards in 1 file: 2 errors and 1 warning\. `pegcard fix` can mend 2\.\n$/);
  });

  test("warnings exit 1 only past --max-warnings", async () => {
    const statusWith = async (flags) => (await pegcard(`check ${flags}-`, { input: warned })).status;
    expect(await statusWith("")).toBe(0);
    expect(await statusWith("--max-warnings 1 ")).toBe(0);
    expect(await statusWith("--max-warnings 0 ")).toBe(1);
  });

  test("ignored codes are neither shown nor counted", async () => {
    const input = example("team.vcf");
    const { status, stdout } = await pegcard("check --ignore invalid-date --ignore unescaped-comma -", { input });
    expect(status).toBe(0);
    expect(stdout).not.toContain("error");
    expect(stdout).toMatch(/: 1 warning\.\n$/);
  });

  test("what is no vCard gets one sentence", async () => {
    write({ "photo.vcf": bytes("\x89PNG\r\n\x1A\n\0\0") });
    const { status, stdout } = await pegcard("check photo.vcf");
    expect(status).toBe(1);
    expect(stdout).toMatch(/^error\[no-card\]: photo.vcf: the input is not a vCard.*\n\nChecked 0 cards/);
  });

  test("--charset and --limit reach the reader", async () => {
    const [{ diagnostics }] = await report("--charset koi8-r -", { input: bytes(v21("NOTE:\xC4\xC1")) });
    expect(diagnostics[0].message).toContain("koi8-r");
    const { stdout } = await pegcard("check --limit properties=1 --limit agentDepth=2 -", {
      input: v4("NOTE:a") + v4(),
    });
    expect(stdout).toMatch(/limit-exceeded[^]*raise --limit properties=N[^]*Checked 1 card/);
  });
});

describe("usage", () => {
  test.each([
    ["check", "missing required argument"],
    ["chekc x", "Did you mean check?"],
    ["check --format xml -", "pretty, json, sarif, github"],
    ["check --ignore invalid-dtae -", "Did you mean invalid-date?"],
    ["check --ignore constructor -", "no diagnostic has the code"],
    ["check --max-warnings few -", "whole number"],
    ["check --charset klingon -", "windows-1252"],
    ["check --limit cardsize=1 -", "Did you mean cardSize?"],
    ["check --limit cardSize -", "whole number"],
    ["check - -", "once"],
    ["convert -", "--to"],
    ["fix --write -", "standard input"],
    ["merge - -", "Standard input can be read once"],
    [[], "Usage:"],
  ])("%s exits 2", async (args, message) => {
    expect(await pegcard(args, { input: v4() })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test("--version", async () => {
    expect(await pegcard("--version")).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
  });

  test.each(["--help", "check --help", "fix --help", "convert --help", "merge --help"])(
    "%s has examples",
    async (args) => {
      expect(await pegcard(args)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("Examples:\n  pegcard "),
      });
    },
  );
});

describe("paths", () => {
  test("a folder is walked in order, at any depth, and not round a loop", async () => {
    write({ "d/b.VCF": v4(), "d/a/z.vcard": v4(), "d/c.vcf/e.vcf": v4(), "d/notes.txt": "x" });
    symlinkSync("..", at("d/a/up"));
    symlinkSync("self", at("d/self"));
    expect(await filesOf("d/")).toEqual(["d/a/z.vcard", "d/b.VCF", "d/c.vcf/e.vcf"]);
  });

  test.skipIf(process.platform !== "linux")("a file's name need not be UTF-8", async () => {
    writeFileSync(Buffer.from(at("caf\xE9.vcf"), "latin1"), v4());
    expect(await report(".")).toMatchObject([{ valid: true, cards: 1 }]);
  });

  test("a path that cannot be read exits 2 and hides no other", async () => {
    write({ "a.vcf": v4("NOTE:a,b"), "b.vcf": v4() });
    mkdirSync(at("empty"));
    const { status, stdout, stderr } = await pegcard("check --format json a.vcf gone.vcf empty b.vcf");
    expect(status).toBe(2);
    expect(JSON.parse(stdout).map(({ valid }) => valid)).toEqual([false, true]);
    expect(stderr).toBe(
      "pegcard: cannot read gone.vcf: no such file or directory\npegcard: there is no .vcf or .vcard file in empty\n",
    );
  });

  test.skipIf(!existsSync("/dev/full"))("a report that cannot be written exits 2", () => {
    const full = openSync("/dev/full", "w");
    const result = spawnPegcard("check -", { input: v4(), stdio: ["pipe", full, "pipe"] });
    closeSync(full);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^pegcard: cannot write.*no space.*\n$/) });
  });
});

describe("formats", () => {
  test("json has the library's diagnostics", async () => {
    write({ "team.vcf": example("team.vcf"), "ada.vcf": example("ada.vcf") });
    expect(await report("team.vcf ada.vcf")).toEqual([
      { file: "team.vcf", valid: false, cards: 2, diagnostics: check(example("team.vcf")).diagnostics },
      { file: "ada.vcf", valid: true, cards: 1, diagnostics: [] },
    ]);
  });

  test("sarif has rules, regions, URIs and failures", async () => {
    write({ "a b/é#1:%.vcf": v4("BDAY:{0}", "EMIAL:x"), "c d.vcf": warned });
    const log = JSON.parse((await pegcard(["check", "--format", "sarif", "./a b", at("c d.vcf"), "gone"])).stdout);
    const [{ columnKind, results, tool, invocations }] = log.runs;
    const places = results.map(({ locations }) => locations[0].physicalLocation);
    expect([log.version, columnKind]).toEqual(["2.1.0", "utf16CodeUnits"]);
    expect(results.map(({ ruleId, ruleIndex, level }) => [ruleId, tool.driver.rules[ruleIndex].id, level])).toEqual([
      ["invalid-date", "invalid-date", "error"],
      ["unknown-property", "unknown-property", "warning"],
      ["unknown-property", "unknown-property", "warning"],
    ]);
    expect(results[0].message.text).toContain('"{{0}}"');
    expect(places[1]).toEqual({
      artifactLocation: { uri: "a%20b/%C3%A9%231%3A%25.vcf" },
      region: { startLine: 5, startColumn: 1, endLine: 5, endColumn: 6 },
    });
    expect(places[2].artifactLocation.uri).toBe(pathToFileURL(at("c d.vcf")).href);
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }] },
    ]);
  });

  test("github escapes what would end a property or a message", async () => {
    write({ "a,b:%\r\n.vcf": v4("BDAY:100%0A") });
    const [line] = (await pegcard("check --format github .")).stdout.split("\n");
    expect(line).toMatch(
      /^::error file=a%2Cb%3A%25%0D%0A\.vcf,line=4,endLine=4,col=\d+,endColumn=\d+,title=invalid-date::"100%250A".*%0ARFC 6350/,
    );
  });
});
