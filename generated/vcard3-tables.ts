// Generated from grammar/ by `npm run generate`. Do not edit.
import type { Tables } from "./table-types.js";

export type vcard3Property =
  | "NAME"
  | "PROFILE"
  | "SOURCE"
  | "FN"
  | "N"
  | "NICKNAME"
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
  | "CATEGORIES"
  | "NOTE"
  | "PRODID"
  | "REV"
  | "SORT-STRING"
  | "SOUND"
  | "UID"
  | "URL"
  | "CLASS"
  | "KEY"
  | "FBURL"
  | "CALADRURI"
  | "CALURI"
  | "CAPURI"
  | "IMPP";

export type vcard3Production =
  | "text_value"
  | "value_for_PROFILE"
  | "URI"
  | "n_value"
  | "text_values"
  | "binary_value"
  | "date_value"
  | "date_time_value"
  | "adr_value"
  | "phone_number_value"
  | "utc_offset_value"
  | "value_for_GEO"
  | "agent_inline_value"
  | "org_value"
  | "value_for_CLASS";

export const vcard3Tables: Tables = {
  properties: {
    NAME: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_NAME",
      params: {},
      open: false,
    },
    PROFILE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "value_for_PROFILE" },
      paramRule: "param_for_PROFILE",
      params: {},
      open: false,
    },
    SOURCE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { uri: "URI" },
      paramRule: "param_for_SOURCE",
      params: {},
      open: false,
    },
    FN: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_FN",
      params: {},
      open: false,
    },
    N: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "n_value" },
      paramRule: "param_for_N",
      params: {},
      open: false,
    },
    NICKNAME: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_values" },
      paramRule: "param_for_NICKNAME",
      params: {},
      open: false,
    },
    PHOTO: {
      spec: { document: "RFC 2426", section: "4" },
      values: { binary: "binary_value", uri: "URI" },
      paramRule: "param_for_PHOTO",
      params: {},
      open: false,
    },
    BDAY: {
      spec: { document: "RFC 2426", section: "4" },
      values: { date: "date_value", "date-time": "date_time_value" },
      paramRule: "param_for_BDAY",
      params: {},
      open: false,
    },
    ADR: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "adr_value" },
      paramRule: "param_for_ADR",
      params: {},
      open: false,
    },
    LABEL: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_LABEL",
      params: {},
      open: false,
    },
    TEL: {
      spec: { document: "RFC 2426", section: "4" },
      values: { "phone-number": "phone_number_value" },
      paramRule: "param_for_TEL",
      params: { type: null },
      open: false,
    },
    EMAIL: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_EMAIL",
      params: { type: null },
      open: false,
    },
    MAILER: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_MAILER",
      params: {},
      open: false,
    },
    TZ: {
      spec: { document: "RFC 2426", section: "4" },
      values: { "utc-offset": "utc_offset_value", text: "text_value" },
      paramRule: "param_for_TZ",
      params: {},
      open: false,
    },
    GEO: {
      spec: { document: "RFC 2426", section: "4" },
      values: { float: "value_for_GEO" },
      paramRule: "param_for_GEO",
      params: {},
      open: false,
    },
    TITLE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_TITLE",
      params: {},
      open: false,
    },
    ROLE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_ROLE",
      params: {},
      open: false,
    },
    LOGO: {
      spec: { document: "RFC 2426", section: "4" },
      values: { binary: "binary_value", uri: "URI" },
      paramRule: "param_for_LOGO",
      params: {},
      open: false,
    },
    AGENT: {
      spec: { document: "RFC 2426", section: "4" },
      values: { vcard: "agent_inline_value", uri: "URI", text: "text_value" },
      paramRule: "param_for_AGENT",
      params: {},
      open: false,
    },
    ORG: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "org_value" },
      paramRule: "param_for_ORG",
      params: {},
      open: false,
    },
    CATEGORIES: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_values" },
      paramRule: "param_for_CATEGORIES",
      params: {},
      open: false,
    },
    NOTE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_NOTE",
      params: {},
      open: false,
    },
    PRODID: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_PRODID",
      params: {},
      open: false,
    },
    REV: {
      spec: { document: "RFC 2426", section: "4" },
      values: { "date-time": "date_time_value", date: "date_value" },
      paramRule: "param_for_REV",
      params: {},
      open: false,
    },
    "SORT-STRING": {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_SORT_STRING",
      params: {},
      open: false,
    },
    SOUND: {
      spec: { document: "RFC 2426", section: "4" },
      values: { binary: "binary_value", uri: "URI" },
      paramRule: "param_for_SOUND",
      params: {},
      open: false,
    },
    UID: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_UID",
      params: {},
      open: false,
    },
    URL: {
      spec: { document: "RFC 2426", section: "4" },
      values: { uri: "URI" },
      paramRule: "param_for_URL",
      params: {},
      open: false,
    },
    VERSION: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      paramRule: "param_for_VERSION",
      params: {},
      open: false,
    },
    CLASS: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "value_for_CLASS" },
      paramRule: "param_for_CLASS",
      params: {},
      open: false,
    },
    KEY: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value", binary: "binary_value" },
      paramRule: "param_for_KEY",
      params: { type: null },
      open: false,
    },
    FBURL: {
      spec: { document: "RFC 2739", section: "2.3.1" },
      values: { uri: "URI" },
      paramRule: "param_for_FBURL",
      params: {},
      open: false,
    },
    CALADRURI: {
      spec: { document: "RFC 2739", section: "2.3.2" },
      values: { uri: "URI" },
      paramRule: "param_for_CALADRURI",
      params: {},
      open: false,
    },
    CALURI: {
      spec: { document: "RFC 2739", section: "2.3.4" },
      values: { uri: "URI" },
      paramRule: "param_for_CALURI",
      params: {},
      open: false,
    },
    CAPURI: {
      spec: { document: "RFC 2739", section: "2.3.3" },
      values: { uri: "URI" },
      paramRule: "param_for_CAPURI",
      params: {},
      open: false,
    },
    IMPP: {
      spec: { document: "RFC 4770", section: "3" },
      values: { uri: "URI" },
      paramRule: "param_for_IMPP",
      params: { type: null },
      open: false,
    },
  },
  parameters: {
    encoding: { rule: "encodingparm", spec: { document: "RFC 2425", section: "5.8.3" } },
    value: { rule: "valuetypeparm", spec: { document: "RFC 2425", section: "5.8.3" } },
    language: { rule: "languageparm", spec: { document: "RFC 2425", section: "5.8.3" } },
    context: { rule: "contextparm", spec: { document: "RFC 2425", section: "5.8.3" } },
  },
  keywords: {},
};
