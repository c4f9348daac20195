// Generated from grammar/ by `npm run generate`. Do not edit.
import type { Tables } from "./table-types.js";

export type vcard4Property =
  | "ADR"
  | "N"
  | "CREATED"
  | "GRAMGENDER"
  | "LANGUAGE"
  | "PRONOUNS"
  | "SOCIALPROFILE"
  | "SOURCE"
  | "KIND"
  | "XML"
  | "FN"
  | "NICKNAME"
  | "PHOTO"
  | "BDAY"
  | "ANNIVERSARY"
  | "GENDER"
  | "TEL"
  | "EMAIL"
  | "IMPP"
  | "LANG"
  | "TZ"
  | "GEO"
  | "TITLE"
  | "ROLE"
  | "LOGO"
  | "ORG"
  | "MEMBER"
  | "RELATED"
  | "CATEGORIES"
  | "NOTE"
  | "PRODID"
  | "REV"
  | "SOUND"
  | "UID"
  | "CLIENTPIDMAP"
  | "URL"
  | "KEY"
  | "FBURL"
  | "CALADRURI"
  | "CALURI"
  | "BIRTHPLACE"
  | "DEATHPLACE"
  | "DEATHDATE"
  | "EXPERTISE"
  | "HOBBY"
  | "INTEREST"
  | "ORG-DIRECTORY"
  | "CONTACT-URI";

export type vcard4Production =
  | "ADR_value"
  | "N_value"
  | "timestamp"
  | "gramgender_value"
  | "Language_Tag"
  | "text"
  | "URI"
  | "KIND_value"
  | "text_list"
  | "date_and_or_time"
  | "GENDER_value"
  | "utc_offset"
  | "ORG_value"
  | "CLIENTPIDMAP_value";

