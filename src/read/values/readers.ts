// The strict readers of each version: by the production that the property tables name, and, for
// extension properties, by VALUE.

import type { Production } from "../../../generated/runtime.js";
import { vcard21, vcard3, vcard4 } from "../../../generated/parsers.js";
import { decodeBase64 } from "../../model/base64.js";
import { toAddress, toName } from "../../model/components.js";
import { unescapeSemicolons, unescapeText } from "../../model/escapes.js";
import type { TypedValue, Version } from "../../model/values.js";
import { toGender, toGeoUri, toTextList } from "./loose.js";
import * as lower from "./strict.js";
import type { Lower, StrictReader } from "./strict.js";

export interface ValueReaders {
  byProduction(name: string): StrictReader;
  byValueType: ReadonlyMap<string, StrictReader>;
  unknown: StrictReader;
}

/** A production that has no reader of its own is one keyword, such as that of KIND. */
function readersOf<Name extends string>(
  version: Version,
  productions: Record<Name, Production<unknown>>,
  own: Partial<Record<NoInfer<Name>, StrictReader>>,
): ValueReaders["byProduction"] {
  const strict = lower.strictReadersFor(version);
  return (name) =>
    own[name as Name] ?? strict(productions[name as Name], "keyword", (word) => lower.asVerbatimText(String(word)));
}

const asBinary = (digits: string): TypedValue => ({ type: "binary", value: decodeBase64(digits) });
const asList = (raws: string[]) => toTextList(lower.unescapeAll(raws));

const strict4 = lower.strictReadersFor("4.0");
const joined = ({ old, added }: { old: string[][]; added: string[][] | null }) =>
  lower.unescapeComponents(added ? old.concat(added) : old);
const uri4 = strict4(vcard4.URI, "uri", (raw) => lower.asUri(unescapeText(raw)));
const language4 = strict4(vcard4.Language_Tag, "language", (value) => ({ type: "language-tag", value }));
const offset4 = strict4(vcard4.utc_offset, "offset", lower.asOffset());

const asPidMap: Lower<{ sourceId: string; uri: string }> = ({ sourceId, uri }, report, start) => {
  const number = Number(sourceId);
  if (number === 0)
    report(
      { code: "invalid-pid-map", message: "a source number must be 1 or more", rule: "CLIENTPIDMAP-value" },
      start,
      start + sourceId.length,
    );
  return Number.isSafeInteger(number)
    ? { type: "pid-map", value: { sourceId: number, uri: unescapeText(uri) } }
    : undefined;
};

export const readers4: ValueReaders = {
  byProduction: readersOf("4.0", vcard4, {
    text: strict4(vcard4.text, "text", lower.asText),
    text_list: strict4(vcard4.text_list, "text", asList),
    ORG_value: strict4(vcard4.ORG_value, "text", asList),
    N_value: strict4(vcard4.N_value, "N", (node) => ({ type: "name", value: toName(joined(node)) })),
    ADR_value: strict4(vcard4.ADR_value, "ADR", (node) => ({ type: "address", value: toAddress(joined(node)) })),
    GENDER_value: strict4(vcard4.GENDER_value, "gender", ({ sex, identity }) => ({
      type: "gender",
      value: toGender([sex, unescapeText(identity ?? "")]),
    })),
    CLIENTPIDMAP_value: strict4(vcard4.CLIENTPIDMAP_value, "pid-map", asPidMap),
    date_and_or_time: strict4(vcard4.date_and_or_time, "date", lower.asMoment("date-and-or-time")),
    date: strict4(vcard4.date, "date", lower.asMoment("date")),
    time: strict4(vcard4.time, "time", lower.asMoment("time")),
    date_time: strict4(vcard4.date_time, "date", lower.asMoment("date-time")),
    timestamp: strict4(vcard4.timestamp, "timestamp", lower.asMoment("timestamp")),
    URI: uri4,
    Language_Tag: language4,
    utc_offset: offset4,
  }),
  byValueType: new Map([
    ["text", strict4(vcard4.text_list, "text", lower.asTexts)],
    ["uri", uri4],
    ["date", strict4(vcard4.date_list, "date", lower.asMoments("date"))],
    ["time", strict4(vcard4.time_list, "time", lower.asMoments("time"))],
    ["date-time", strict4(vcard4.date_time_list, "date", lower.asMoments("date-time"))],
    ["date-and-or-time", strict4(vcard4.date_and_or_time_list, "date", lower.asMoments("date-and-or-time"))],
    ["timestamp", strict4(vcard4.timestamp_list, "timestamp", lower.asMoments("timestamp"))],
    ["boolean", strict4(vcard4.boolean, "boolean", lower.asBoolean)],
    ["integer", strict4(vcard4.integer_list, "integer", lower.asIntegers(true))],
    ["float", strict4(vcard4.float_list, "float", lower.asFloats)],
    ["utc-offset", offset4],
    ["language-tag", language4],
  ]),
  unknown: strict4(vcard4.unknown_value, "text", lower.asUnknown),
};

