// The table of vendors' properties, each with the standard property that says the same.

import { eachProperty, markOf, withoutType, withParams, withType } from "../../convert/index.js";
import { keywordsOf, withValue, type Property } from "../../model/index.js";
import {
  isMomentType,
  plainSpelling,
  valueAsText,
  readLoosely,
  readMoment,
  readScalar,
  withoutOmittedYear,
  OMIT_YEAR,
} from "../../values/index.js";
import { CUSTOM, eventLabels, nicknameLabels, readRow, ROW, type Row } from "../vocabulary/android-rows.js";
import { OTHER_DATE } from "../vocabulary/dates.js";
import { labelOf, withLabel } from "../vocabulary/labels.js";
import { ANY_SERVICE, messengerNamed, messengers, uriOf, type Messenger } from "../vocabulary/messengers.js";
import { relationLabelled, relations } from "../vocabulary/relations.js";
import { asText, isSameWord, textOf } from "../vocabulary/text.js";

/** Takes a property and its text. Nothing if that cannot be read, and the property is to stay as it is. */
type Lift = (property: Property, text: string) => Property | Property[] | undefined;

function toDate(property: Property, text: string, label = labelOf(property)): Property | undefined {
  const read = readMoment(text.trim());
  if (!read) return undefined;
  const value = withoutOmittedYear(read, property.params);
  const isAnniversary = isSameWord(label, "Anniversary");
  const dated = withValue(withParams(property, { [OMIT_YEAR]: undefined }), { type: "date-and-or-time", value });
  return { ...withLabel(dated, isAnniversary ? undefined : label), name: isAnniversary ? "ANNIVERSARY" : OTHER_DATE };
}

const relatedTypes = keywordsOf("4.0", "related_type_value");

function toRelated(property: Property, name: string, label = labelOf(property)): Property {
  const related = asText(property, "RELATED", name);
  const relation = relationLabelled(label);
  const type = relation ? relation.type : relatedTypes.has(label?.toLowerCase() ?? "") ? label : undefined;
  const isSaidByType = relation ? relation.isExact : type !== undefined;
  const labelled = withLabel(related, isSaidByType ? undefined : (relation?.label ?? label));
  return type === undefined ? labelled : withType(labelled, type.toLowerCase());
}

function toImpp(property: Property, user: string, messenger: Messenger | undefined): Property {
  const isUri = !messenger && readScalar("uri", user) !== undefined;
  const value = isUri ? user : uriOf(messenger?.scheme ?? ANY_SERVICE, user.trim());
  const impp = withValue({ ...property, name: "IMPP" }, { type: "uri", value });
  return withParams(impp, { "service-type": property.params["service-type"] ?? messenger?.service });
}

const toNickname = (property: Property, value: string[]) =>
  withValue({ ...property, name: "NICKNAME" }, { type: "text-list", value });

function labelIn({ type, label }: Row, labels: readonly (string | undefined)[]): string | undefined {
  return (type === CUSTOM ? undefined : labels[type]) ?? (label || undefined);
}

const relationLabels = [undefined, ...relations.toSorted((a, b) => a.android - b.android).map(({ label }) => label)];

const fromRow: Lift = (property) => {
  const row = readRow(property);
  if (!row?.value) return undefined;
  switch (row.kind) {
    case "nickname":
      return withLabel(toNickname(property, [row.value]), labelIn(row, nicknameLabels));
    case "relation":
      return toRelated(property, row.value, labelIn(row, relationLabels));
    case "contact_event": {
      const date = toDate(property, row.value, labelIn(row, eventLabels));
      return date && eventLabels[row.type] === "Birthday" ? { ...withLabel(date, undefined), name: "BDAY" } : date;
    }
    default:
      return undefined;
  }
};

/** Apple marks the first date and the first relation as preferred, which their order says too. */
const unranked = (property: Property) => withParams(property, { pref: undefined });

const anniversary: Lift = (property, text) => toDate(property, text, "Anniversary");
const anyMessenger: Lift = (property, user) => toImpp(property, user, messengerNamed(property.params["service-type"]));
const blog: Lift = (property, text) => withLabel(asText(property, "URL", text), "Blog");

const kindIf =
  (word: string, kind: string): Lift =>
  (property, text) =>
    isSameWord(text.trim(), word) ? asText(property, "KIND", kind) : undefined;

const lifts = new Map<string, Lift>([
  [ROW, fromRow],
  ["X-ABDATE", (property, text) => toDate(unranked(property), text)],
  ["X-ABRELATEDNAMES", (property, text) => toRelated(unranked(property), text)],
  ["X-ABSHOWAS", kindIf("COMPANY", "org")],
  ["X-ANNIVERSARY", anniversary],
  ["X-EVOLUTION-ANNIVERSARY", anniversary],
  ["X-EVOLUTION-BLOG-URL", blog],
  ["X-EVOLUTION-LIST", kindIf("TRUE", "group")],
  ["X-KADDRESSBOOK-BLOGFEED", blog],
  ["X-KADDRESSBOOK-X-ANNIVERSARY", anniversary],
  ["X-KADDRESSBOOK-X-IMADDRESS", anyMessenger],
  ["X-KADDRESSBOOK-X-PROFESSION", (property, text) => asText(property, "ROLE", text)],
  ["X-MS-ANNIVERSARY", anniversary],
  ["X-MS-IMADDRESS", anyMessenger],
  ["X-MS-TEL", (property, text) => asText(property, "TEL", text)],
  ["X-NICKNAME", (property, text) => toNickname(property, itemsIn(property) ?? [text])],
]);

function itemsIn({ type, value }: Property): string[] | undefined {
  const list = type === "unknown" ? readLoosely("text-list", value, "4.0") : undefined;
  return list?.type === "text-list" ? list.value : undefined;
}

for (const { label, names = [] } of relations) {
  // Outlook marks these with TYPE=N, for "name".
  for (const name of names) lifts.set(name, (property, text) => toRelated(withoutType(property, "n"), text, label));
}

for (const messenger of messengers) {
  // KDE puts a private character between several accounts.
  const lift: Lift = (property, text) => text.split("\uE000").map((user) => toImpp(property, user, messenger));
  for (const name of [messenger.android ?? [], messenger.google ?? [], messenger.others ?? []].flat())
    lifts.set(name, lift);
}

export const isVendorName = (name: string) => lifts.has(name);

export const liftProperties = eachProperty((property) => {
  const lift = markOf(property) === undefined ? lifts.get(property.name) : undefined;
  if (property.name === "IMPP") return withServiceNamed(property);
  if (!lift) return property;
  const text = isMomentType(property.type) ? valueAsText(property, plainSpelling) : textOf(property);
  return (text?.trim() ? lift(property, text) : undefined) ?? property;
});

/** Gives a service in the table one spelling. Nextcloud names it in TYPE. */
function withServiceNamed(impp: Property): Property {
  const { type: types = [], "service-type": own } = impp.params;
  const type = own === undefined ? types.find((one) => messengerNamed(one)) : undefined;
  const service = messengerNamed(own ?? type)?.service;
  return service === undefined ? impp : withParams(withoutType(impp, type ?? ""), { "service-type": service });
}
