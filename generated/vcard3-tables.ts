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
      hasParamRule: true,
      params: {},
    },
    PROFILE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "value_for_PROFILE" },
      hasParamRule: true,
      params: {},
    },
    SOURCE: { spec: { document: "RFC 2426", section: "4" }, values: { uri: "URI" }, hasParamRule: true, params: {} },
    FN: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    N: { spec: { document: "RFC 2426", section: "4" }, values: { text: "n_value" }, hasParamRule: true, params: {} },
    NICKNAME: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_values" },
      hasParamRule: true,
      params: {},
    },
    PHOTO: {
      spec: { document: "RFC 2426", section: "4" },
      values: { binary: "binary_value", uri: "URI" },
      hasParamRule: true,
      params: {},
    },
    BDAY: {
      spec: { document: "RFC 2426", section: "4" },
      values: { date: "date_value", "date-time": "date_time_value" },
      hasParamRule: true,
      params: {},
    },
    ADR: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "adr_value" },
      hasParamRule: true,
      params: {},
    },
    LABEL: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    TEL: {
      spec: { document: "RFC 2426", section: "4" },
      values: { "phone-number": "phone_number_value" },
      hasParamRule: true,
      params: { type: null },
    },
    EMAIL: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: { type: null },
    },
    MAILER: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    TZ: {
      spec: { document: "RFC 2426", section: "4" },
      values: { "utc-offset": "utc_offset_value", text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    GEO: {
      spec: { document: "RFC 2426", section: "4" },
      values: { float: "value_for_GEO" },
      hasParamRule: true,
      params: {},
    },
    TITLE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    ROLE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    LOGO: {
      spec: { document: "RFC 2426", section: "4" },
      values: { binary: "binary_value", uri: "URI" },
      hasParamRule: true,
      params: {},
    },
    AGENT: {
      spec: { document: "RFC 2426", section: "4" },
      values: { vcard: "agent_inline_value", uri: "URI", text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    ORG: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "org_value" },
      hasParamRule: true,
      params: {},
    },
    CATEGORIES: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_values" },
      hasParamRule: true,
      params: {},
    },
    NOTE: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    PRODID: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    REV: {
      spec: { document: "RFC 2426", section: "4" },
      values: { "date-time": "date_time_value", date: "date_value" },
      hasParamRule: true,
      params: {},
    },
    "SORT-STRING": {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    SOUND: {
      spec: { document: "RFC 2426", section: "4" },
      values: { binary: "binary_value", uri: "URI" },
      hasParamRule: true,
      params: {},
    },
    UID: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    URL: { spec: { document: "RFC 2426", section: "4" }, values: { uri: "URI" }, hasParamRule: true, params: {} },
    VERSION: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value" },
      hasParamRule: true,
      params: {},
    },
    CLASS: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "value_for_CLASS" },
      hasParamRule: true,
      params: {},
    },
    KEY: {
      spec: { document: "RFC 2426", section: "4" },
      values: { text: "text_value", binary: "binary_value" },
      hasParamRule: true,
      params: { type: null },
    },
    FBURL: { spec: { document: "RFC 2739", section: "2.3.1" }, values: { uri: "URI" }, hasParamRule: true, params: {} },
    CALADRURI: {
      spec: { document: "RFC 2739", section: "2.3.2" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: {},
    },
    CALURI: {
      spec: { document: "RFC 2739", section: "2.3.4" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: {},
    },
    CAPURI: {
      spec: { document: "RFC 2739", section: "2.3.3" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: {},
    },
    IMPP: {
      spec: { document: "RFC 4770", section: "3" },
      values: { uri: "URI" },
      hasParamRule: true,
      params: { type: null },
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
