// Cards as a person knows them: a name, a photo, and details with their labels.

import { convert, inlineData, isNamed, type DateAndOrTime, type Property, type VCard } from "../../index.js";
import type { Contact } from "../protocol.js";
import { withProgress } from "./progress.js";

const PAGE_LENGTH = 50;
const MOST_DETAILS = 40;
const LONGEST_DETAIL = 500;

/** The properties that are shown, with the label of one that has none. */
const shown: Partial<Record<string, string>> = {
  NICKNAME: "nickname",
  TEL: "phone",
  EMAIL: "email",
  ADR: "address",
  URL: "web",
  IMPP: "chat",
  BDAY: "birthday",
  ANNIVERSARY: "anniversary",
  NOTE: "note",
};

/** These tell a reader nothing. */
const silentTypes = new Set(["voice", "internet", "pref"]);

/** Apple's own labels, which its programs show as two words. */
const APPLE_COMPOUND = /^(Home|Assistant|Company)(Page|Phone|Main)$/;

const searchTexts = new WeakMap<readonly VCard[], string[]>();

export function findContacts(cards: VCard[], query: string, from: number): { total: number; contacts: Contact[] } {
  // A number is found however it is spaced, and with a 0 in place of its country code.
  const words = /^[\d\s()+./-]+$/.test(query)
    ? [query.replace(/\D/g, "").replace(/^0+(?=\d{3})/, "")]
    : fold(query).split(/\s+/);
  let found = cards;
  if (words.some(Boolean)) {
    const texts = searchTexts.get(cards) ?? Array.from(withProgress("Searching", cards), searchTextOf);
    searchTexts.set(cards, texts);
    found = cards.filter((_, index) => words.every((word) => texts[index]?.includes(word)));
  }
  return { total: found.length, contacts: found.slice(from, from + PAGE_LENGTH).map(contactOf) };
}

/** The letters that Unicode does not take apart into a plain one and an accent. */
const plainLetters: Partial<Record<string, string>> = { ł: "l", ø: "o", đ: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe" };

function fold(text: string): string {
  const bare = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return bare.replace(/[^ -~]/g, (letter) => plainLetters[letter] ?? letter);
}

function searchTextOf(card: VCard): string {
  const texts = card.properties
    .filter(({ name }) => shown[name] ?? ["FN", "N", "ORG", "TITLE"].includes(name))
    .map(textOf);
  const digits = card.getAll("TEL").map(({ value }) => value.replace(/\D/g, ""));
  return fold([...texts, ...digits].join("\n"));
}

export function nameOf(card: VCard): string {
  const named = ["FN", "N", "ORG", "EMAIL", "TEL"].flatMap((name) => card.get(name) ?? []);
  return named.map(textOf).find(Boolean)?.slice(0, LONGEST_DETAIL) ?? "(no name)";
}

function contactOf(given: VCard): Contact {
  // Apple's spelling has a place for every vendor's labels, and `labelOf` reads it.
  const { card } = convert(given, "3.0", { for: "apple" });
  const photo = given.get("PHOTO");
  const data = photo && inlineData(photo);
  const details = card.properties.flatMap((property) => {
    const [label, text] = [labelOf(property, card), textOf(property).slice(0, LONGEST_DETAIL)];
    return label === undefined || text === "" ? [] : { label, text };
  });
  const name = nameOf(given);
  return {
    name,
    occupation: ["TITLE", "ORG"]
      .flatMap((wanted) => given.get(wanted) ?? [])
      .map(textOf)
      .filter((text) => text !== "" && text !== name)
      .join(", ")
      .slice(0, LONGEST_DETAIL),
    // The browser tells a raster image by its bytes. Without a type, nothing else is drawn.
    photo: data && new Blob([data.bytes.slice()]),
    hasLinkedPhoto: photo?.type === "uri" && !data,
    details: details.slice(0, MOST_DETAILS),
  };
}

function labelOf(property: Property, card: VCard): string | undefined {
  const own = card.labelOf(property)?.replace(APPLE_COMPOUND, "$1 $2");
  const usual = shown[property.name];
  if (usual === undefined) return property.name === "X-ABLABEL" ? undefined : own;
  const types = (property.params.type ?? []).filter((type) => !silentTypes.has(type)).join(", ");
  return own ?? (property.name === "TEL" ? types || usual : `${types} ${usual}`.trim());
}

function textOf(property: Property): string {
  if (isNamed(property, "N")) {
    const { prefixes, given, additional, family, suffixes } = property.value;
    return [prefixes, given, additional, family, suffixes].flat().filter(Boolean).join(" ");
  }
  if (isNamed(property, "ADR")) {
    const { poBox, extended, street, locality, region, postalCode, country } = property.value;
    return [poBox, extended, street, locality, region, postalCode, country].flat().filter(Boolean).join(", ");
  }
  if (property.type === "text-list") return property.value.filter(Boolean).join(", ");
  if (property.type === "date-and-or-time") return dateOf(property.value);
  if (typeof property.value !== "string") return "";
  return property.name === "X-ABDATE" ? appleDateOf(property.value) : property.value.replace(/^tel:/i, "");
}

/** Apple writes 1604 for no year. */
function appleDateOf(text: string): string {
  const [year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) ?? [];
  return month ? dateOf({ year: year === 1604 ? undefined : year, month, day }) : text;
}

function dateOf({ year, month, day }: DateAndOrTime): string {
  if (month === undefined) return String(year ?? "");
  const date = new Date(Date.UTC(2000, month - 1, day ?? 1));
  const words = date.toLocaleDateString("en-GB", { timeZone: "UTC", month: "long", day: day ? "numeric" : undefined });
  return year ? `${words} ${year}` : words;
}
