import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { explanations } from "../../src/report/index.js";
import { v21, v3, v4 } from "../support/cards.js";
import { hasSpecs, readSpec } from "../support/shared.js";
import { write } from "./folder.js";
import { pegcard } from "./pegcard.js";

const headings = (text) => text.match(/^(?:error|warning)\[[\w-]+\]/gm) ?? [];

describe("the check of several files", () => {
  const files = { "a.vcf": v4("PHONE:1"), "b.vcf": v4("NOTE:a,b", "PHONE:2") + v4("NOTE:c,d"), "c.vcf": v4() };

  test("ends with a table by file and by code, the worst first", async () => {
    write(files);
    const { stdout } = await pegcard("check a.vcf b.vcf c.vcf");
    expect(stdout.slice(stdout.indexOf("   errors")).split("\n")).toEqual([
      "   errors warnings    cards  file",
      "        2        1        2  b.vcf",
      "        -        1        1  a.vcf",
      "",
      "   errors warnings    files  code",
      "        2        -        1  unescaped-comma",
      "        -        2        2  unknown-property",
      "",
      "Checked 4 cards in 3 files: 2 errors and 2 warnings. `pegcard fix` can mend 2.",
      "",
    ]);
    expect(headings(stdout)).toEqual(["warning[unknown-property]", "error[unescaped-comma]", "error[unescaped-comma]"]);
    expect(stdout).toContain("… and 1 more of unknown-property in b.vcf, at line 5");
    expect((await pegcard("check b.vcf")).stdout).not.toContain("   errors");
  });

  test("--quiet leaves warnings out of every format, and --max-warnings still counts them", async () => {
    write(files);
    for (const format of ["pretty", "json", "sarif", "github"]) {
      const { stdout, status } = await pegcard(`check --quiet --format ${format} a.vcf b.vcf`);
      expect([status, stdout.includes("unescaped-comma"), stdout.includes("unknown-property")]).toEqual([
        1,
        true,
        false,
      ]);
    }
    expect(await pegcard("check -q a.vcf")).toMatchObject({
      status: 0,
      stdout: "Checked 1 card in 1 file: no errors.\n",
    });
    expect((await pegcard("check -q --max-warnings 0 a.vcf")).status).toBe(1);
  });
});

test("to ignore a slip's code does not hide the error that follows from it", async () => {
  const { status, stdout } = await pegcard("check --ignore bare-parameter -", { input: v4("URL;https://example.com") });
  expect([status, headings(stdout)]).toEqual([1, ["error[invalid-uri]"]]);
});

test.each([
  ["check -", '<vCard xmlns="vcard-temp"><FN>Ada</FN></vCard>', /vcard-temp[^]*hint: /],
  ["check -", "Name,Phone\r\nAda,1\r\n", /CSV\n {3}= hint: /],
  ["convert --to 4.0 -", `<multistatus xmlns="DAV:"><address-data>${v3()}</address-data></multistatus>`, /CardDAV/],
  ["fix -", "BEGIN:VCALENDAR\r\nEND:VCALENDAR\r\n", /iCalendar/],
])("%s names an input that is something else", async (command, input, words) => {
  const { status, stdout, stderr } = await pegcard(command, { input });
  expect(stdout + stderr).toMatch(words);
  expect(status).toBe(1);
});

describe("convert", () => {
  test("says a repeated remark once for all files, with a count and the cards", async () => {
    const cards = ["Ada", "Bo", "Cy", "Di", "Ed"].map((name) => v21().replace("Ada", name));
    write({ "a.vcf": cards.slice(0, 2).join(""), "b.vcf": cards.slice(2).join("") });
    const { stderr } = await pegcard("convert --to 4.0 a.vcf b.vcf");
    expect(headings(stderr)).toEqual(["warning[added-property]"]);
    expect(stderr).toContain(
      '= in the card of "Ada Quill"\n… and 4 more like it, the first at\n    a.vcf:5, in the card of "Bo Quill"\n    b.vcf:1,',
    );
    expect(stderr).toContain("with 5 warnings");
  });

  test("tells of a fault and its remedy in one warning", async () => {
    const { stderr } = await pegcard("convert --to 4.0 -", { input: v3("URL:www.example.com") });
    expect(headings(stderr)).toEqual(["warning[guessed-value]"]);
    expect(stderr).toContain('= as read: "www.example.com" is not a valid URI');
    expect(stderr).toContain("with 1 warning.");
  });
});

