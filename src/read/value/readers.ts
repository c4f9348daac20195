// Pairs each version's productions for values with their lowerings. A production that a property uses and that has
// none here is a type error, and so fails the build.

import { vcard21, vcard3, vcard4 } from "../../../generated/parsers.js";
import type { Production } from "../../../generated/runtime.js";
import type { vcard21Production } from "../../../generated/vcard21-tables.js";
import type { vcard3Production } from "../../../generated/vcard3-tables.js";
import type { vcard4Production } from "../../../generated/vcard4-tables.js";
import {
  asAddress,
  asBinary,
  asBoolean,
  asFloats,
  asGender,
  asIntegers,
  asLanguageTag,
  asMoment,
  asMoments,
  asName,
  asOffset,
  asPidMap,
  asText,
  asTextList,
  asTexts,
  asUnknown,
  asUri,
  asVerbatimText,
  toAddress,
  toGeoUri,
  toName,
  toTextList,
  unescapeSemicolons,
  unescapeText,
  type Lower,
  type MomentType,
  type Version,
} from "../../values/index.js";
import { traitsOf } from "../traits.js";
import { describeRefusal, type ValueKind } from "./faults.js";
import { valueReader, type ValueReader } from "./value-reader.js";

export interface ValueReaders {
  /** For the productions that the tables of properties name. */
  byProduction: Readonly<Partial<Record<string, ValueReader>>>;
  /** For extension properties, by their VALUE. */
  byValueType: ReadonlyMap<string, ValueReader>;
  /** For one text. */
  text: ValueReader;
  /** For a value whose type is not known. */
  unknown: ValueReader;
  /** For the values that ENCODING names, where the version has that. */
  base64?: ValueReader;
  quotedPrintable?: ValueReader;
}

function readerIn(version: Version) {
  return <Node>(production: Production<Node>, kind: ValueKind, lower: Lower<Node>) =>
    valueReader(production, lower, (failure, text, start, end) =>
      describeRefusal({ kind, rule: production.name, traits: traitsOf[version], text, start, end, failure }),
    );
}

/** RFC 9554 adds components after those of RFC 6350. */
function withAdded({ old, added }: { old: string[][]; added: string[][] | null }): string[][] {
  return added ? old.concat(added) : old;
}

const reader4 = readerIn("4.0");

const productions4 = {
  text: reader4(vcard4.text, "text", asText),
  text_list: reader4(vcard4.text_list, "text", asTextList),
  ORG_value: reader4(vcard4.ORG_value, "text", asTextList),
  N_value: reader4(vcard4.N_value, "N", (node) => asName(withAdded(node))),
  ADR_value: reader4(vcard4.ADR_value, "ADR", (node) => asAddress(withAdded(node))),
  GENDER_value: reader4(vcard4.GENDER_value, "gender", asGender),
  CLIENTPIDMAP_value: reader4(vcard4.CLIENTPIDMAP_value, "pid-map", asPidMap),
  date_and_or_time: reader4(vcard4.date_and_or_time, "date", asMoment("date-and-or-time")),
  date: reader4(vcard4.date, "date", asMoment("date")),
  time: reader4(vcard4.time, "time", asMoment("time")),
  date_time: reader4(vcard4.date_time, "date", asMoment("date-time")),
  timestamp: reader4(vcard4.timestamp, "timestamp", asMoment("timestamp")),
  URI: reader4(vcard4.URI, "uri", (raw) => asUri(unescapeText(raw))),
  Language_Tag: reader4(vcard4.Language_Tag, "language", asLanguageTag),
  utc_offset: reader4(vcard4.utc_offset, "offset", asOffset()),
  KIND_value: reader4(vcard4.KIND_value, "keyword", asVerbatimText),
  gramgender_value: reader4(vcard4.gramgender_value, "keyword", asVerbatimText),
};

export const readers4 = {
  byProduction: productions4 satisfies Record<vcard4Production, ValueReader>,
  byValueType: new Map([
    ["text", reader4(vcard4.text_list, "text", asTexts)],
    ["uri", productions4.URI],
    ["date", reader4(vcard4.date_list, "date", asMoments("date"))],
    ["time", reader4(vcard4.time_list, "time", asMoments("time"))],
    ["date-time", reader4(vcard4.date_time_list, "date", asMoments("date-time"))],
    ["date-and-or-time", reader4(vcard4.date_and_or_time_list, "date", asMoments("date-and-or-time"))],
    ["timestamp", reader4(vcard4.timestamp_list, "timestamp", asMoments("timestamp"))],
    ["boolean", reader4(vcard4.boolean, "boolean", asBoolean)],
    ["integer", reader4(vcard4.integer_list, "integer", asIntegers(true))],
    ["float", reader4(vcard4.float_list, "float", asFloats)],
    ["utc-offset", productions4.utc_offset],
    ["language-tag", productions4.Language_Tag],
  ]),
  text: productions4.text,
  unknown: reader4(vcard4.unknown_value, "text", asUnknown),
} satisfies ValueReaders;

