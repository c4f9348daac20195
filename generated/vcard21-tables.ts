// Generated from grammar/ by `npm run generate`. Do not edit.
import type { Tables } from "./table-types.js";

export type vcard21Property =
  | "FN"
  | "N"
  | "PHOTO"
  | "BDAY"
  | "ADR"
  | "LABEL"
  | "TEL"
  | "EMAIL"
  | "MAILER"
  | "TZ"
  | "GEO"
  | "TITLE"
  | "ROLE"
  | "LOGO"
  | "AGENT"
  | "ORG"
  | "NOTE"
  | "REV"
  | "SOUND"
  | "URL"
  | "UID"
  | "KEY";

export type vcard21Production =
  "value" | "nameparts" | "iso_moment" | "addressparts" | "iso_offset" | "value_for_GEO" | "orgparts" | "URI";

export const vcard21Tables: Tables = {
  properties: {
    FN: {
      spec: { document: "vCard 2.1", section: "2.2.1" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    N: {
      spec: { document: "vCard 2.1", section: "2.2.2" },
      values: { text: "nameparts" },
      hasParamRule: true,
      params: {},
    },
    PHOTO: {
      spec: { document: "vCard 2.1", section: "2.2.3" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    BDAY: {
      spec: { document: "vCard 2.1", section: "2.2.4" },
      values: { "date-time": "iso_moment" },
      hasParamRule: true,
      params: {},
    },
    ADR: {
      spec: { document: "vCard 2.1", section: "2.3.1" },
      values: { text: "addressparts" },
      hasParamRule: true,
      params: {},
    },
    LABEL: {
      spec: { document: "vCard 2.1", section: "2.3.2" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    TEL: {
      spec: { document: "vCard 2.1", section: "2.4.1" },
      values: { text: "value" },
      hasParamRule: true,
      params: { type: null },
    },
    EMAIL: {
      spec: { document: "vCard 2.1", section: "2.4.2" },
      values: { text: "value" },
      hasParamRule: true,
      params: { type: null },
    },
    MAILER: {
      spec: { document: "vCard 2.1", section: "2.4.3" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    TZ: {
      spec: { document: "vCard 2.1", section: "2.4.5" },
      values: { "utc-offset": "iso_offset" },
      hasParamRule: true,
      params: {},
    },
    GEO: {
      spec: { document: "vCard 2.1", section: "2.4.6" },
      values: { float: "value_for_GEO" },
      hasParamRule: true,
      params: {},
    },
    TITLE: {
      spec: { document: "vCard 2.1", section: "2.5.1" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    ROLE: {
      spec: { document: "vCard 2.1", section: "2.5.2" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    LOGO: {
      spec: { document: "vCard 2.1", section: "2.5.3" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    AGENT: {
      spec: { document: "vCard 2.1", section: "2.5.4" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    ORG: {
      spec: { document: "vCard 2.1", section: "2.5.5" },
      values: { text: "orgparts" },
      hasParamRule: true,
      params: {},
    },
    NOTE: {
      spec: { document: "vCard 2.1", section: "2.6.1" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    REV: {
      spec: { document: "vCard 2.1", section: "2.6.2" },
      values: { "date-time": "iso_moment" },
      hasParamRule: true,
      params: {},
    },
    SOUND: {
      spec: { document: "vCard 2.1", section: "2.6.3" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    URL: { spec: { document: "vCard 2.1", section: "2.6.4" }, values: { uri: "URI" }, hasParamRule: true, params: {} },
    UID: {
      spec: { document: "vCard 2.1", section: "2.6.5" },
      values: { text: "value" },
      hasParamRule: true,
      params: {},
    },
    VERSION: {
      spec: { document: "vCard 2.1", section: "2.6.6" },
      values: { text: "value_for_VERSION" },
      hasParamRule: true,
      params: {},
    },
    KEY: {
      spec: { document: "vCard 2.1", section: "2.7.1" },
      values: { text: "value" },
      hasParamRule: true,
      params: { type: null },
    },
  },
  parameters: {},
  keywords: {
    knowntype: [
      "dom",
      "intl",
      "postal",
      "parcel",
      "home",
      "work",
      "pref",
      "voice",
      "fax",
      "msg",
      "cell",
      "pager",
      "bbs",
      "modem",
      "car",
      "isdn",
      "video",
      "aol",
      "applelink",
      "attmail",
      "cis",
      "eworld",
      "internet",
      "ibmmail",
      "mcimail",
      "powershare",
      "prodigy",
      "tlx",
      "x400",
      "gif",
      "cgm",
      "wmf",
      "bmp",
      "met",
      "pmb",
      "dib",
      "pict",
      "tiff",
      "pdf",
      "ps",
      "jpeg",
      "qtime",
      "mpeg2",
      "mpeg",
      "avi",
      "wave",
      "aiff",
      "pcm",
      "x509",
      "pgp",
    ],
  },
};
