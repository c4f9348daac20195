// Reads a value that the strict grammar has refused or does not define, as its writer most plainly meant it.

import { tolerant, vcard3, vcard4 } from "../../generated/parsers.js";
import { decodeBase64 } from "./base64.js";
import { toAddress, toName } from "./components.js";
import { unescapeSemicolons, unescapeText } from "./escapes.js";
import { formatMoment } from "./format-moment.js";
import { replaceEach } from "./long-text.js";
import { ignoreFindings, toGender, toGeoUri, toTextList } from "./lowering.js";
import { readIsoMoment, toMoment, toOffset } from "./moments.js";
import {
  addressComponents,
  isMomentType,
  momentParts,
  nameComponents,
  type DateAndOrTime,
  type TypedValue,
  type ValueType,
  type Version,
} from "./types.js";

/** Undoes a transfer encoding, once the value is cut into its components. */
export type Decode = (raw: string) => string;

const asIs: Decode = (raw) => raw;

/** N, ADR, GENDER and the text lists always get their shape. Anything else that cannot be read becomes text. */
export function readLoosely(type: ValueType, raw: string, version: Version, decode = asIs): TypedValue {
  switch (type) {
    case "name":
      return { type, value: toName(withSurplusInLast(toComponents(raw, version, decode), nameComponents.length)) };
    case "address":
      return {
        type,
        value: toAddress(withSurplusInLast(toComponents(raw, version, decode), addressComponents.length)),
      };
    case "gender":
      return { type, value: toGender(toFields(raw, version, decode)) };
    case "text-list":
      return toTextList(
        version === "2.1" ? toLegacyItems(raw, decode) : toItems(tolerant.list.parse(raw) ?? [raw], decode),
      );
    case "unknown":
      return { type, value: decode(raw) };
    default: {
      const text = decode(version === "2.1" ? raw : unescapeText(raw));
      return (type === "text" ? undefined : readScalar(type, text.trim())) ?? { type: "text", value: text };
    }
  }
}

function toItems(raws: string[], decode: Decode): string[] {
  return raws.map((raw) => decode(unescapeText(raw)));
}

function toLegacyItems(raw: string, decode: Decode): string[] {
  return (tolerant.legacy_list.parse(raw) ?? [raw]).map((item) => decode(replaceEach(item, /\\,/g, ",")));
}

function toFields(raw: string, version: Version, decode: Decode): string[] {
  if (version !== "2.1") return toItems(tolerant.fields.parse(raw) ?? [raw], decode);
  return (tolerant.legacy_fields.parse(raw) ?? [raw]).map((field) => decode(unescapeSemicolons(field)));
}

function toComponents(raw: string, version: Version, decode: Decode): string[][] {
  if (version === "2.1") return toFields(raw, version, decode).map((field) => [field]);
  return (tolerant.components.parse(raw) ?? [[raw]]).map((list) => toItems(list, decode));
}

/** ORG is a text list too, but its parts stand between semicolons. */
export function readOrganisation(raw: string, version: Version, decode = asIs): TypedValue {
  return toTextList(toFields(raw, version, decode));
}

export function readScalar(type: ValueType, text: string): TypedValue | undefined {
  if (isMomentType(type)) {
    const value = readMoment(type === "time" ? `T${text}` : text);
    return value && { type, value };
  }
  switch (type) {
    case "uri":
      return vcard3.URI.parse(text) ? { type, value: text } : undefined;
    case "language-tag": {
      const tag = replaceEach(text, /_/g, "-");
      return vcard4.Language_Tag.parse(tag) ? { type, value: tag } : undefined;
    }
    case "utc-offset": {
      const node = tolerant.utc_offset.parse(text);
      const value = text.toUpperCase() === "Z" ? 0 : node && toOffset(node, ignoreFindings);
      return value === undefined ? undefined : { type, value };
    }
    case "pid-map": {
      const node = vcard4.CLIENTPIDMAP_value.parse(text);
      return node && Number.isSafeInteger(Number(node.sourceId))
        ? { type, value: { sourceId: Number(node.sourceId), uri: node.uri } }
        : undefined;
    }
    case "binary": {
      const digits = tolerant.base64.parse(text);
      return digits === undefined ? undefined : { type, value: decodeBase64(digits) };
    }
    default:
      return undefined;
  }
}

/** GEO in the spelling of any version. */
export function readPosition(text: string): TypedValue | undefined {
  const node = tolerant.position.parse(text);
  return node && toGeoUri(node);
}

export function readMoment(text: string): DateAndOrTime | undefined {
  const moment = readIsoMoment(text);
  if (moment) return moment;
  const [only, other] = readingsOfYearLast(text);
  return other ? undefined : only;
}

/** The dates that `03/09/1984` can be, with the day first or the month first. */
export function readingsOfYearLast(text: string): DateAndOrTime[] {
  const node = tolerant.year_last_date.parse(text);
  if (!node) return [];
  const { year, first, second } = node;
  const orders = [{ year, day: first, month: second }];
  if (first.value !== second.value) orders.push({ year, day: second, month: first });
  return orders.flatMap((order) => toMoment(order, ignoreFindings) ?? []);
}

function withSurplusInLast(parts: string[][], count: number): string[][] {
  if (parts.length <= count) return parts;
  const last: string[] = [];
  for (const items of parts.slice(count - 1)) for (const item of items) if (item) last.push(item);
  return [...parts.slice(0, count - 1), last];
}

/** Whether its parts exist and leave no gap, so that it is read back as it is. */
export function isWholeMoment(moment: DateAndOrTime, written = formatMoment(moment, true)): boolean {
  const again = readMoment(written);
  return again !== undefined && momentParts.every((part) => again[part] === moment[part]);
}
