// The expected values come from the files: read off by eye, or by the few lines of `rawValues`.
// The digests are of the photos as Python's base64 module decodes them.

import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { inlineData, parse } from "../../src/index.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";

const cardsOf = (name) => parse(readCorpus(`ez-vcard/${name}.vcf`)).cards;
const files = corpusFiles.filter((name) => name.startsWith("ez-vcard")).map((name) => name.slice(9, -4));

/** For each card, the values of the lines with that name, with nothing undone but folds and quoted-printable. */
function rawValues(file, name) {
  const text = Buffer.from(readCorpus(`ez-vcard/${file}.vcf`))
    .toString()
    .replaceAll("\r", "");
  const line = new RegExp(`^(?:item\\d+\\.)?${name}((?:;[^:\\n]*)?):(.*)$`, "gm");
  return text
    .split(/^BEGIN:VCARD$/im)
    .slice(1)
    .map((card) => [...card.replace(/=\n(?==)|\n /g, "").matchAll(line)])
    .map((matches) =>
      matches.map(([, params, value]) =>
        params.includes("QUOTED") ? decodeURIComponent(value.replaceAll("=", "%")) : value,
      ),
    );
}

const unescaped = (raw) => raw.replaceAll("\\n", "\n").replaceAll("\\,", ",");
const flatComponents = (value, count) =>
  Object.values<string[]>(value)
    .slice(0, count)
    .map((list) => list.join());
const rawComponents = (raw, count) =>
  Array.from({ length: count }, (_, index) => unescaped(raw.split(";")[index] ?? ""));

describe.skipIf(!hasCorpus)("real exports (skipped without ../shared/corpus)", () => {
  test("all 25 cards are read", () => {
    expect(files.flatMap(cardsOf)).toHaveLength(25);
  });

  test.each(files)("%s has its names, phones and addresses", (file) => {
    const values = (name) => cardsOf(file).map((card) => card.getAll(name).map(({ value }) => value));
    expect(values("FN")).toEqual(rawValues(file, "FN").map((card) => card.map(unescaped)));
    expect(values("TEL")).toEqual(rawValues(file, "TEL"));
    for (const [name, count] of [
      ["N", 5],
      ["ADR", 7],
    ]) {
      expect(values(name).map((card) => card.map((value) => flatComponents(value, count)))).toEqual(
        rawValues(file, name).map((card) => card.map((raw) => rawComponents(raw, count))),
      );
    }
  });

  test.each([
    ["John_Doe_IPHONE", ["Richter", "James"]],
    ["John_Doe_MAC_ADDRESS_BOOK", ["Richter,James"]],
    ["John_Doe_GMAIL", ["Richter, James"]],
    ["John_Doe_MS_OUTLOOK", ["Richter,James"]],
  ])("%s tells a comma that separates from one that does not", (file, additional) => {
    expect(cardsOf(file)[0].get("N")?.value).toMatchObject({ family: ["Doe"], given: ["John"], additional });
  });

  test.each([
    ["John_Doe_EVOLUTION", { year: 1980, month: 3, day: 22 }],
    ["John_Doe_GMAIL", { year: 1980, month: 3, day: 22 }],
    ["John_Doe_IPHONE", { year: 2012, month: 6, day: 6 }],
    ["John_Doe_LOTUS_NOTES", { year: 1980, month: 5, day: 21 }],
    ["John_Doe_MAC_ADDRESS_BOOK", { year: 2012, month: 6, day: 6 }],
    ["John_Doe_MS_OUTLOOK", { year: 1980, month: 3, day: 22 }],
    ["fullcontact", { year: 2016, month: 8, day: 1 }],
    ["gmail-single", { year: 1960, month: 9, day: 10 }],
    ["gmail-single2", { year: 1912, month: 6, day: 23 }],
    ["outlook-2003", { year: 1980, month: 3, day: 21 }],
    ["outlook-2007", { year: 1922, month: 3, day: 10 }],
    ["rfc6350-example", { month: 2, day: 3 }],
    ["thunderbird-MoreFunctionsForAddressBook-extension", { year: 1970, month: 9, day: 21 }],
  ])("%s has its birthday", (file, birthday) => {
    expect(cardsOf(file)[0].get("BDAY")?.value).toStrictEqual(birthday);
  });

  test.each([
    ["John_Doe_ANDROID", 876, "96afc82c812dcdca"],
    ["John_Doe_BLACK_BERRY", 1674, "c9462e27f179ff16"],
    ["John_Doe_IPHONE", 32531, "e01af63d0602d72a"],
    ["John_Doe_LOTUS_NOTES", 7957, "a756c0cb65ca44f3"],
    ["John_Doe_MAC_ADDRESS_BOOK", 18242, "0e85cef38138bb6b"],
    ["John_Doe_MS_OUTLOOK", 860, "41533f06ce6eabc2"],
    ["outlook-2007", 2324, "5a0fae04fa507f6a"],
    ["thunderbird-MoreFunctionsForAddressBook-extension", 8940, "d5c5effbd371b9f4"],
  ])("%s has its photo", (file, length, digest) => {
    const [{ bytes, mediaType }] = cardsOf(file).flatMap((card) => inlineData(card.get("PHOTO")) ?? []);
    expect([mediaType, bytes.length]).toEqual(["image/jpeg", length]);
    expect(createHash("sha256").update(bytes).digest("hex").slice(0, 16)).toBe(digest);
  });
});
