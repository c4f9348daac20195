// The object types of RFC 9553 and their members, with what RFC 9555 and RFC 9610 add.

import { rfc, type Citation } from "../../../diagnostics/index.js";
import { keywordsOf } from "../../../model/index.js";
import type { JsonValue } from "../json/value.js";
import { syntaxes, type Syntax } from "./syntaxes.js";

export type Shape =
  | { is: "string"; syntax?: Syntax }
  | { is: "enum"; values: readonly string[] }
  | { is: "integer"; min: number; max: number }
  | { is: "boolean" }
  | { is: "set"; values?: readonly string[] }
  | { is: "list"; of: Shape }
  | { is: "map"; keys?: Shape; of: Shape }
  | { is: "object"; type: TypeName }
  // A PartialDate or a Timestamp; a string or an array of them; an object or an array that is checked elsewhere.
  | { is: "date" | "strings" | "any object" | "any array" };

export type Member = Shape & {
  isMandatory?: true;
  default?: JsonValue;
  /** Where that is not the section of its object type. */
  spec?: Citation;
};

export interface ObjectType {
  section: string;
  members: Readonly<Record<string, Member>>;
}

const string: Shape = { is: "string" };
const stringOf = (syntax: Syntax): Shape => ({ is: "string", syntax });
const oneOf = (...values: string[]): Shape => ({ is: "enum", values });
const setOf = (...values: string[]): Shape => ({ is: "set", values });
const integer = (min: number, max = Number.MAX_SAFE_INTEGER): Shape => ({ is: "integer", min, max });
const object = (type: TypeName): Shape => ({ is: "object", type });
const listOf = (type: TypeName): Shape => ({ is: "list", of: object(type) });
const id = stringOf(syntaxes.id);
const byId = (type: TypeName): Shape => ({ is: "map", keys: id, of: object(type) });
const mandatory = (shape: Member): Member => ({ ...shape, isMandatory: true });
const at = (section: string, shape: Member, document = 9553): Member => ({ ...shape, spec: rfc(document, section) });

const uri = stringOf(syntaxes.uri);
const language = stringOf(syntaxes.language);
const utcDateTime = at("1.4.5", stringOf(syntaxes.utcDateTime));
const contexts = at("1.5.1", setOf("private", "work"));
const label = at("1.5.2", string);
const pref = at("1.5.3", integer(1, 100));
const usage = { contexts, pref, label };
const resource = {
  uri: at("1.4.4", mandatory(uri)),
  mediaType: at("1.4.4", stringOf(syntaxes.mediaType)),
  ...usage,
};

/** What Name and Address share. */
const composed = {
  full: string,
  isOrdered: { is: "boolean", default: false },
  defaultSeparator: string,
  phoneticScript: at("1.5.4", stringOf(syntaxes.script)),
  phoneticSystem: at("1.5.4", oneOf("ipa", "jyut", "piny")),
} satisfies ObjectType["members"];

const component = (kind: Shape) => ({ kind: mandatory(kind), value: mandatory(string), phonetic: string });
const nameKind = oneOf("title", "given", "given2", "surname", "surname2", "credential", "generation", "separator");
const addressKind = oneOf(
  ...["room", "apartment", "floor", "building", "number", "name", "block", "subdistrict", "district", "locality"],
  ...["region", "postcode", "country", "direction", "landmark", "postOfficeBox", "separator"],
);

export const cardKinds = ["individual", "group", "org", "location", "device", "application"];
export const grammaticalGenders = [...keywordsOf("4.0", "gramgender_value")];
export const relations = [...keywordsOf("4.0", "related_type_value")];
export const vCardParams: Shape = { is: "map", keys: stringOf(syntaxes.vCardName), of: { is: "strings" } };

const type = (section: string, members: ObjectType["members"]): ObjectType => ({
  section,
  members: {
    ...members,
    vCardParams: at("2.15.2", vCardParams, 9555),
    vCardName: at("2.15.3", stringOf(syntaxes.vCardName), 9555),
  },
});

export type TypeName =
  | ("Card" | "Relation" | "Name" | "NameComponent" | "Nickname" | "Organization" | "OrgUnit" | "SpeakToAs")
  | ("Pronouns" | "Title" | "EmailAddress" | "OnlineService" | "Phone" | "LanguagePref" | "Calendar" | "Address")
  | ("SchedulingAddress" | "AddressComponent" | "CryptoKey" | "Directory" | "Link" | "Media" | "Anniversary")
  | ("PartialDate" | "Timestamp" | "Note" | "Author" | "PersonalInfo");

