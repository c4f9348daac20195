// The figures of RFC 9553 and RFC 9555, and IANA's registry, read in place.

import { expect, test } from "vitest";
import { objectTypes } from "../../src/formats/jscontact/check/schema.js";
import { parseJSContact, toJSContact } from "../../src/jscontact.js";
import { describeWith, readSpec, specPath } from "../support/specs.js";
import { cardWith, contentOf, expectRoundTripOfCard, faultsOf, meaningOf, vcard } from "./support.js";

const FIGURES = "rfc9555-figures.json";
const figures = specPath(FIGURES) ? JSON.parse(readSpec(FIGURES)) : [];

/** Our keys, changed to those of the figure in the same places, since they are free where there is no PROP-ID. */
function withKeysOf(figure, card) {
  const mapsIn = ({ speakToAs, ...members }) => ({ ...members, pronouns: speakToAs?.pronouns });
  const [theirs, ours] = [mapsIn(figure), mapsIn(card)];
  let text = JSON.stringify(card);
  for (const [name, map] of Object.entries(ours)) {
    if (objectTypes.Card.members[name]?.keys?.syntax?.what.startsWith("an Id") !== true && name !== "pronouns")
      continue;
    Object.keys(map ?? {}).forEach((key, index) => {
      text = text.replace(new RegExp(`(?<=["/])${key}(?=["/])`, "g"), Object.keys(theirs[name] ?? {})[index] ?? key);
    });
  }
  return JSON.parse(text);
}

/** §2.9.6 sets the kind of a title. Two figures leave it to its default. */
const withKindOfTitle = (card) => ({ ...card, titles: { t1: { ...card.titles.t1, kind: "title" } } });

/** Where we give more than a figure does, and why. */
const additions = {
  // The card has no LANGUAGE property, and would get one on the way back without this (§2.15.2).
  3: (card) => ({ ...withKindOfTitle(card), name: { ...card.name, vCardParams: { language: "EN" } } }),
  4: withKindOfTitle,
};

describeWith([FIGURES], "the figures of RFC 9555", () => {
  test("are all there", () => {
    expect(figures).toHaveLength(53);
  });

  // The file has mended the figures that are wrong in the RFC, and says why, which the title repeats.
  for (const { figure, vcard: text, jscontact, wrong } of figures) {
    const title = `figure ${figure}${wrong ? `, which differs from the RFC: ${wrong.join(" ")}` : ""}`;
    const card = vcard(text.trimEnd());
    const wanted = cardWith(jscontact);

    test(`to JSContact: ${title}`, () => {
      const expected = additions[figure]?.(wanted) ?? wanted;
      const made = withKeysOf(wanted, toJSContact(card));
      // Figure 15 has its unordered components in another order than §2.6.1 asks for.
      if (figure === 15) expect(meaningOf(made)).toEqual(meaningOf(expected));
      else expect(made).toEqual(expected);
    });

    test(`to vCard: ${title}`, () => {
      const { cards, diagnostics } = parseJSContact(additions[figure]?.(wanted) ?? wanted, { check: true });
      // Figure 50 has a slash in a vendor's name, which RFC 9553 §1.8.1 forbids.
      expect(diagnostics.map(({ code }) => code)).toEqual(figure === 50 ? ["invalid-member-name"] : []);
      expect(contentOf(cards[0])).toEqual(contentOf(card));
      const idsOf = ({ properties }) => properties.flatMap(({ params }) => params["prop-id"] ?? []);
      expect(idsOf(cards[0])).toEqual(expect.arrayContaining(idsOf(card)));
      if (card.get("FN")) expect(cards[0]!.get("FN")).toEqual(card.get("FN"));
    });
  }
});

