// What `convert --for` must write. Model-labelled. The books in books/ are invented, in each program's spelling.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { card, scenario, unfolded } from "./scenario.mjs";

export const book = (name) => fileURLToPath(new URL(`books/${name}.vcf`, import.meta.url));

/** Each pattern must match a line. A pair [line, label] asks for that X-ABLabel in the line's group. */
export const writes = (name, target, input, wanted, unwanted = /(?!)/) =>
  scenario(name, async ({ run, file }) => {
    const { stdout, stderr } = await run(
      "convert",
      "--for",
      ...target.split(" "),
      input.startsWith("BEGIN") ? file("in.vcf", input) : book(input),
    );
    assert.ok(stdout, stderr);
    const lines = unfolded(stdout);
    for (const [pattern, label] of wanted.map((one) => [one].flat())) {
      const line = lines.find((one) => pattern.test(one));
      assert.ok(line, `no line matches ${pattern}`);
      if (label)
        assert.ok(lines.includes(`${line.split(".")[0]}.X-ABLabel:${label}`), `${line} is not labelled ${label}`);
    }
    assert.equal(
      lines.find((one) => unwanted.test(one)),
      undefined,
    );
  });

export default [
  writes(
    "Android to Apple",
    "apple",
    "android",
    [
      /^VERSION:3\.0$/,
      /^NICKNAME:Mimi$/,
      [/\.TEL.*:202-555-0102$/, "Boat"],
      [/\.X-ABDATE.*:2012-06-09$/, "_$!<Anniversary>!$_"],
      [/\.X-ABRELATEDNAMES.*:Jörg$/, "_$!<Spouse>!$_"],
      [/\.X-ABRELATEDNAMES.*:Pia$/, "Coach\\; Tuesdays"],
      /^BDAY;.*X-APPLE-OMIT-YEAR=1604.*:1604-04-12$/,
    ],
    /X-ANDROID-CUSTOM/,
  ),
  writes("Samsung to Apple", "apple", "samsung", [[/\.TEL.*:2025550120$/, "Büro alt"]], /X-CUSTOM/),
  writes(
    "4.0 to Apple",
    "apple",
    "modern",
    [[/\.X-ABDATE.*:2012-06-09$/, "_$!<Anniversary>!$_"], /^X-ABShowAs:COMPANY$/, /^PHOTO;.*ENCODING=b/],
    /^X-(ANNIVERSARY|RELATED)/,
  ),
  writes(
    "Apple to Android",
    "android",
    "iphone",
    [
      /TEL;.*\bPREF\b.*555-0101$/,
      /TEL;.*Boat.*555-0102$/,
      /^BDAY.*:--04-12$/,
      /^BDAY.*:--09-30$/,
      /^(ANNIVERSARY.*:|X-ANDROID-CUSTOM:.*contact_event;)2012-06-09/,
      /^X-ANDROID-CUSTOM.*relation;Jörg;14/,
    ],
    /1604-|X-ABRELATEDNAMES|X-ABDATE/,
  ),
  writes("vendor spellings become the standard's", "carddav --to 4.0", "android", [
    /^NICKNAME:Mimi$/,
    /ANNIVERSARY:20120609$/,
    /RELATED;.*spouse.*:Jörg$/,
    /^UID:urn:uuid:/,
  ]),
  scenario("a label keeps its case without --for", async ({ run }) =>
    assert.match((await run("convert", "--to", "3.0", book("android"))).stdout, /Boat/),
  ),
  scenario("Apple's names keep their case without --for", async ({ run }) =>
    assert.match((await run("convert", "--to", "4.0", book("iphone"))).stdout, /X-ABShowAs:/),
  ),
  scenario("the FN made for a Japanese name has the family first", ({ parse, convert }) => {
    assert.match(convert(parse(card("2.1", "N:山田;花子")).cards[0], "3.0").card.get("FN").value, /^山田 ?花子$/);
  }),
  scenario("--split writes a file for each card, with UIDs that stay the same", async ({ run, list, read, parse }) => {
    const uids = [];
    for (const folder of ["a", "b"]) {
      await run("convert", "--for", "carddav", "--split", folder, book("google"));
      uids.push(
        list(folder)
          .map((name) => parse(read(`${folder}/${name}`)).cards[0].get("UID").value)
          .sort(),
      );
    }
    assert.equal(new Set(uids[0]).size, 3);
    assert.deepEqual(uids[0], uids[1]);
  }),
  scenario("--drop leaves a property out", async ({ run }) => {
    const { stdout } = await run("convert", "--to", "3.0", "--drop", "PHOTO", book("iphone"));
    assert.ok(stdout.includes("FN:") && !stdout.includes("PHOTO"));
  }),
  scenario("check --for says what that importer refuses", async ({ run, file }) => {
    const valid = file("a.vcf", card("2.1", "N:Quill;Ada", "FN:Ada Quill"));
    assert.deepEqual(
      [(await run("check", valid)).status, (await run("check", "--for", "carddav", valid)).status],
      [0, 1],
    );
  }),
];
