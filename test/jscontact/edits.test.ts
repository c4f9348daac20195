// What happens to a Card between the two conversions.

import { expect, test } from "vitest";
import { merge, stringify } from "../../src/index.js";
import { parseJSContact, toJSContact } from "../../src/jscontact.js";
import { cardWith, faultsOf, linesOf, membersOf, vcard } from "./support.js";

test.each<[string, (card) => unknown, string[]]>([
  ["ORG:Larkspur;", () => undefined, ["ORG;PROP-ID=org1:Larkspur;"]],
  ["ORG:Larkspur;", (card) => (card.organizations.org1.name = "Tern"), ["ORG;PROP-ID=org1:Tern"]],
  [
    "ORG:Larkspur;",
    (card) => (card.organizations.org1.contexts = { work: true }),
    ["ORG;TYPE=work;PROP-ID=org1:Larkspur"],
  ],
  ["ORG:Larkspur;", (card) => delete card.organizations, []],
  ["CATEGORIES:a,b|CATEGORIES:c", (card) => delete card.keywords.a, ["CATEGORIES:b", "CATEGORIES:c"]],
  ["KIND:group|MEMBER;PREF=1:urn:a:b", (card) => delete card.members, ["KIND:group"]],
  ["NOTE;CREATED=20221123T150132-0500:secret", (card) => delete card.notes, []],
  ["REV:20200101T101010+0200", (card) => (card.updated = "2024-01-01T00:00:00Z"), ["REV:20240101T000000Z"]],
  ["a.ADR:;;;Ulm;;;|a.GEO:geo:1,2", (card) => delete card.addresses, []],
])("an edit of what %s became prevails over its original (%#)", (lines, edit, expected) => {
  const members = membersOf(...lines.split("|"));
  expect(members.vCardProps).toBeDefined();
  edit(members);
  expect(linesOf(members).sort()).toEqual(expected);
});

test("an original that is left out is reported", () => {
  const { organizations: _, ...members } = membersOf("ORG:Larkspur;");
  expect(faultsOf(members)).toEqual([expect.stringMatching(/^superseded-value .*Larkspur/)]);
});

test("a merge puts no member on another entry of the same key, and keeps the patch valid", () => {
  const [a, b] = ["a", "b"].map((name) => {
    const emails = { k1: { address: `${name}@example.org`, [`example.com:${name}`]: 1 } };
    return parseJSContact(cardWith({ id: name, emails })).cards[0]!;
  });
  const { card, diagnostics } = merge(a!, b!);
  const emails = { k1: { address: "a@example.org", "example.com:a": 1 }, email1: { address: "b@example.org" } };
  expect(toJSContact(card)).toEqual(cardWith({ id: "a", emails }));
  expect(diagnostics.filter(({ property }) => property.name === "JSPROP")).toHaveLength(2);
});

test("without leftovers, none comes in through JSPROP", () => {
  const birth = (year) => ({ kind: "birth", date: { year }, vCardParams: { "x-a": "1" } });
  const { cards } = parseJSContact(cardWith({ anniversaries: { a: birth(1990), b: birth(1991) } }));
  expect(stringify(cards, { fold: false })).toContain("vCardParams");
  expect(JSON.stringify(toJSContact(cards, { leftovers: false }))).not.toContain("vCard");
});

test("an abbreviation is no time zone, unless the database has it", () => {
  const zonesOf = (name) => Object.values(toJSContact(vcard(`TZ:${name}`)).addresses ?? {});
  expect([zonesOf("PST"), zonesOf("CET")]).toEqual([[], [{ timeZone: "CET" }]]);
});
