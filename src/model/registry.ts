// What the ABNF cannot say of each property: the shape of its value in the model, and its
// cardinality. Its versions, parameters and VALUE types come from the grammars: see syntax.ts.

import type { vcard21Property } from "../../generated/vcard21-tables.js";
import type { vcard3Property } from "../../generated/vcard3-tables.js";
import type { vcard4Property } from "../../generated/vcard4-tables.js";
import type { ValueType } from "../values/index.js";

export interface Registration {
  /** The types that its value can have in any version. The first is the usual one. */
  readonly types: readonly [ValueType, ...ValueType[]];
  /** Whether a 4.0 card may have at most one. */
  readonly single?: true;
}

const text = { types: ["text"] } as const;
const textOrUri = { types: ["text", "uri"] } as const;
const uri = { types: ["uri", "text"] } as const;
const media = { types: ["uri", "binary", "text"] } as const;
const list = { types: ["text-list"] } as const;
const date = { types: ["date-and-or-time", "text"] } as const;
const timestamp = { types: ["timestamp", "text"] } as const;
const language = { types: ["language-tag", "text"] } as const;

/** A property that is in a grammar and not here is a type error, and so fails the build. */
const registry = {
  // RFC 6350
  SOURCE: uri,
  KIND: { ...text, single: true },
  XML: text,
  FN: text,
  N: { types: ["name"], single: true },
  NICKNAME: list,
  PHOTO: media,
  BDAY: { ...date, single: true },
  ANNIVERSARY: { ...date, single: true },
  GENDER: { types: ["gender"], single: true },
  ADR: { types: ["address"] },
  TEL: textOrUri,
  EMAIL: text,
  IMPP: uri,
  LANG: language,
  TZ: { types: ["text", "uri", "utc-offset"] },
  GEO: uri,
  TITLE: text,
  ROLE: text,
  LOGO: media,
  ORG: list,
  MEMBER: uri,
  RELATED: uri,
  CATEGORIES: list,
  NOTE: textOrUri,
  PRODID: { ...text, single: true },
  REV: { ...timestamp, single: true },
  SOUND: media,
  UID: { ...uri, single: true },
  CLIENTPIDMAP: { types: ["pid-map", "text"] },
  URL: uri,
  KEY: media,
  FBURL: uri,
  CALADRURI: uri,
  CALURI: uri,
  // RFC 6474
  BIRTHPLACE: { ...textOrUri, single: true },
  DEATHPLACE: { ...textOrUri, single: true },
  DEATHDATE: { ...date, single: true },
  // RFC 6715
  EXPERTISE: text,
  HOBBY: text,
  INTEREST: text,
  "ORG-DIRECTORY": uri,
  // RFC 8605
  "CONTACT-URI": uri,
  // RFC 9554
  CREATED: { ...timestamp, single: true },
  GRAMGENDER: text,
  LANGUAGE: { ...language, single: true },
  PRONOUNS: text,
  SOCIALPROFILE: uri,
  // Only before 4.0
  AGENT: { types: ["vcard", "uri", "text"] },
  CAPURI: uri,
  CLASS: text,
  LABEL: textOrUri,
  MAILER: text,
  NAME: text,
  PROFILE: text,
  "SORT-STRING": text,
} as const satisfies Record<vcard21Property | vcard3Property | vcard4Property, Registration>;

/** The registered properties, by name. */
export type Registry = typeof registry;

export const registeredProperties: ReadonlyMap<string, Registration> = new Map(Object.entries(registry));

/** RFC 9555 registers these, but their values are JSON and are kept as written. */
export const opaqueProperties: ReadonlySet<string> = new Set(["JSPROP"]);

/** Whether a name is BEGIN, END or VERSION, which are not among a card's properties in the model. */
export function isDelimiterName(name: string): boolean {
  return name === "BEGIN" || name === "END" || name === "VERSION";
}

/** Whether a name, in any case, is set aside for private use. */
export function isExtensionName(name: string): boolean {
  return /^(?:X|VND)-/i.test(name);
}