/** The JSON above each caption of a figure. */
function examplesIn(text) {
  const paragraphs = text.replaceAll("\r", "").split(/\n{2,}/);
  return paragraphs.flatMap((paragraph, index) => {
    const [, number] = /^\s+Figure (\d+): /.exec(paragraph) ?? [];
    const example = number && paragraphs[index - 1].trim();
    return example && /^["{]/.test(example) ? [[Number(number), example]] : [];
  });
}

/** What a figure needs to be a whole Card's JSON. */
const completions = {
  // It shows one member of a Name.
  18: (text) => `"name": { ${text} }`,
  // Its URI is broken into lines for print.
  35: (text) => text.replace(/\n\s*(?=[\w+/]{9})/g, ""),
  // It lacks its last brace, which an erratum reports.
  36: (text) => `${text} }`,
};

describeWith(["RFC 9553"], "the examples of RFC 9553", () => {
  const examples = specPath("RFC 9553") ? examplesIn(readSpec("RFC 9553")) : [];

  test("are all figures but the two of ABNF", () => {
    expect(examples).toHaveLength(42);
  });

  test.each(examples)("figure %i is accepted, and makes the round trip", (number, printed) => {
    const text = completions[number]?.(printed) ?? printed;
    const members = JSON.parse(text.startsWith("{") ? text : `{${text}}`);
    const card = cardWith({ uid: "urn:example:1", ...members });
    expect(faultsOf(card)).toEqual([]);
    expectRoundTripOfCard(card);
  });
});

describeWith(["iana-jscontact.xml"], "IANA's registry is known", () => {
  const registries = () => readSpec("iana-jscontact.xml").replace(/\s+/g, " ").split('<registry id="');
  const recordsOf = (registry) =>
    [...registry.matchAll(/<record.*?<\/record>/g)].map(([record]) =>
      Object.fromEntries([...record.matchAll(/<(\w+)>([^<]*)<\//g)].map(([, key, text]) => [key, text.trim()])),
    );
  const records = (id) => recordsOf(registries().find((one) => one.startsWith(`${id}"`)));
  const typesIn = (context) => (context.startsWith("Any") ? Object.keys(objectTypes) : context.split(/, ?/));

  test("versions", () => {
    const versions = records("jscontact-version").map(({ major, minor }) => `${major}.${minor}`);
    expect(versions.map((version) => faultsOf({ version, uid: "a" }))).toEqual([[], []]);
  });

  test("types", () => {
    const simple = [
      "Boolean",
      "Id",
      "Int",
      "JCardProp",
      "Number",
      "PatchObject",
      "String",
      "UnsignedInt",
      "UTCDateTime",
    ];
    const names = records("jscontact-types").map(({ value }) => value);
    expect([...Object.keys(objectTypes), ...simple, "Resource"].sort()).toEqual(names.sort());
  });

  test("properties, each on its types and no others", () => {
    const all = records("jscontact-properties").filter(({ name }) => name !== "@type" && name !== "extra");
    const registered = all.flatMap(({ name, context }) => typesIn(context).map((type) => `${type}.${name}`));
    const ours = Object.entries(objectTypes).flatMap(([type, { members }]) =>
      Object.keys(members).map((name) => `${type}.${name}`),
    );
    // RFC 9553 defines these two, and its own table, which the registry follows, leaves them out.
    const forgotten = ["Card.cryptoKeys", "Pronouns.pronouns"];
    expect(ours.sort()).toEqual([...new Set([...registered, ...forgotten])].sort());
    expect(faultsOf({ extra: 1 })).toEqual(['forbidden-member 1.7.3.1 "extra"']);
  });

  test("enumerated values", () => {
    const enums = registries().filter((one) => /^jscontact-enum-values-\d/.test(one));
    expect(enums).toHaveLength(17);
    for (const registry of enums) {
      const [, name, context] = /Values for (\w+) \(Context: ([^)]*)\)/.exec(registry)!;
      const values = recordsOf(registry).map(({ value }) => value);
      for (const type of typesIn(context))
        expect(objectTypes[type].members[name].values.toSorted(), `${type}.${name}`).toEqual(values.sort());
    }
  });
});