export const vcard4Tables: Tables = {
  properties: {
    ADR: {
      spec: { document: "RFC 9554", section: "2.1" },
      values: { text: "ADR_value" },
      hasParamRule: true,
      params: { label: null, language: null, geo: null, tz: null, altid: null, pid: null, pref: null, type: null },
    },
    N: {
      spec: { document: "RFC 9554", section: "2.2" },
      values: { text: "N_value" },
      hasParamRule: true,
      params: { "sort-as": null, language: null, altid: null },
    },
    CREATED: { spec: { document: "RFC 9554", section: "3.1" }, values: { timestamp: "timestamp" }, params: {} },
    GRAMGENDER: {
      spec: { document: "RFC 9554", section: "3.2" },
      values: { text: "gramgender_value" },
      params: { language: null },
    },
    LANGUAGE: {
      spec: { document: "RFC 9554", section: "3.3" },
      values: { "language-tag": "Language_Tag" },
      params: {},
    },
    PRONOUNS: {
      spec: { document: "RFC 9554", section: "3.4" },
      values: { text: "text" },
      params: { language: null, pref: null, type: null, altid: null },
    },
    SOCIALPROFILE: {
      spec: { document: "RFC 9554", section: "3.5" },
      values: { uri: "URI", text: "text" },
      params: { "service-type": null, username: null },
    },
    BEGIN: {
      spec: { document: "RFC 6350", section: "6.1.1" },
      values: { text: "BEGIN_value" },
      hasParamRule: true,
      params: {},
    },
    END: {
      spec: { document: "RFC 6350", section: "6.1.2" },
      values: { text: "END_value" },
      hasParamRule: true,
      params: {},
    },
    SOURCE: {
      spec: { document: "RFC 6350", section: "6.1.3" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, altid: null, mediatype: null },
    },
    KIND: {
      spec: { document: "RFC 6350", section: "6.1.4" },
      values: { text: "KIND_value" },
      hasParamRule: true,
      params: {},
    },
    XML: {
      spec: { document: "RFC 6350", section: "6.1.5" },
      values: { text: "text" },
      hasParamRule: true,
      params: { altid: null },
    },
    FN: {
      spec: { document: "RFC 6350", section: "6.2.1" },
      values: { text: "text" },
      hasParamRule: true,
      params: { type: null, language: null, altid: null, pid: null, pref: null },
    },
    NICKNAME: {
      spec: { document: "RFC 6350", section: "6.2.3" },
      values: { text: "text_list" },
      hasParamRule: true,
      params: { type: null, language: null, altid: null, pid: null, pref: null },
    },
    PHOTO: {
      spec: { document: "RFC 6350", section: "6.2.4" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { altid: null, type: null, mediatype: null, pref: null, pid: null },
    },
    BDAY: {
      spec: { document: "RFC 6350", section: "6.2.5" },
      values: { "date-and-or-time": "date_and_or_time", text: "text" },
      hasParamRule: true,
      params: { language: "text", altid: null, calscale: null },
    },
    ANNIVERSARY: {
      spec: { document: "RFC 6350", section: "6.2.6" },
      values: { "date-and-or-time": "date_and_or_time", text: "text" },
      hasParamRule: true,
      params: { language: "text", altid: null, calscale: null },
    },
    GENDER: {
      spec: { document: "RFC 6350", section: "6.2.7" },
      values: { text: "GENDER_value" },
      hasParamRule: true,
      params: {},
    },
    TEL: {
      spec: { document: "RFC 6350", section: "6.4.1" },
      values: { text: "text", uri: "URI" },
      hasParamRule: true,
      params: { mediatype: "uri", type: null, pid: null, pref: null, altid: null },
    },
    EMAIL: {
      spec: { document: "RFC 6350", section: "6.4.2" },
      values: { text: "text" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, altid: null },
    },
    IMPP: {
      spec: { document: "RFC 6350", section: "6.4.3" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    LANG: {
      spec: { document: "RFC 6350", section: "6.4.4" },
      values: { "language-tag": "Language_Tag" },
      hasParamRule: true,
      params: { pid: null, pref: null, altid: null, type: null },
    },
    TZ: {
      spec: { document: "RFC 6350", section: "6.5.1" },
      values: { text: "text", uri: "URI", "utc-offset": "utc_offset" },
      hasParamRule: true,
      params: { altid: null, pid: null, pref: null, type: null, mediatype: null },
    },
    GEO: {
      spec: { document: "RFC 6350", section: "6.5.2" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    TITLE: {
      spec: { document: "RFC 6350", section: "6.6.1" },
      values: { text: "text" },
      hasParamRule: true,
      params: { language: null, pid: null, pref: null, altid: null, type: null },
    },
    ROLE: {
      spec: { document: "RFC 6350", section: "6.6.2" },
      values: { text: "text" },
      hasParamRule: true,
      params: { language: null, pid: null, pref: null, type: null, altid: null },
    },
    LOGO: {
      spec: { document: "RFC 6350", section: "6.6.3" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { language: null, pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    ORG: {
      spec: { document: "RFC 6350", section: "6.6.4" },
      values: { text: "ORG_value" },
      hasParamRule: true,
      params: { "sort-as": null, language: null, pid: null, pref: null, altid: null, type: null },
    },
    MEMBER: {
      spec: { document: "RFC 6350", section: "6.6.5" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, altid: null, mediatype: null },
    },
    RELATED: {
      spec: { document: "RFC 6350", section: "6.6.6" },
      values: { uri: "URI", text: "text" },
      hasParamRule: true,
      params: { mediatype: "uri", language: "text", pid: null, pref: null, altid: null, type: null },
    },
    CATEGORIES: {
      spec: { document: "RFC 6350", section: "6.7.1" },
      values: { text: "text_list" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, altid: null },
    },
    NOTE: {
      spec: { document: "RFC 6350", section: "6.7.2" },
      values: { text: "text" },
      hasParamRule: true,
      params: { language: null, pid: null, pref: null, type: null, altid: null },
    },
    PRODID: {
      spec: { document: "RFC 6350", section: "6.7.3" },
      values: { text: "text" },
      hasParamRule: true,
      params: {},
    },
    REV: {
      spec: { document: "RFC 6350", section: "6.7.4" },
      values: { timestamp: "timestamp" },
      hasParamRule: true,
      params: {},
    },
    SOUND: {
      spec: { document: "RFC 6350", section: "6.7.5" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { language: null, pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    UID: {
      spec: { document: "RFC 6350", section: "6.7.6" },
      values: { uri: "URI", text: "text" },
      hasParamRule: true,
      params: {},
    },
    CLIENTPIDMAP: {
      spec: { document: "RFC 6350", section: "6.7.7" },
      values: { text: "CLIENTPIDMAP_value" },
      hasParamRule: true,
      params: {},
    },
    URL: {
      spec: { document: "RFC 6350", section: "6.7.8" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    VERSION: {
      spec: { document: "RFC 6350", section: "6.7.9" },
      values: { text: "VERSION_value" },
      hasParamRule: true,
      params: {},
    },
    KEY: {
      spec: { document: "RFC 6350", section: "6.8.1" },
      values: { uri: "URI", text: "text" },
      hasParamRule: true,
      params: { mediatype: "uri", altid: null, pid: null, pref: null, type: null },
    },
    FBURL: {
      spec: { document: "RFC 6350", section: "6.9.1" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    CALADRURI: {
      spec: { document: "RFC 6350", section: "6.9.2" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    CALURI: {
      spec: { document: "RFC 6350", section: "6.9.3" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pid: null, pref: null, type: null, mediatype: null, altid: null },
    },
    BIRTHPLACE: {
      spec: { document: "RFC 6474", section: "2.1" },
      values: { text: "text", uri: "URI" },
      hasParamRule: true,
      params: { altid: null, language: null },
    },
    DEATHPLACE: {
      spec: { document: "RFC 6474", section: "2.2" },
      values: { text: "text", uri: "URI" },
      hasParamRule: true,
      params: { altid: null, language: null },
    },
    DEATHDATE: {
      spec: { document: "RFC 6474", section: "2.3" },
      values: { "date-and-or-time": "date_and_or_time", text: "text" },
      hasParamRule: true,
      params: { calscale: "date-and-or-time", language: "text", altid: null },
    },
    EXPERTISE: {
      spec: { document: "RFC 6715", section: "2.1" },
      values: { text: "text" },
      hasParamRule: true,
      params: { level: null, index: null, language: null, pref: null, altid: null, type: null },
    },
    HOBBY: {
      spec: { document: "RFC 6715", section: "2.2" },
      values: { text: "text" },
      hasParamRule: true,
      params: { level: null, index: null, language: null, pref: null, altid: null, type: null },
    },
    INTEREST: {
      spec: { document: "RFC 6715", section: "2.3" },
      values: { text: "text" },
      hasParamRule: true,
      params: { level: null, index: null, language: null, pref: null, altid: null, type: null },
    },
    "ORG-DIRECTORY": {
      spec: { document: "RFC 6715", section: "2.4" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pref: null, index: null, language: null, pid: null, altid: null, type: null },
    },
    "CONTACT-URI": {
      spec: { document: "RFC 8605", section: "2.1" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { pref: null },
    },
  },
  parameters: {
    author: { rule: "author-param", spec: { document: "RFC 9554", section: "4.1" } },
    "author-name": { rule: "author-name-param", spec: { document: "RFC 9554", section: "4.2" } },
    created: { rule: "created-param", spec: { document: "RFC 9554", section: "4.3" } },
    derived: { rule: "derived-param", spec: { document: "RFC 9554", section: "4.4" } },
    label: { rule: "label-param", spec: { document: "RFC 9554", section: "4.5" } },
    phonetic: { rule: "phonetic-param", spec: { document: "RFC 9554", section: "4.6" } },
    "prop-id": { rule: "prop-id-param", spec: { document: "RFC 9554", section: "4.7" } },
    script: { rule: "script-param", spec: { document: "RFC 9554", section: "4.8" } },
    "service-type": { rule: "service-type-param", spec: { document: "RFC 9554", section: "4.9" } },
    username: { rule: "username-param", spec: { document: "RFC 9554", section: "4.10" } },
    altid: { rule: "altid-param", spec: { document: "RFC 6350", section: "5.4" } },
    mediatype: { rule: "mediatype-param", spec: { document: "RFC 6350", section: "5.7" } },
    index: { rule: "INDEX-param", spec: { document: "RFC 6715", section: "3.1" } },
    level: { rule: "LEVEL-param", spec: { document: "RFC 6715", section: "3.2" } },
    cc: { rule: "CC-param", spec: { document: "RFC 8605", section: "3.1" } },
    language: { rule: "language-param", spec: { document: "RFC 6350", section: "5.1" } },
    value: { rule: "value-param", spec: { document: "RFC 6350", section: "5.2" } },
    pref: { rule: "pref-param", spec: { document: "RFC 6350", section: "5.3" } },
    pid: { rule: "pid-param", spec: { document: "RFC 6350", section: "5.5" } },
    type: { rule: "type-param", spec: { document: "RFC 6350", section: "5.6" } },
    geo: { rule: "geo-parameter", spec: { document: "RFC 6350", section: "5.10" } },
    tz: { rule: "tz-parameter", spec: { document: "RFC 6350", section: "5.11" } },
    "sort-as": { rule: "sort-as-param", spec: { document: "RFC 6350", section: "5.9" } },
    calscale: { rule: "calscale-param", spec: { document: "RFC 6350", section: "5.8" } },
  },
  keywords: {
    KIND_value: ["application", "device", "individual", "group", "org", "location"],
    gramgender_value: ["animate", "common", "feminine", "inanimate", "masculine", "neuter"],
    phonetic_value: ["ipa", "piny", "jyut", "script"],
    calscale_value: ["gregorian"],
    value_type: [
      "text",
      "uri",
      "date-time",
      "date-and-or-time",
      "date",
      "timestamp",
      "time",
      "boolean",
      "integer",
      "float",
      "utc-offset",
      "language-tag",
    ],
    type_param_tel: ["main-number", "textphone", "text", "voice", "fax", "cell", "video", "pager"],
    related_type_value: [
      "contact",
      "acquaintance",
      "friend",
      "met",
      "co-worker",
      "colleague",
      "co-resident",
      "neighbor",
      "child",
      "parent",
      "sibling",
      "spouse",
      "kin",
      "muse",
      "crush",
      "date",
      "sweetheart",
      "me",
      "agent",
      "emergency",
    ],
    type_param_adr: ["billing", "delivery"],
  },
};
