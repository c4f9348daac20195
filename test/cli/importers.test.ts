import { readdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fileStemOf } from "../../src/cli/io/file-name.js";
import { parse } from "../../src/index.js";
import { parseJCard } from "../../src/jcard.js";
import { bookPath } from "../support/books.js";
import { lines, v21, v3, v4 } from "../support/cards.js";
import { at, read, write } from "./folder.js";
import { pegcard } from "./pegcard.js";

const named = (name, ...body) => lines("BEGIN:VCARD", "VERSION:4.0", `FN:${name}`, ...body, "END:VCARD");
const list = (folder) => readdirSync(at(folder)).sort();
const namesIn = (text) => parse(text).cards.map(({ properties }) => properties.map(({ name }) => name).join(" "));

describe("--split", () => {
  test.each([
    ["Zoë Quill", "Zoë Quill"],
    ["../../etc/passwd", "etc passwd"],
    ['a<b>:"c"\\d|e?*\u0007\u202E', "a b c d e"],
    ["-rf. ", "rf"],
    ["con", "con_"],
    ["LPT1.txt", "LPT1_.txt"],
    ["Connie", "Connie"],
    ["..", "contact"],
    ["山".repeat(99), "山".repeat(33)],
  ])("names the file of %j %j", (name, stem) => {
    expect(fileStemOf(name)).toBe(stem);
  });

  test("numbers the names that a file system would take for one", async () => {
    const input = ["Zoë", "ZOË", "Zoe\u0308", "Zoë 2"].map((name) => named(name)).join("");
    const { status, stdout, stderr } = await pegcard("convert --to 4.0 --split a/b -", { input });
    expect([status, stdout, stderr]).toEqual([0, "", "Wrote 4 files to a/b.\n"]);
    expect(list("a/b")).toEqual(["ZOË 2.vcf", "Zoë 2 2.vcf", "Zoë 3.vcf", "Zoë.vcf"]);
  });

  test("replaces nothing, follows no link, and adds nothing when it is run again", async () => {
    write({ "out/ada.VCF": "mine", "in.vcf": named("Ada") + named("Bo") + named("Bo") });
    symlinkSync("../outside", at("out/Bo.vcf"));
    await pegcard("convert --to 4.0 --split out in.vcf");
    const { stderr } = await pegcard("convert --to 4.0 --split out in.vcf");
    expect(stderr).toBe("Wrote 0 files to out; 3 more were there already.\n");
    expect(list("out")).toEqual(["Ada 2.vcf", "Bo 2.vcf", "Bo 3.vcf", "Bo.vcf", "ada.VCF"]);
    expect([read("out/ada.VCF"), list(".")]).toEqual(["mine", ["in.vcf", "out"]]);
  });

  test("knows a card that is there under any name, and tells of a name that is taken", async () => {
    const [first, second, third] = ["1", "2", "3"].map((number) => v4(`TEL:${number}`));
    await pegcard("convert --to 4.0 --split out -", { input: first + second });
    const { stderr } = await pegcard("convert --to 4.0 --split out -", { input: second + third + first });
    expect(stderr).toMatch(/^note: .* names of 1 card, .*\nWrote 1 file to out; 2 more were there already/);
    expect(list("out")).toHaveLength(3);
  });

  test("does not read its own files as part of a folder", async () => {
    write({ "in.vcf": named("Ada"), "out/notes.txt": "" });
    await pegcard("convert --to 3.0 --split out .");
    expect(list("out")).toEqual(["Ada.vcf", "notes.txt"]);
  });

  test("writes a whole document in another format", async () => {
    await pegcard("convert --to jcard --split out -", { input: named("Ada") + named("Bo") });
    expect(parseJCard(read("out/Bo.json"))).toMatchObject({
      cards: [{ properties: [{ value: "Bo" }] }],
      diagnostics: [],
    });
  });

  test("is refused with -o, or where the folder is a file", async () => {
    write({ "in.vcf": named("Ada") });
    expect((await pegcard("convert --to 4.0 --split out -o a.vcf in.vcf")).status).toBe(2);
    expect(await pegcard("convert --to 4.0 --split in.vcf in.vcf")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/cannot write in.vcf/),
    });
  });

  test("is what Outlook needs for more than one card", async () => {
    const input = v21("FN:Ada") + v21("FN:Ada");
    expect((await pegcard("convert --for outlook -", { input })).stderr).toContain("--split FOLDER");
    expect((await pegcard("convert --for outlook --strict --split out -", { input })).status).toBe(0);
  });
});

