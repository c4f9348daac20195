import { expect } from "vitest";
import { lifted } from "../../src/formats/jscontact/to-card/lift.js";
import { check, parse, stringify, VCard } from "../../src/index.js";
import { parseJSContact, toJSContact } from "../../src/jscontact.js";
import { lines } from "../support/cards.js";

export const cardWith = (members) => ({ "@type": "Card", version: "2.0", ...members });

/** A 4.0 card of these lines and no others. */
export const vcard = (...content) => parse(lines("BEGIN:VCARD", "VERSION:4.0", ...content, "END:VCARD")).cards[0]!;

/** The members that the lines convert to. */
export function membersOf(...content) {
  const { "@type": _type, version: _version, ...members } = toJSContact(vcard(...content));
  return members;
}

const lineOf = (property) =>
  stringify(new VCard("4.0", [property]))
    .replaceAll("\r\n ", "")
    .split("\r\n")[2];

/** The lines that the members convert to, but for an FN that is empty. */
export const linesOf = (members) =>
  parseJSContact(cardWith(members))
    .cards[0]!.properties.map(lineOf)
    .filter((line) => line !== "FN:");

/** What `parseJSContact` finds, as "code section text", with the text that it points at. */
export function faultsOf(input) {
  const text = typeof input === "string" ? input : JSON.stringify(cardWith(input));
  return parseJSContact(text, { check: true }).diagnostics.map(
    ({ code, spec, start, end }) => `${code} ${spec?.section ?? "-"} ${text.slice(start.column - 1, end.column - 1)}`,
  );
}

const CASELESS = ["type", "language", "level", "calscale", "phonetic"];

/** The properties in a form that ignores their order, Ids, the case of keywords, and the numbers of groups. */
export function contentOf(card) {
  const isMadeAnew = ({ name, params, value }) => name === "FN" && (params.derived || value === "");
  const properties = card.properties.filter((property) => !isMadeAnew(property));
  const spell = ({ group: _group, params, ...property }) => {
    const sorted = Object.entries(params)
      .filter(([name]) => name !== "prop-id" && name !== "jsid")
      .map(([name, value]) => [name, name === "type" ? value.toSorted() : value])
      .map(([name, value]) => [name, CASELESS.includes(name) && value.toLowerCase ? value.toLowerCase() : value])
      .sort();
    const value = /^(?:KIND|GRAMGENDER)$/.test(property.name) ? property.value.toLowerCase() : property.value;
    return lineOf({ ...property, value, params: Object.fromEntries(sorted) });
  };
  const groupOf = ({ group = "" }) =>
    /^(?:item|group)\d+$/i.test(group)
      ? properties.flatMap((one) => (one.group?.toLowerCase() === group.toLowerCase() ? spell(one) : [])).sort()
      : group.toLowerCase();
  return properties.map((property) => `${spell(property)} [${groupOf(property)}]`).sort();
}

const errorsIn = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

/** The Card is valid, and gives the properties of the card's lifted form again. */
export function expectRoundTripOfVCard(card) {
  const read = parseJSContact(JSON.stringify(toJSContact(card)), { check: true });
  expect(errorsIn(read)).toEqual([]);
  expect(contentOf(read.cards[0])).toEqual(contentOf(new VCard("4.0", lifted(card))));
}

function patched(card, patches) {
  const copy = structuredClone(card);
  for (const [pointer, value] of Object.entries(patches)) {
    const keys = pointer.split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    const last = keys.pop()!;
    const parent = keys.reduce((object, key) => object[key], copy);
    if (value === null) Reflect.deleteProperty(parent, last);
    else Object.defineProperty(parent, last, { value, enumerable: true, writable: true, configurable: true });
  }
  return copy;
}

/** Without what RFC 9553 gives no meaning: defaults, implied types, and the order of unordered components. */
function plain(value, key = "") {
  if (Array.isArray(value)) return value.map((item) => plain(item));
  if (typeof value !== "object" || value === null || key.startsWith("example.com:")) return value;
  const says = ([name, member]) =>
    !(name === "@type" && member !== "Timestamp") &&
    !(name === "isOrdered" && member === false) &&
    !(name === "kind" && member === "title" && "name" in value) &&
    !(name === "relation" && Object.keys(member).length === 0);
  const object = Object.fromEntries(
    Object.entries(value)
      .filter(says)
      .map(([name, member]) => [name, plain(member, name)]),
  );
  if (object.components && !object.isOrdered) object.components.sort((a, b) => a.kind.localeCompare(b.kind));
  return object;
}

/** The Card in each of its languages. */
export function meaningOf({ localizations = {}, version: _version, ...card }) {
  const translations = Object.entries(localizations).map(([tag, patches]) => [tag, plain(patched(card, patches))]);
  return { card: plain(card), translations: Object.fromEntries(translations) };
}

/** The Card is valid, its vCard conforms, and the text of that gives the Card again. */
export function expectRoundTripOfCard(card) {
  const read = parseJSContact(JSON.stringify(card), { check: true });
  expect(errorsIn(read)).toEqual([]);
  const written = check(stringify(read.cards));
  expect(errorsIn(written)).toEqual([]);
  expect(meaningOf(toJSContact(parse(stringify(read.cards)).cards[0]!))).toEqual(meaningOf(card));
}
