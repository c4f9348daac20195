// The table of properties (RFC 9555 §2.4 to §2.13). CATEGORIES and MEMBER, which become the keys of sets, follow it.

import { addTo } from "../../../model/index.js";
import { cardKinds, grammaticalGenders } from "../check/schema.js";
import { syntaxes } from "../check/syntaxes.js";
import type { JsonObject, Path } from "../json/value.js";
import * as components from "./components.js";
import type { Mapping, ParamRule, ValueRule } from "./mapping.js";
import * as params from "./params.js";
import * as values from "./values.js";

type Row = Omit<Mapping, "name">;

/** Members of the Card, or of an object that a Card has one of. */
const member = (value: ValueRule, ...home: string[]): Row => ({ home, value, params: [] });

/** An entry of a map of Ids. */
function entry(map: string, value: ValueRule, rules: ParamRule[], more: Partial<Row> = {}): Row {
  return { home: [map], keys: "id", value, params: rules, ...more };
}

const usage = [params.contexts, params.pref];
const hasLabel = true;

function resource(map: string, more: Partial<Row> = {}): Row {
  return entry(map, values.uri("uri"), [...usage, params.mediaType], { hasLabel, ...more });
}

const anniversary = (kind: string) => entry("anniversaries", values.date, [params.calendarScale], { kind });

function personalInfo(kind: string, level: ParamRule): Row {
  return entry("personalInfo", values.text("value"), [level, params.listAs], { kind, hasLabel });
}

/** An Address must have one of these. */
export const shownOfAddresses = ["components", "full", "countryCode", "coordinates", "timeZone"];

/** An Address that has nothing to show but this member. */
const hasOnly = (name: string) => (address: JsonObject) =>
  shownOfAddresses.every((one) => Boolean(address[one]) === (one === name));

const always = () => true;

/** Where several have one home, the first that claims an entry is its property. */
const table: Record<string, Row> = {
  KIND: member(values.keyword("kind", cardKinds)),
  UID: member(values.uriOrText("uid")),
  PRODID: member(values.text("prodId", syntaxes.filled)),
  CREATED: member(values.timestamp("created")),
  REV: member(values.timestamp("updated")),
  LANGUAGE: member(values.languageTag("language")),
  FN: member(values.fullName, "name"),
  N: member(components.name, "name"),
  GRAMGENDER: member(values.keyword("grammaticalGender", grammaticalGenders), "speakToAs"),
  PRONOUNS: entry("pronouns", values.text("pronouns"), usage, { home: ["speakToAs", "pronouns"] }),
  NICKNAME: entry("nicknames", values.nickname, usage),
  ORG: entry("organizations", values.organization, [params.contexts]),
  ROLE: entry("titles", values.text("name"), [], { kind: "role" }),
  TITLE: entry("titles", values.text("name"), [], { kind: "title", claims: always }),
  EMAIL: entry("emails", values.text("address", syntaxes.email), usage, { hasLabel }),
  TEL: entry("phones", values.uriOrText("number"), [...usage, params.features], { hasLabel }),
  SOCIALPROFILE: entry("onlineServices", values.profile, [...usage, ...params.ofServices], { hasLabel }),
  IMPP: entry("onlineServices", values.uri("uri"), [...usage, ...params.ofServices], { hasLabel }),
  LANG: entry("preferredLanguages", values.languageTag("language"), usage),
  GEO: entry("addresses", values.uri("coordinates", syntaxes.coordinates), usage, { claims: hasOnly("coordinates") }),
  TZ: entry("addresses", values.timeZone, usage, { claims: hasOnly("timeZone") }),
  ADR: entry("addresses", components.address, [params.addressContexts, params.pref, ...params.ofAddresses]),
  BDAY: anniversary("birth"),
  DEATHDATE: anniversary("death"),
  ANNIVERSARY: anniversary("wedding"),
  NOTE: entry("notes", values.text("note"), params.ofNotes),
  EXPERTISE: personalInfo("expertise", params.expertiseLevel),
  HOBBY: personalInfo("hobby", params.interestLevel),
  INTEREST: personalInfo("interest", params.interestLevel),
  RELATED: entry("relatedTo", values.relation, [params.relationTypes], { keys: "value" }),
  PHOTO: resource("media", { kind: "photo" }),
  LOGO: resource("media", { kind: "logo" }),
  SOUND: resource("media", { kind: "sound" }),
  "CONTACT-URI": resource("links", { kind: "contact" }),
  URL: resource("links"),
  KEY: resource("cryptoKeys"),
  CALURI: resource("calendars", { kind: "calendar" }),
  FBURL: resource("calendars", { kind: "freeBusy" }),
  CALADRURI: resource("schedulingAddresses", { params: usage }),
  SOURCE: resource("directories", { kind: "entry", params: [params.pref, params.mediaType, params.listAs] }),
  "ORG-DIRECTORY": resource("directories", { kind: "directory", params: [...usage, params.mediaType, params.listAs] }),
  // Their home is below the Anniversary of their date.
  BIRTHPLACE: member(values.place, "place"),
  DEATHPLACE: member(values.place, "place"),
};

export const mappings: ReadonlyMap<string, Mapping> = new Map(
  Object.entries(table).map(([name, row]) => [name, { name, ...row }]),
);

/** The property that gives the place of each date. */
export const placeNames: ReadonlyMap<string, string> = new Map([
  ["BDAY", "BIRTHPLACE"],
  ["DEATHDATE", "DEATHPLACE"],
]);

/** The set that the values of each become keys of. */
export const setNames: ReadonlyMap<string, string> = new Map([
  ["CATEGORIES", "keywords"],
  ["MEMBER", "members"],
]);

/** The mappings of the entries of each map. */
export const mappingsByMap = new Map<string, Mapping[]>();
for (const mapping of mappings.values()) if (mapping.keys) addTo(mappingsByMap, mapping.home.join("/"), mapping);

/** The mapping of an entry. `noted` is the name that it had in vCard, which decides where its kind does not. */
export function mappingOf(home: Path, object: JsonObject, noted?: string): Mapping | undefined {
  const rivals = mappingsByMap.get(home.join("/")) ?? [];
  const hasItsKind = ({ kind }: Mapping) => kind === undefined || kind === object.kind;
  const named = rivals.find((one) => one.name === noted?.toUpperCase() && one.kind === undefined && !one.claims);
  if (named && rivals.every(({ kind }) => kind === undefined)) return named;
  return rivals.find((one) => one.claims?.(object) ?? hasItsKind(one));
}

/** Whether an object's vCardParams are this property's. Those of a Name are N's if it has one, and the Card has none. */
export function holdsParams({ name, home }: Mapping, object: JsonObject): boolean {
  return home.length > 0 && (name === "FN" ? !object.components : true);
}

/** The forms of these are told apart by their LANGUAGE alone (RFC 9554 §3.2). */
export const needsNoAltid = (name: string) => name === "GRAMGENDER";

/** What can stand in several languages: not a member of the Card itself, a key or a date. */
export const isLocalizable = ({ home, keys, value }: Mapping) =>
  home.length > 0 && keys !== "value" && value !== values.date;