export const objectTypes: Readonly<Record<TypeName, ObjectType>> = {
  Card: type("2", {
    version: at("2.1.2", string),
    created: utcDateTime,
    kind: at("2.1.4", oneOf(...cardKinds)),
    language: at("2.1.5", language),
    members: at("2.1.6", { is: "set" }),
    prodId: at("2.1.7", stringOf(syntaxes.filled)),
    relatedTo: at("2.1.8", { is: "map", of: object("Relation") }),
    uid: at("2.1.9", string),
    updated: utcDateTime,
    name: at("2.2.1", object("Name")),
    nicknames: at("2.2.2", byId("Nickname")),
    organizations: at("2.2.3", byId("Organization")),
    speakToAs: at("2.2.4", object("SpeakToAs")),
    titles: at("2.2.5", byId("Title")),
    emails: at("2.3.1", byId("EmailAddress")),
    onlineServices: at("2.3.2", byId("OnlineService")),
    phones: at("2.3.3", byId("Phone")),
    preferredLanguages: at("2.3.4", byId("LanguagePref")),
    calendars: at("2.4.1", byId("Calendar")),
    schedulingAddresses: at("2.4.2", byId("SchedulingAddress")),
    addresses: at("2.5.1", byId("Address")),
    cryptoKeys: at("2.6.1", byId("CryptoKey")),
    directories: at("2.6.2", byId("Directory")),
    links: at("2.6.3", byId("Link")),
    media: at("2.6.4", byId("Media")),
    localizations: at("2.7.1", { is: "map", keys: language, of: { is: "any object" } }),
    anniversaries: at("2.8.1", byId("Anniversary")),
    keywords: at("2.8.2", { is: "set" }),
    notes: at("2.8.3", byId("Note")),
    personalInfo: at("2.8.4", byId("PersonalInfo")),
    vCardProps: at("2.15.1", { is: "any array" }, 9555),
    id: at("3", id, 9610),
    addressBookIds: at("3", { is: "set" }, 9610),
  }),
  Relation: type("2.1.8", { relation: setOf(...relations) }),
  Name: type("2.2.1.1", {
    components: listOf("NameComponent"),
    sortAs: { is: "map", keys: nameKind, of: string },
    ...composed,
  }),
  NameComponent: type("2.2.1.2", component(nameKind)),
  Nickname: type("2.2.2", { name: mandatory(string), contexts, pref }),
  Organization: type("2.2.3", { name: string, units: listOf("OrgUnit"), sortAs: string, contexts }),
  OrgUnit: type("2.2.3", { name: mandatory(string), sortAs: string }),
  SpeakToAs: type("2.2.4", { grammaticalGender: oneOf(...grammaticalGenders), pronouns: byId("Pronouns") }),
  Pronouns: type("2.2.4", { pronouns: mandatory(string), contexts, pref }),
  Title: type("2.2.5", {
    name: mandatory(string),
    kind: { ...oneOf("title", "role"), default: "title" },
    organizationId: id,
  }),
  EmailAddress: type("2.3.1", { address: mandatory(stringOf(syntaxes.email)), ...usage }),
  OnlineService: type("2.3.2", { service: string, uri, user: string, ...usage }),
  Phone: type("2.3.3", {
    number: mandatory(string),
    features: setOf("mobile", "voice", "text", "video", "main-number", "textphone", "fax", "pager"),
    ...usage,
  }),
  LanguagePref: type("2.3.4", { language: mandatory(language), contexts, pref }),
  Calendar: type("2.4.1", { ...resource, kind: mandatory(oneOf("calendar", "freeBusy")) }),
  SchedulingAddress: type("2.4.2", { uri: mandatory(uri), ...usage }),
  Address: type("2.5.1.1", {
    components: listOf("AddressComponent"),
    countryCode: stringOf(syntaxes.countryCode),
    coordinates: stringOf(syntaxes.coordinates),
    timeZone: stringOf(syntaxes.timeZone),
    contexts: setOf("private", "work", "billing", "delivery"),
    pref,
    ...composed,
  }),
  AddressComponent: type("2.5.1.2", component(addressKind)),
  CryptoKey: type("2.6.1", { ...resource, kind: string }),
  Directory: type("2.6.2", { ...resource, kind: mandatory(oneOf("directory", "entry")), listAs: integer(1) }),
  Link: type("2.6.3", { ...resource, kind: oneOf("contact") }),
  // JMAP gives a blobId in the place of a uri, so a rule asks for one of the two.
  Media: type("2.6.4", {
    ...resource,
    uri: at("1.4.4", uri),
    kind: mandatory(oneOf("photo", "sound", "logo")),
    blobId: at("3", id, 9610),
  }),
  Anniversary: type("2.8.1", {
    kind: mandatory(oneOf("birth", "death", "wedding")),
    date: mandatory({ is: "date" }),
    place: object("Address"),
  }),
  PartialDate: type("2.8.1", {
    year: integer(0),
    month: integer(1, 12),
    day: integer(1, 31),
    calendarScale: stringOf(syntaxes.calendar),
  }),
  Timestamp: type("2.8.1", { utc: mandatory(utcDateTime) }),
  Note: type("2.8.3", { note: mandatory(string), created: utcDateTime, author: object("Author") }),
  Author: type("2.8.3", { name: string, uri }),
  PersonalInfo: type("2.8.4", {
    kind: mandatory(oneOf("expertise", "hobby", "interest")),
    value: mandatory(string),
    level: oneOf("high", "medium", "low"),
    listAs: integer(1),
    label,
  }),
};

/** The words of vCard, and of the drafts before the RFC, that are written for an enumerated value. */
export const formerWords: ReadonlyMap<string, string> = new Map(
  Object.entries({
    home: "private",
    cell: "mobile",
    prefix: "title",
    middle: "given2",
    suffix: "credential",
    street: "name",
    birthday: "birth",
  }),
);