describe("explain", () => {
  test.each([
    ["TEL", ["vCard 4.0: RFC 6350 §6.4.1", "Cardinality: * ", "TEL-uri-value = URI", "vCard 3.0", "tel-param ="]],
    ["bday", ["Cardinality: *1 ", "BDAY-value ="]],
    ["FN", ["Cardinality: 1* "]],
    ["PREF", ["a parameter of vCard 4.0: RFC 6350 §5.3", "pref-param =", "Listed for: "]],
    ["LABEL", ["a property of vCard 3.0", "a parameter of vCard 4.0"]],
    ["value", ["value: RFC 6350 §4"]],
  ])("%s", async (name, parts) => {
    const { stdout } = await pegcard(["explain", name]);
    for (const part of parts) expect(stdout).toContain(part);
  });

  test("suggests the name for an everyday word", async () => {
    expect((await pegcard("explain PHONE")).stderr).toContain("did you mean TEL?");
  });
});

describe("for code scanning", () => {
  const logOf = async (input) => JSON.parse((await pegcard("check --format sarif -", { input })).stdout);
  const resultsOf = async (input) => (await logOf(input)).runs[0].results;

  test.skipIf(!hasSpecs)("the log is valid by SARIF's schema", async () => {
    write(Object.fromEntries(Object.entries(explanations).map(([code, { faulty }]) => [`${code} é.vcf`, faulty])));
    const log = JSON.parse((await pegcard("check --format sarif . missing.vcf")).stdout);
    const ajv = new Ajv({ strict: false, unicodeRegExp: false });
    addFormats(ajv);
    const validate = ajv.compile(JSON.parse(readSpec("sarif-schema-2.1.0.json")));
    expect(log.runs[0].tool.driver.rules.length).toBeGreaterThan(60);
    expect(validate(log) || validate.errors).toBe(true);
    expect(validate({ ...log, runs: [{ ...log.runs[0], newlineSequences: [] }] })).toBe(false);
  });

  test("fingerprints tell results apart, and stay when lines move", async () => {
    const fingerprintsOf = async (input) =>
      (await resultsOf(input)).map((one) => one.partialFingerprints.primaryLocationLineHash);
    const card = v4("NOTE:a,b", "NOTE:a,b", "NOTE:c,d");
    const before = await fingerprintsOf(card);
    expect(new Set(before).size).toBe(3);
    const other = v4("NOTE:a,b").replace("Ada", "Bo");
    expect((await fingerprintsOf(other + card.replace("NOTE", "TEL:1\r\nNOTE"))).slice(1)).toEqual(before);
  });

  test.each([
    ["utf8", "BEGIN:VCARD\n", 12],
    ["utf16le", "BEGIN:VCARD\n", 12],
    ["utf8", "[1,]", 4],
    ["utf8", "<vcards></vcard>", 16],
  ])("columns do not count a byte order mark: %s %j", async (encoding, text, column) => {
    const lastColumn = async (input) =>
      (await resultsOf(Buffer.from(input, encoding as "utf8"))).at(-1).locations[0].physicalLocation.region.startColumn;
    expect(await lastColumn(`\uFEFF${text}`)).toBe(encoding === "utf8" ? await lastColumn(text) : column);
  });

  test("line breaks are declared", async () => {
    expect((await logOf(v4())).runs[0].newlineSequences).toEqual(expect.arrayContaining(["\r\n", "\n", "\r"]));
  });

  test.each([
    ["sarif", 25_000, /GitHub refuses/],
    ["github", 10, /GitHub shows only 10/],
  ])("%s says so when it has more than GitHub takes", async (format, most, notice) => {
    const said = async (count) => {
      const { stdout, stderr } = await pegcard(`check --format ${format} -`, { input: v4("X:1").repeat(count) });
      return notice.test(format === "sarif" ? stderr : stdout);
    };
    expect([await said(most), await said(most + 1)]).toEqual([false, true]);
  });
});
