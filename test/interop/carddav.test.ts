// A real CardDAV server must take all that `convert --for carddav` writes, and give it back whole.

import { readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { check, convert, inlineData, parse, stringify } from "../../src/index.js";
import { componentsOf } from "../../src/values/components.js";
import { unescapeText } from "../../src/values/index.js";
import { at, read } from "../cli/folder.js";
import { pegcard } from "../cli/pegcard.js";
import { cardsAt, samples } from "../support/books.js";
import { v21, v3 } from "../support/cards.js";
import { startRadicale } from "./radicale.js";

let radicale;
beforeAll(async () => {
  radicale = await startRadicale();
});
afterAll(() => radicale?.stop());

const joined = (property) => componentsOf(property).map((items) => items.filter(Boolean).join());

const numberOf = ({ value, params }) => [value, params.type?.includes("pref") ?? false];

/** As JSON, so that a list of them can be sorted. */
function summaryOf(card) {
  const all = (name, show) => card.getAll(name).map(show).sort();
  return JSON.stringify({
    shownNames: all("FN", ({ value }) => value),
    // A second N is kept as X-N, which comes back escaped as text.
    names: [
      ...all("N", joined),
      ...all("X-N", ({ value }) => joined(parse(v3(`N:${unescapeText(value)}`)).cards[0]!.properties.at(-1))),
    ].sort(),
    numbers: [...all("TEL", numberOf), ...all("X-MS-TEL", numberOf)].sort(),
    mail: all("EMAIL", ({ value }) => value),
    addresses: all("ADR", joined),
    photos: all("PHOTO", (photo) =>
      inlineData(photo) ? Buffer.from(inlineData(photo)!.bytes).toString("base64") : photo.value,
    ),
  });
}

const summariesOf = (cards) =>
  cards
    .map(summaryOf)
    .sort()
    .map((summary) => JSON.parse(summary));

/** Puts each card by itself into a new book. Gives those that were refused, and the cards that the server then has. */
async function putEach(paths, ...options) {
  await pegcard(["convert", "--for", "carddav", ...options, "--split", "cards", ...paths]);
  const book = await radicale.newBook();
  const refused: string[] = [];
  const stored: unknown[] = [];
  for (const name of readdirSync(at("cards"))) {
    const path = book + encodeURIComponent(name);
    if ((await radicale.request("PUT", path, read(`cards/${name}`))).status !== 201) refused.push(name);
    else stored.push(...parse((await radicale.request("GET", path)).text).cards);
  }
  return { refused, stored };
}

describe.each(samples)("$title", ({ isPresent, paths }) => {
  // Plain conversion knows no importer, so it stands for what the cards hold.
  const expected = () => summariesOf(paths.flatMap(cardsAt).map((card) => convert(card, "3.0").card));

  test.runIf(isPresent)("no card is refused, and no name, number, address or photo is lost", async () => {
    const { refused, stored } = await putEach(paths);
    expect(refused).toEqual([]);
    expect(summariesOf(stored)).toEqual(expected());
  });

  test.runIf(isPresent)("the same holds for a whole book at once", async () => {
    const { stdout } = await pegcard(["convert", "--for", "carddav", ...paths]);
    const book = await radicale.newBook();
    expect((await radicale.request("PUT", book, stdout)).status).toBe(201);
    expect(summariesOf(parse((await radicale.request("GET", book)).text).cards)).toEqual(expected());
  });

  test.runIf(isPresent)("no card is refused in 4.0", async () => {
    const { refused, stored } = await putEach(paths, "--to", "4.0");
    expect([refused, stored.length]).toEqual([[], expected().length]);
  });
});

test.each([
  ["no UID", v3("NOTE:a")],
  ["PROFILE", v3("UID:1", "PROFILE:VCard")],
  ["two N", v3("UID:1", "N:Birch;Bo;;;")],
  ["a soft break", v21("UID:1", "FN:Ada", "NOTE;ENCODING=QUOTED-PRINTABLE:a=", "b")],
])("a conforming card with %s is refused, as check says, until it is converted", async (_, input) => {
  const text = typeof input === "string" ? input : Buffer.from(input).toString();
  const converted = stringify(convert(parse(text).cards[0]!, "3.0", { for: "carddav" }).card);
  const book = await radicale.newBook();
  expect([check(text).valid, check(text, { for: "carddav" }).valid]).toEqual([true, false]);
  expect((await radicale.request("PUT", `${book}a.vcf`, text)).status).toBe(400);
  expect((await radicale.request("PUT", `${book}a.vcf`, converted)).status).toBe(201);
});
