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
      paramRule: "param_for_FN",
      params: {},
      open: false,
    },
    N: {
      spec: { document: "vCard 2.1", section: "2.2.2" },
      values: { text: "nameparts" },
      paramRule: "param_for_N",
      params: {},
      open: false,
    },
    PHOTO: {
      spec: { document: "vCard 2.1", section: "2.2.3" },
      values: { text: "value" },
      paramRule: "param_for_PHOTO",
      params: {},
      open: false,
    },
    BDAY: {
      spec: { document: "vCard 2.1", section: "2.2.4" },
      values: { "date-time": "iso_moment" },
      paramRule: "param_for_BDAY",
      params: {},
      open: false,
    },
    ADR: {
      spec: { document: "vCard 2.1", section: "2.3.1" },
      values: { text: "addressparts" },
      paramRule: "param_for_ADR",
      params: {},
      open: false,
    },
    LABEL: {
      spec: { document: "vCard 2.1", section: "2.3.2" },
      values: { text: "value" },
      paramRule: "param_for_LABEL",
      params: {},
      open: false,
    },
    TEL: {
      spec: { document: "vCard 2.1", section: "2.4.1" },
      values: { text: "value" },
      paramRule: "param_for_TEL",
      params: { type: null },
      open: false,
    },
    EMAIL: {
      spec: { document: "vCard 2.1", section: "2.4.2" },
      values: { text: "value" },
      paramRule: "param_for_EMAIL",
      params: { type: null },
      open: false,
    },
    MAILER: {
      spec: { document: "vCard 2.1", section: "2.4.3" },
      values: { text: "value" },
      paramRule: "param_for_MAILER",
      params: {},
      open: false,
    },
    TZ: {
      spec: { document: "vCard 2.1", section: "2.4.5" },
      values: { "utc-offset": "iso_offset" },
      paramRule: "param_for_TZ",
      params: {},
      open: false,
    },
    GEO: {
      spec: { document: "vCard 2.1", section: "2.4.6" },
      values: { float: "value_for_GEO" },
      paramRule: "param_for_GEO",
      params: {},
      open: false,
    },
    TITLE: {
      spec: { document: "vCard 2.1", section: "2.5.1" },
      values: { text: "value" },
      paramRule: "param_for_TITLE",
      params: {},
      open: false,
    },
    ROLE: {
      spec: { document: "vCard 2.1", section: "2.5.2" },
      values: { text: "value" },
      paramRule: "param_for_ROLE",
      params: {},
      open: false,
    },
    LOGO: {
      spec: { document: "vCard 2.1", section: "2.5.3" },
      values: { text: "value" },
      paramRule: "param_for_LOGO",
      params: {},
      open: false,
    },
    AGENT: {
      spec: { document: "vCard 2.1", section: "2.5.4" },
      values: { text: "value" },
      paramRule: "param_for_AGENT",
      params: {},
      open: false,
    },
    ORG: {
      spec: { document: "vCard 2.1", section: "2.5.5" },
      values: { text: "orgparts" },
      paramRule: "param_for_ORG",
      params: {},
      open: false,
    },
    NOTE: {
      spec: { document: "vCard 2.1", section: "2.6.1" },
      values: { text: "value" },
      paramRule: "param_for_NOTE",
      params: {},
      open: false,
    },
    REV: {
      spec: { document: "vCard 2.1", section: "2.6.2" },
      values: { "date-time": "iso_moment" },
      paramRule: "param_for_REV",
      params: {},
      open: false,
    },
    SOUND: {
      spec: { document: "vCard 2.1", section: "2.6.3" },
      values: { text: "value" },
      paramRule: "param_for_SOUND",
      params: {},
      open: false,
    },
    URL: {
      spec: { document: "vCard 2.1", section: "2.6.4" },
      values: { uri: "URI" },
      paramRule: "param_for_URL",
      params: {},
      open: false,
    },
    UID: {
      spec: { document: "vCard 2.1", section: "2.6.5" },
      values: { text: "value" },
      paramRule: "param_for_UID",
      params: {},
      open: false,
    },
    VERSION: {
      spec: { document: "vCard 2.1", section: "2.6.6" },
      values: { text: "value_for_VERSION" },
      paramRule: "param_for_VERSION",
      params: {},
      open: false,
    },
    KEY: {
      spec: { document: "vCard 2.1", section: "2.7.1" },
      values: { text: "value" },
      paramRule: "param_for_KEY",
      params: { type: null },
      open: false,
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