const strict3 = lower.strictReadersFor("3.0");
const text3 = strict3(vcard3.text_value, "text", lower.asText);
const uri3 = strict3(vcard3.URI, "uri", lower.asUri);
const binary3 = strict3(vcard3.binary_value, "base64", asBinary);
const offset3 = strict3(vcard3.utc_offset_value, "offset", lower.asOffset());

export const readers3: ValueReaders = {
  byProduction: readersOf("3.0", vcard3, {
    text_value: text3,
    phone_number_value: text3,
    agent_inline_value: strict3(vcard3.agent_inline_value, "text", lower.asText),
    text_values: strict3(vcard3.text_values, "text", asList),
    org_value: strict3(vcard3.org_value, "text", asList),
    n_value: strict3(vcard3.n_value, "N", (node) => ({ type: "name", value: toName(lower.unescapeComponents(node)) })),
    adr_value: strict3(vcard3.adr_value, "ADR", (node) => ({
      type: "address",
      value: toAddress(lower.unescapeComponents(node)),
    })),
    value_for_GEO: strict3(vcard3.value_for_GEO, "geo", toGeoUri),
    date_value: strict3(vcard3.date_value, "date", lower.asMoment("date")),
    date_time_value: strict3(vcard3.date_time_value, "date", lower.asMoment("date-time")),
    date_or_date_time: strict3(vcard3.date_or_date_time, "date", lower.asMoment("date-and-or-time")),
    URI: uri3,
    binary_value: binary3,
    utc_offset_value: offset3,
  }),
  byValueType: new Map([
    ["text", strict3(vcard3.text_values, "text", lower.asTexts)],
    ["phone-number", text3],
    ["uri", uri3],
    ["binary", binary3],
    ["date", strict3(vcard3.date_list, "date", lower.asMoments("date"))],
    ["time", strict3(vcard3.time_list, "time", lower.asMoments("time"))],
    ["date-time", strict3(vcard3.date_time_list, "date", lower.asMoments("date-time"))],
    ["boolean", strict3(vcard3.boolean, "boolean", lower.asBoolean)],
    ["integer", strict3(vcard3.integer_list, "integer", lower.asIntegers(false))],
    ["float", strict3(vcard3.float_list, "float", lower.asFloats)],
    ["utc-offset", offset3],
  ]),
  unknown: strict3(vcard3.value, "text", lower.asUnknown),
};

const strict21 = lower.strictReadersFor("2.1");
const uri21 = strict21(vcard21.URI, "uri", lower.asUri);
const fields21 = (raws: string[]) => raws.map((raw) => [unescapeSemicolons(raw)]);

export const readers21: ValueReaders = {
  byProduction: readersOf("2.1", vcard21, {
    value: strict21(vcard21.value, "text", lower.asVerbatimText),
    orgparts: strict21(vcard21.orgparts, "text", (raws) => toTextList(raws.map(unescapeSemicolons))),
    nameparts: strict21(vcard21.nameparts, "N", (raws) => ({ type: "name", value: toName(fields21(raws)) })),
    addressparts: strict21(vcard21.addressparts, "ADR", (raws) => ({
      type: "address",
      value: toAddress(fields21(raws)),
    })),
    value_for_GEO: strict21(vcard21.value_for_GEO, "geo", toGeoUri),
    iso_moment: strict21(vcard21.iso_moment, "date", lower.asMoment("date-and-or-time")),
    iso_offset: strict21(vcard21.iso_offset, "offset", lower.asOffset(24)),
    quoted_printable: strict21(vcard21.quoted_printable, "quoted-printable", lower.asUnknown),
    base64: strict21(vcard21.base64, "base64", asBinary),
    URI: uri21,
  }),
  byValueType: new Map([["uri", uri21]]),
  unknown: strict21(vcard21.value, "text", lower.asUnknown),
};
