// Other implementations must find in our text what we put there.

import ICAL from "ical.js";
import { describe, expect, test } from "vitest";
import { convert, inlineData, parse, stringify, VCard } from "../../src/index.js";
import { componentsOf } from "../../src/values/components.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";
import { readWithEzVcard } from "./ez-vcard.js";

const photo = Uint8Array.from({ length: 700 }, (_, index) => [0xff, 0xd8, 0xff][index] ?? (index * 7) % 256);

const invented = [
  new VCard("4.0")
    .add("FN", "Dr. Zoë Quill, Jr.")
    .add("N", { family: ["Quill"], given: ["Zoë"], additional: ["May", "Rose"], prefixes: ["Dr."], suffixes: ["Jr."] })
    .add("TEL", "tel:+1-202-555-0100", { value: "uri", type: ["cell"], pref: 1 })
    .add("item1.TEL", "+1 202 555 0101", { type: ["work", "voice"], pref: 2 })
    .add("ADR", { street: ["1 Elm Row; rear"], locality: ["Åby, East"] }, { label: '1 "Elm" Row\nÅby', type: ["home"] })
    .add("PHOTO", photo, { mediatype: "image/jpeg" })
    .add("BDAY", { month: 2, day: 29 })
    .add("GENDER", { sex: "F" }),
  new VCard("3.0")
    .add("FN", "山田 花子 😀 ".repeat(9).trim())
    .add("N", { family: ["山田"], given: ["花子"] })
    .add("ADR", { street: ["長い通り".repeat(12)], country: ["日本"] })
    .add("PHOTO", "https://example.com/a.png?size=2", { type: ["png"] }),
  new VCard("2.1")
    .add("N", { family: ["Birch=Oak"], given: ["Bo"] })
    .add("TEL", "555 0102", { type: ["home", "pref"] }),
];

const base64 = (bytes) => Buffer.from(bytes).toString("base64");

function ourSummary(card) {
  const joined = (property) => componentsOf(property).map((items) => items.join());
  const photoOf = (property) => inlineData(property)?.bytes;
  return {
    formattedNames: card.getAll("FN").map(({ value }) => value),
    names: card.getAll("N").map(joined),
    phones: card.getAll("TEL").map(({ value }) => value),
    addresses: card.getAll("ADR").map(joined),
    photos: card.getAll("PHOTO").map((one) => (photoOf(one) ? base64(photoOf(one)) : one.value)),
  };
}

function icalSummary(text) {
  const [, properties] = ICAL.parse(text);
  const valuesOf = (wanted) => properties.filter(([name]) => name === wanted).map(([, , , value]) => value);
  const joined = (components) => components.map(String);
  return {
    formattedNames: valuesOf("fn"),
    names: valuesOf("n").map(joined),
    phones: valuesOf("tel"),
    addresses: valuesOf("adr").map(joined),
    photos: valuesOf("photo").map((value) => value.replace(/^data:.*;base64,/, "")),
  };
}

describe.each([
  { title: "invented cards", isPresent: true, read: () => invented },
  {
    title: "the corpus",
    isPresent: hasCorpus,
    read: () => corpusFiles.flatMap((name) => parse(readCorpus(name)).cards),
  },
])("$title", ({ isPresent, read }) => {
  const cardsIn = (version) => read().map((card) => convert(card, version).card);

  test.runIf(isPresent).each(["2.1", "3.0", "4.0"])("ez-vcard reads our %s", (version) => {
    const cards = cardsIn(version);
    const [found] = readWithEzVcard([stringify(cards)]);
    expect(found).toMatchObject(cards.map(ourSummary));
  });

  // ical.js has no 2.1.
  test.runIf(isPresent).each(["3.0", "4.0"])("ical.js reads our %s", (version) => {
    const cards = cardsIn(version);
    expect(cards.map((card) => icalSummary(stringify(card)))).toEqual(cards.map(ourSummary));
  });
});
