import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { liftingOf } from "../../src/importers/index.js";
import { accountOf } from "../../src/importers/vocabulary/messengers.js";
import { check, convert, stringify } from "../../src/index.js";
import { importers } from "../../src/model/index.js";
import { escapeText, plainSpelling, unescapeText, valueAsText, versions } from "../../src/values/index.js";
import { modernCard, oddCard } from "../convert/arbitraries.js";
import { cardWith } from "../convert/support.js";
import { cardsAt, samples } from "../support/books.js";
import { runs } from "../support/runs.js";
import { row, sentTo } from "./support.js";

const settings = { seed: 6352, numRuns: runs(300) };

const text = fc.oneof(
  fc.constantFrom("Boat", "Other", "Mother", "Anniversary", "X-ray", "Büro alt", "14", "_$!<Niece>!$_"),
  fc.string({ unit: fc.constantFrom(...'aB é山,;:\\\n"^=%-'), minLength: 1, maxLength: 6 }).map((some) => `a${some}z`),
);
const date = fc.constantFrom("2012-06-09", "1604-02-29", "--11-02");

/** A card in Android's and Apple's spellings, with any text in its labels and names. */
const vendorCard = fc
  .array(fc.tuple(fc.nat(8), text.map(escapeText), text.map(escapeText), date, fc.nat(14)), { maxLength: 6 })
  .map((all) =>
    all.flatMap(([kind, label, name, day, type], index) => {
      const grouped = (line) => [`item${index}.${line}`, `item${index}.X-ABLabel:${label}`];
      return [
        grouped(`TEL${type > 10 ? ";TYPE=cell,pref" : ""}:${index}`),
        grouped(`EMAIL;TYPE=INTERNET:a${index}@example.org`),
        grouped(`ADR:;;${name};;;;`),
        grouped(`X-ABRELATEDNAMES:${name}`),
        grouped(`X-ABDATE:${day}`),
        [row(`relation;${name};${type};${type ? "" : label}`)],
        [row(`contact_event;${day};${type % 4};${type % 4 ? "" : label}`)],
        [row(`nickname;${name};${type % 6};${type % 6 ? "" : label}`)],
        [`X-SKYPE:${name}`],
      ][kind]!;
    }),
  )
  .map((lines) => cardWith("3.0", ["N:Quill;Ada;;;", "FN:Ada Quill", ...lines]));

function expectToBeTaken(card, importer, version) {
  const before = structuredClone(card.properties);
  const { card: converted, diagnostics } = convert(card, version, { for: importer });
  const written = stringify(converted);
  const errors = check(written, { for: importer }).diagnostics.filter(({ severity }) => severity === "error");
  const isExcused = ({ code, start }) =>
    code === "refused-by-importer"
      ? converted.version === "2.1" && diagnostics.some((one) => one.code === code)
      : /^(?:android|google)$/.test(importer) &&
        /BDAY.*:--/.test(
          written
            .split("\r\n")
            .slice(start.line - 1)
            .join(""),
        );
  expect(
    errors.filter((error) => !isExcused(error)),
    written,
  ).toEqual([]);
  expect(structuredClone(card.properties)).toEqual(before);
}

test("the result conforms but for a birthday without a year, and is refused only as 2.1", () => {
  const cards = fc.oneof(oddCard, modernCard, vendorCard);
  const property = fc.property(
    cards,
    fc.constantFrom(...importers),
    fc.constantFrom(undefined, ...versions),
    expectToBeTaken,
  );
  fc.assert(property, { ...settings, numRuns: runs(1500) });
});

/** What a card says, however it is spelled: each value with its label and its types, and the property that says it. */
function factsOf(given) {
  const lifting = liftingOf(given);
  const card = lifting.run();
  const facts = card.properties
    .filter(({ name }) => name !== "X-ABLABEL")
    .flatMap((property) => {
      const { name, params } = property;
      const types = (params.type ?? []).filter((type) => type !== "voice").sort();
      const text = valueAsText(property, { ...plainSpelling, verbatim: unescapeText }).replace(/^tel:/, "");
      const service = (name === "IMPP" && accountOf(property)?.messenger?.service) || params["service-type"];
      // Android has no date without a type.
      const label = card.labelOf(property) ?? (name === "X-ABDATE" ? "Other" : undefined);
      const factOf = (value) => JSON.stringify([name, value, label, types, params.pref, service]);
      const values = name === "NICKNAME" ? (property.value as string[]) : [text];
      return values.map((value) => [factOf(value), lifting.sourceOf(property)] as const);
    });
  return new Map(facts);
}

function expectToComeBack(card, there, back) {
  const first = sentTo(there, card);
  const found = factsOf(sentTo(back, first.card).card);
  // What will not show is kept all the same, so that is no excuse.
  const changes = first.diagnostics.filter(({ code }) => code !== "lost-in-import");
  const reported = new Set(changes.map(({ property }) => property));
  const isMade = (property) => !card.properties.includes(property);
  const lost = [...factsOf(card)].filter(
    ([fact, source]) => !found.has(fact) && !reported.has(source) && !isMade(source),
  );
  expect(lost.map(([fact]) => fact)).toEqual([]);
}

describe.each([
  ["android", "apple"],
  ["apple", "android"],
  ["google", "apple"],
  ["outlook", "apple"],
  ["carddav", "android"],
])("to %s, and then to %s, loses nothing that was not reported", (there, back) => {
  test("of random cards in vendors' spellings", () => {
    fc.assert(
      fc.property(vendorCard, (card) => {
        expectToComeBack(card, there, back);
      }),
      settings,
    );
  });

  for (const { title, isPresent, paths } of samples) {
    test.runIf(isPresent)(`of ${title}`, () => {
      for (const card of paths.flatMap(cardsAt)) expectToComeBack(card, there, back);
    });
  }
});