/** For one date or time, where `byValueType` would take a list. */
export function momentReader(type: MomentType): ValueReader {
  return productions4[type === "date-time" ? "date_time" : type === "date-and-or-time" ? "date_and_or_time" : type];
}

const reader3 = readerIn("3.0");
const text3 = reader3(vcard3.text_value, "text", asText);

const productions3 = {
  text_value: text3,
  phone_number_value: text3,
  agent_inline_value: reader3(vcard3.agent_inline_value, "text", asText),
  text_values: reader3(vcard3.text_values, "text", asTextList),
  org_value: reader3(vcard3.org_value, "text", asTextList),
  n_value: reader3(vcard3.n_value, "N", asName),
  adr_value: reader3(vcard3.adr_value, "ADR", asAddress),
  value_for_GEO: reader3(vcard3.value_for_GEO, "geo", toGeoUri),
  date_value: reader3(vcard3.date_value, "date", asMoment("date")),
  date_time_value: reader3(vcard3.date_time_value, "date", asMoment("date-time")),
  date_or_date_time: reader3(vcard3.date_or_date_time, "date", asMoment("date-and-or-time")),
  URI: reader3(vcard3.URI, "uri", asUri),
  binary_value: reader3(vcard3.binary_value, "base64", asBinary),
  utc_offset_value: reader3(vcard3.utc_offset_value, "offset", asOffset()),
  value_for_CLASS: reader3(vcard3.value_for_CLASS, "keyword", asVerbatimText),
  value_for_PROFILE: reader3(vcard3.value_for_PROFILE, "keyword", asVerbatimText),
};

export const readers3 = {
  byProduction: productions3 satisfies Record<vcard3Production, ValueReader>,
  byValueType: new Map([
    ["text", reader3(vcard3.text_values, "text", asTexts)],
    ["phone-number", text3],
    ["uri", productions3.URI],
    ["binary", productions3.binary_value],
    ["date", reader3(vcard3.date_list, "date", asMoments("date"))],
    ["time", reader3(vcard3.time_list, "time", asMoments("time"))],
    ["date-time", reader3(vcard3.date_time_list, "date", asMoments("date-time"))],
    ["boolean", reader3(vcard3.boolean, "boolean", asBoolean)],
    ["integer", reader3(vcard3.integer_list, "integer", asIntegers(false))],
    ["float", reader3(vcard3.float_list, "float", asFloats)],
    ["utc-offset", productions3.utc_offset_value],
  ]),
  text: text3,
  unknown: reader3(vcard3.value, "text", asUnknown),
  base64: productions3.binary_value,
} satisfies ValueReaders;

const reader21 = readerIn("2.1");
const components21 = (raws: string[]) => raws.map((raw) => [unescapeSemicolons(raw)]);

const productions21 = {
  value: reader21(vcard21.value, "text", asVerbatimText),
  orgparts: reader21(vcard21.orgparts, "text", (raws) => toTextList(raws.map(unescapeSemicolons))),
  nameparts: reader21(vcard21.nameparts, "N", (raws) => ({ type: "name", value: toName(components21(raws)) })),
  addressparts: reader21(vcard21.addressparts, "ADR", (raws) => ({
    type: "address",
    value: toAddress(components21(raws)),
  })),
  value_for_GEO: reader21(vcard21.value_for_GEO, "geo", toGeoUri),
  iso_moment: reader21(vcard21.iso_moment, "date", asMoment("date-and-or-time")),
  iso_offset: reader21(vcard21.iso_offset, "offset", asOffset(24)),
  URI: reader21(vcard21.URI, "uri", asUri),
};

export const readers21 = {
  byProduction: productions21 satisfies Record<vcard21Production, ValueReader>,
  byValueType: new Map([["uri", productions21.URI]]),
  text: productions21.value,
  unknown: reader21(vcard21.value, "text", asUnknown),
  base64: reader21(vcard21.base64, "base64", asBinary),
  quotedPrintable: reader21(vcard21.quoted_printable, "quoted-printable", asUnknown),
} satisfies ValueReaders;
