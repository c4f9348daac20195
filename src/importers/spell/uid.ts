// RFC 6352 §5.1: each card has a UID that no other in its address book has.

import { shelve, type Pass } from "../../convert/index.js";
import { quote, rfc } from "../../diagnostics/index.js";
import { withValue, type Property } from "../../model/index.js";
import { encodeBase64, escapeText, plainSpelling, valueAsText, type Spelling } from "../../values/index.js";
import type { Book } from "../book.js";
import { BARE, textOf } from "../vocabulary/text.js";
import { sha1 } from "./sha1.js";

/** Chosen at random, once. A change to it, or to `contentOf`, would give every card another UID. */
const NAMESPACE = "5c0b7e1e3f6a4d2b9a47c81d2e60f3b5";

/** These change with each export, while the contact does not. */
const passing = new Set(["REV", "PRODID"]);

const exactly: Spelling = { ...plainSpelling, text: escapeText, component: escapeText, binary: encodeBase64 };

/** The same for two cards that differ only in order, in the names of groups, and in how they were encoded. */
function contentOf(properties: readonly Property[]): string {
  const lineOf = (property: Property) =>
    JSON.stringify([property.name, Object.entries(property.params).sort(), valueAsText(property, exactly)]);
  return properties
    .filter(({ name }) => !passing.has(name))
    .map(lineOf)
    .sort()
    .join("\n");
}

/** A name-based UUID of version 5 (RFC 9562 §5.5). */
function uuidOf(name: string): string {
  const text = new TextEncoder().encode(name);
  const message = new Uint8Array(16 + text.length);
  message.set(Array.from(NAMESPACE.matchAll(/../g), ([pair]) => parseInt(pair, 16)));
  message.set(text, 16);
  const bytes = sha1(message).map((byte, at) =>
    at === 6 ? (byte & 0x0f) | 0x50 : at === 8 ? (byte & 0x3f) | 0x80 : byte,
  );
  const digits = Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** The UID that is made of a card's content. */
export const uidFor = (properties: readonly Property[]) => `urn:uuid:${uuidOf(contentOf(properties))}`;

/** Makes a UID of its content for a card that has none, or that of a card before it. */
export function addUid(book: Book): Pass {
  return (properties, conversion) => {
    const rest = properties.filter((property) => property.name !== "UID" || textOf(property)?.trim());
    const own = rest.find(({ name }) => name === "UID");
    if (own && !book.hasUid(textOf(own) ?? "")) return rest;

    const first = uuidOf(contentOf(rest));
    let value = `urn:uuid:${first}`;
    while (book.hasUid(value)) value = `urn:uuid:${uuidOf(`${first} ${book.countCopy(first)}`)}`;
    const made = withValue({ ...BARE, name: "UID" }, { type: "uri", value });
    const message = `CardDAV asks for a UID of its own for each card, so one is made: ${quote(value)}`;
    conversion.report(made, { code: "added-property", message, spec: rfc(6352, "5.1") });
    const aside = (uid: Property) => conversion.derive(uid, shelve(uid, "an earlier card has this UID", conversion));
    return [...rest.map((property) => (property.name === "UID" ? aside(property) : property)), made];
  };
}
