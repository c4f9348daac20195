// A joined card keeps one UID. Groups and relations that name another of its UIDs would lose the contact.

import { quote } from "../../diagnostics/index.js";
import { describe, makeWritable } from "../../merge/index.js";
import { VCard, withValue, type Property } from "../../model/index.js";
import { withOriginsOf } from "../../source/index.js";
import type { TypedValue } from "../../values/index.js";
import { diagnosticAt, type BookEntry } from "../entries.js";
import type { Outcome } from "../outcomes.js";

const REFERRING = new Set(["MEMBER", "X-ADDRESSBOOKSERVER-MEMBER", "RELATED", "X-RELATED"]);

/** Apple writes a UID bare, and with this before it where a group names it. */
const UUID_URN = /^urn:uuid:/i;

function isReference(property: Property): property is Property & TypedValue<"uri" | "text" | "unknown"> {
  return REFERRING.has(property.name) && ["uri", "text", "unknown"].includes(property.type);
}

const targetOf = (property: Property) => (isReference(property) ? property.value : "");
const keyOf = (uid: string) => uid.trim().replace(UUID_URN, "").toLowerCase();
const referenceKeyOf = (property: Property) => keyOf(targetOf(property));
const uidOf = ({ card }: { card: VCard }) => card.get("UID")?.value ?? "";

/** Points each such reference at the UID that stayed. */
export function redirectReferences<Contact extends Outcome>(contacts: Contact[]): Contact[] {
  if (!contacts.some(({ copies }) => copies.length > 1 && copies.some(uidOf))) return contacts;
  const successors = successorsIn(contacts);
  return successors.size === 0 ? contacts : contacts.map((contact) => redirect(contact, successors));
}

/** For each UID that is gone, the one that took its place. A UID that several contacts had has none. */
function successorsIn(contacts: Outcome[]): Map<string, string> {
  const holders = new Map<string, Outcome | undefined>();
  for (const contact of contacts) {
    for (const uid of contact.copies.map(uidOf)) {
      const key = uid && keyOf(uid);
      if (key) holders.set(key, holders.has(key) && holders.get(key) !== contact ? undefined : contact);
    }
  }
  const successors = new Map<string, string>();
  for (const [key, holder] of holders) {
    const kept = holder ? uidOf(holder) : "";
    if (kept && keyOf(kept) !== key) successors.set(key, kept);
  }
  return successors;
}

function redirect<Contact extends Outcome>(outcome: Contact, successors: Map<string, string>): Contact {
  const { card, copies } = outcome;
  if (!card.properties.some((property) => successors.has(referenceKeyOf(property)))) return outcome;

  const diagnostics = [...outcome.diagnostics];
  const sources = referencesIn(copies);
  const identityOf = ({ name, group, params }: Property, uid: string) =>
    JSON.stringify([name, group, params, keyOf(uid)]);
  const present = new Set(card.properties.filter(targetOf).map((one) => identityOf(one, targetOf(one))));
  const properties = card.properties.flatMap((property): Property | [] => {
    const uid = successors.get(referenceKeyOf(property));
    if (uid === undefined || !isReference(property)) return property;
    const value = UUID_URN.test(property.value) && !/^[a-z][a-z\d+.-]*:/i.test(uid) ? `urn:uuid:${uid}` : uid;
    const message = `${describe(property)} gives way to ${quote(value)}, the UID that the joined contact keeps`;
    const { entry = copies[0], source } = sources.get(referenceKeyOf(property)) ?? {};
    diagnostics.push(diagnosticAt(entry, { code: "superseded-value", message }, source ?? property));
    if (present.has(identityOf(property, value))) return [];
    present.add(identityOf(property, value));
    return withValue(property, { type: property.type, value });
  });
  const changed = makeWritable(withOriginsOf([card], new VCard(card.version, properties)), (finding, index) => {
    diagnostics.push(diagnosticAt(copies[0], finding, properties[index]));
  });
  return { ...outcome, card: changed, diagnostics };
}

/** For each UID that the given cards name, a line that names it. */
function referencesIn(copies: readonly BookEntry[]) {
  return new Map(
    copies.flatMap((entry) => {
      const references = entry.card.properties.filter(isReference);
      return references.map((source) => [referenceKeyOf(source), { entry, source }] as const);
    }),
  );
}