describe("--drop", () => {
  test.each([
    ["--to 3.0 --drop photo,NOTE --drop TEL", v3("PHOTO;ENCODING=b:AAAA", "NOTE:a", "TEL:1", "TITLE:b"), "N FN TITLE"],
    ["--to 3.0 --drop ADR", v3("item1.ADR:;;a;;;;", "item1.X-ABADR:de", "item1.X-ABLabel:Hut"), "N FN"],
    ["--to 3.0 --drop NICKNAME", v21("FN:Ada", "X-NICKNAME:Addie"), "N FN"],
    ["--for android --drop RELATED", v3("item1.X-ABRELATEDNAMES:Bo", "item1.X-ABLabel:Coach"), "N FN"],
    ["--for apple --drop X-ABDATE", v4("N:Quill;Ada;;;", "ANNIVERSARY:20120609"), "FN N"],
    ["--for apple --drop ANNIVERSARY", v3("X-ANNIVERSARY:2001-01-01", "X-MS-ANNIVERSARY:2005-01-01"), "N FN"],
    ["--for carddav --drop UID,FN", v3("UID:1"), "FN N UID"],
  ])("%s", async (options, input, names) => {
    const { stdout, stderr } = await pegcard(`convert ${options} -`, { input });
    expect(namesIn(stdout)).toEqual([names]);
    expect(stderr).not.toContain("no card has");
  });

  test("reaches into the card of an AGENT", async () => {
    const { stdout } = await pegcard("convert --to 2.1 --drop TEL -", {
      input: v21("AGENT:", v21("TEL:1", "NOTE:a").trimEnd()),
    });
    expect(stdout).toBe(v21("AGENT:", v21("NOTE:a").trimEnd()));
  });

  test("tells of a name that no card has, and refuses VERSION", async () => {
    expect((await pegcard("convert --to 3.0 --drop PHOT -", { input: v3() })).stderr).toMatch(
      /no card has PHOT.*PHOTO\?/,
    );
    expect((await pegcard("convert --to 3.0 --drop version -", { input: v3() })).status).toBe(2);
  });
});

test("convert needs --to or --for", async () => {
  expect(await pegcard("convert -")).toMatchObject({ status: 2, stderr: expect.stringMatching(/--to.*--for/) });
  expect(await pegcard("convert --for iphone -")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/apple, android/),
  });
});

test("each card gets a UID of its own, the same on the next run, even among copies", async () => {
  const input = v3().repeat(3) + v3("UID:1").repeat(2);
  const run = async () => parse((await pegcard("convert --for carddav -", { input })).stdout).cards;
  const cards = await run();
  const uids = cards.map((card) => card.get("UID")!.value);
  expect([new Set(uids).size, uids[3], cards[4]!.get("X-UID")!.value]).toEqual([5, "1", "1"]);
  expect(await run()).toEqual(cards);
});

test("without --for, vendors' spellings get one remark, which is no warning", async () => {
  const input = v3("X-EVOLUTION-SPOUSE:Bo").repeat(2);
  const { status, stderr } = await pegcard("convert --to 4.0 --strict -", { input });
  expect([status, stderr.match(/convert --for/g)?.length]).toEqual([0, 1]);
  expect((await pegcard("convert --to 4.0 -", { input: v3("X-MS-ANNIVERSARY:20110113") })).stderr).toBe("");
  expect((await pegcard("convert --for apple -", { input })).stderr).toBe("");
});

test.each([
  [v21(), "refuse vCard 2.1"],
  [v3("UID:1") + v4("UID:urn:x:2"), "mixes versions"],
  [v3("UID:1", "X-SPOUSE:Bo"), "another vendor's spelling"],
  [v3(), "without UID"],
])("fix points to convert --for %#", async (input, reason) => {
  expect(await pegcard("fix -", { input })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(`${reason}.*convert --for`),
  });
});

test("fix says nothing of importers where conforming is enough", async () => {
  expect((await pegcard("fix -", { input: v3("UID:1") })).stderr).not.toContain("--for");
});

test("check --for cites the source, can ignore a code, and does not offer fix for it", async () => {
  const { stdout } = await pegcard(["check", "--for", "android", bookPath("modern")]);
  expect(stdout).toContain("= Android's source, VCardEntry.java");
  expect((await pegcard("check --for carddav -", { input: v3() })).stdout).toMatch(/RFC 6352 §5\.1(?![^]*pegcard fix)/);
  expect((await pegcard("check --for carddav --ignore refused-by-importer -", { input: v3() })).status).toBe(0);
});
