// The rules for parameters (RFC 9555 §2.3). ALTID, LANGUAGE, PHONETIC, PROP-ID and the group tie properties together,
// and are dealt with where the Card is put together.

import { conformsIn4 } from "../../../read/index.js";
import { formatMoment, readIsoMoment } from "../../../values/index.js";
import { relations } from "../check/schema.js";
import { syntaxes, type Syntax } from "../check/syntaxes.js";
import { asObject, asText, keysOf, makeObjectAt, valueAt, type JsonValue, type Path } from "../json/value.js";
import { fromUtcDateTime, toUtcDateTime, zonesByOffset } from "./dates.js";
import type { ParamRule } from "./mapping.js";

/** Either way, nothing means that the other format has no place for the value. */
interface Codec {
  read(text: string): JsonValue | undefined;
  write(value: JsonValue): string | undefined;
}

/** A parameter that is one member, at a path below its object. */
function param(name: string, path: Path, codec: Codec): ParamRule {
  return {
    name,
    read(values, object) {
      const value = values.length === 1 ? codec.read(values.join()) : undefined;
      if (value === undefined) return values;
      makeObjectAt(object, path.slice(0, -1))[path.at(-1) ?? ""] = value;
      return [];
    },
    write(object) {
      const value = valueAt(object, path);
      const text = value === undefined ? undefined : codec.write(value);
      return text !== undefined && conformsIn4(name, text) ? [text] : [];
    },
  };
}

const string = (syntax: Syntax = syntaxes.filled): Codec => ({
  read: (text) => (syntax.accepts(text) ? text : undefined),
  write: (value) => (value === "" ? undefined : asText(value)),
});

const integer: Codec = {
  read: (text) => (Number.isSafeInteger(Number(text)) ? Number(text) : undefined),
  write: (value) => (typeof value === "number" ? String(value) : undefined),
};

/** From vCard's words, in any case, to JSContact's. */
function words(table: Record<string, string>): Codec {
  const pairs = Object.entries(table);
  return {
    read: (text) => pairs.find(([word]) => word === text.toLowerCase())?.[1],
    write: (value) => pairs.find(([, word]) => word === value)?.[0],
  };
}

const same = (...list: string[]) => Object.fromEntries(list.map((word) => [word, word]));

/** The values of TYPE that become the keys of a set. */
function types(member: string, table: Record<string, string>): ParamRule {
  const codec = words(table);
  return {
    name: "type",
    read: (values, object) =>
      values.filter((type) => {
        const key = asText(codec.read(type));
        if (key !== undefined) makeObjectAt(object, [member])[key] = true;
        return key === undefined;
      }),
    write: (object) => keysOf(object[member]).flatMap((key) => codec.write(key) ?? []),
  };
}

const homeAndWork = { home: "private", work: "work" };

export const contexts = types("contexts", homeAndWork);
export const addressContexts = types("contexts", { ...homeAndWork, ...same("billing", "delivery") });
const standardFeatures = types("features", {
  cell: "mobile",
  ...same("fax", "main-number", "pager", "text", "textphone", "video", "voice"),
});

/** Apple's TYPE=MAIN is the feature main-number too. It stays among the leftovers, and comes back in its place. */
export const isMain = (type: string) => type.toLowerCase() === "main";

export const features: ParamRule = {
  name: "type",
  read: (values, object) => standardFeatures.read(values.some(isMain) ? [...values, "main-number"] : values, object),
  write: (object, rest) =>
    standardFeatures.write(object, rest).filter((type) => type !== "main-number" || !rest.get("type")?.some(isMain)),
};

export const relationTypes = types("relation", same(...relations));

export const pref = param("pref", ["pref"], integer);
export const listAs = param("index", ["listAs"], integer);
export const mediaType = param("mediatype", ["mediaType"], string(syntaxes.mediaType));
export const expertiseLevel = param("level", ["level"], words({ beginner: "low", average: "medium", expert: "high" }));
export const interestLevel = param("level", ["level"], words(same("low", "medium", "high")));

export const ofNotes = [
  param("author", ["author", "uri"], string(syntaxes.uri)),
  param("author-name", ["author", "name"], string()),
  param("created", ["created"], {
    read: (text) => toUtcDateTime(readIsoMoment(text)),
    write: (value) => formatMoment(fromUtcDateTime(value) ?? {}, false),
  }),
];

export const ofAddresses = [
  param("label", ["full"], string()),
  param("cc", ["countryCode"], string(syntaxes.countryCode)),
  param("geo", ["coordinates"], string(syntaxes.coordinates)),
  param("tz", ["timeZone"], {
    ...string(),
    read: (text) => string(syntaxes.timeZone).read(text) ?? zonesByOffset.get(offsetIn(text)),
  }),
];

function offsetIn(text: string): number {
  return (/^[+-]/.test(text) ? readIsoMoment(`T00${text}`)?.utcOffset : undefined) ?? NaN;
}

const calendar = param("calscale", ["date", "calendarScale"], {
  ...string(),
  read: (text) => string(syntaxes.calendar).read(text.toLowerCase()),
});

/** A Timestamp has no calendar. */
export const calendarScale: ParamRule = {
  ...calendar,
  read: (values, object) => (asObject(object.date).utc ? values : calendar.read(values, object)),
};

const service = param("service-type", ["service"], string());
const user = param("username", ["user"], string());

/** RFC 9554 §3.5: a user's name that is the value itself takes no USERNAME, and needs a SERVICE-TYPE, if an empty one. */
export const ofServices: ParamRule[] = [
  { ...user, write: (object, rest) => (object.uri === undefined ? [] : user.write(object, rest)) },
  {
    ...service,
    read: (values, object) => (object.uri === undefined && values.join() === "" ? [] : service.read(values, object)),
    write: (object, rest) => (object.uri === undefined ? [asText(object.service) ?? ""] : service.write(object, rest)),
  },
];

/** SORT-AS, from a key for each component. A lone key with a comma would be read as two, so an empty one follows it. */
export function sortAsParam(keys: string[]): string[] {
  return keys.slice(0, Math.max(keys.findLastIndex(Boolean) + 1, keys[0]?.includes(",") ? 2 : 0));
}
