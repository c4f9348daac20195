// The rules for values (RFC 9555 §2.2), but for those of N and ADR.

import type { Property } from "../../../model/index.js";
import type { TypedValue } from "../../../values/index.js";
import { isUri, syntaxes, type Syntax } from "../check/syntaxes.js";
import { asObject, asObjects, asText, objectOf } from "../json/value.js";
import { fromDate, fromUtcDateTime, toDate, toUtcDateTime, zonesByOffset } from "./dates.js";
import type { ValueRule } from "./mapping.js";
import { sortAsParam } from "./params.js";

type Typing = (value: string, noted: string | undefined) => TypedValue;

const asPlainText: Typing = (value) => ({ type: "text", value });
const asUri: Typing = (value) => ({ type: isUri(value) ? "uri" : "text", value });
const asUriOrText: Typing = (value, noted) => (noted === "text" ? asPlainText : asUri)(value, noted);

/** A string that is one member. `toMember` gives nothing for one that JSContact does not take. */
function single(member: string, typing: Typing, toMember: (text: string, property: Property) => string | undefined) {
  const takesEmpty = toMember("", { name: "", params: {}, type: "text", value: "" }) !== undefined;
  return {
    members: [member],
    read(property) {
      const text = typeof property.value === "string" ? toMember(property.value, property) : undefined;
      return text === undefined ? undefined : { [member]: text };
    },
    write(object, { valueType }) {
      const text = asText(object[member]);
      return text === undefined || (text === "" && !takesEmpty) ? undefined : typing(text, valueType);
    },
  } satisfies ValueRule;
}

const only = (syntax: Syntax | undefined) => (text: string) => (!syntax || syntax.accepts(text) ? text : undefined);

export const text = (member: string, syntax?: Syntax): ValueRule =>
  single(member, asPlainText, (value, { type }) => (type === "text" ? only(syntax)(value) : undefined));

export const uri = (member: string, syntax: Syntax = syntaxes.uri): ValueRule =>
  single(member, asUri, (value, { type }) => (type === "uri" ? only(syntax)(value) : undefined));

export const uriOrText = (member: string): ValueRule => single(member, asUriOrText, only(syntaxes.filled));

export const languageTag = (member: string): ValueRule =>
  single(member, (value) => ({ type: "language-tag", value }), only(syntaxes.language));

/** A vendor's value is no keyword of vCard. */
export function keyword(member: string, known: readonly string[]): ValueRule {
  const rule = single(member, asPlainText, (value) => known.find((word) => word === value.toLowerCase()));
  return {
    ...rule,
    write: (object, writing) =>
      known.some((word) => word === object[member]) ? rule.write(object, writing) : undefined,
  };
}

export const timestamp = (member: string): ValueRule => ({
  members: [member],
  read(property) {
    const utc = property.type === "timestamp" ? toUtcDateTime(property.value) : undefined;
    return utc === undefined ? undefined : { [member]: utc };
  },
  write(object) {
    const value = fromUtcDateTime(object[member]);
    return value && { type: "timestamp", value };
  },
});

export const date: ValueRule = {
  members: ["date"],
  read(property) {
    const converted = property.type === "date-and-or-time" ? toDate(property.value) : undefined;
    return converted && { date: converted };
  },
  write(object) {
    const value = fromDate(asObject(object.date));
    return value && { type: "date-and-or-time", value };
  },
};

/** §3.1: an FN that is empty, or derived, stands for no full name. */
export const fullName: ValueRule = single("full", asPlainText, (value, { params }) =>
  value === "" || params.derived ? undefined : value,
);

/** The rule gives the first of a list. Each further one gets an entry of its own. */
export const nickname: ValueRule = {
  members: ["name"],
  read(property) {
    const [name, ...others] = property.type === "text-list" ? property.value : [];
    return name && others.every(Boolean) ? { name } : undefined;
  },
  write: ({ name }) => (typeof name === "string" && name ? { type: "text-list", value: [name] } : undefined),
};

/** §2.9.4. Units that are empty at the end, as Apple writes one, are none. */
export const organization: ValueRule = {
  members: ["name", "units"],
  read(property, params) {
    const all = property.type === "text-list" ? property.value : [];
    const [name, ...unitNames] = all.slice(0, all.findLastIndex(Boolean) + 1);
    if (name === undefined) return undefined;
    const written = params.get("sort-as") ?? [];
    const fits = written.length <= unitNames.length + 1;
    const [sortAs, ...sortKeys] = fits ? written.map((key) => key || undefined) : [];
    if (fits) params.delete("sort-as");
    const units = unitNames.map((unit, index) => objectOf({ name: unit, sortAs: sortKeys[index] }));
    return objectOf({ name: name || undefined, units: units.length > 0 ? units : undefined, sortAs });
  },
  write(object, { params }) {
    const all = [object, ...asObjects(object.units)];
    const levels = all.slice(0, all.findLastIndex(({ name }) => name) + 1);
    const value = levels.map(({ name }) => asText(name) ?? "");
    const sortAs = sortAsParam(levels.map((level) => asText(level.sortAs) ?? ""));
    if (sortAs.length > 0) params.set("sort-as", sortAs);
    return value.some(Boolean) ? { type: "text-list", value } : undefined;
  },
};

/** §2.9.5. The value is the entry's key. */
export const relation: ValueRule = {
  members: ["relation"],
  read: ({ value }) => (typeof value === "string" ? { relation: {} } : undefined),
  write: (_, { key, valueType }) => asUriOrText(key, valueType),
};

/** The first of the rules that converts. */
function firstOf(...rules: ValueRule[]): ValueRule {
  const first = <Result>(apply: (rule: ValueRule) => Result | undefined) =>
    rules.reduce<Result | undefined>((result, rule) => result ?? apply(rule), undefined);
  return {
    members: rules.flatMap(({ members }) => members),
    read: (property, params) => first((rule) => rule.read(property, params)),
    write: (object, writing) => first((rule) => rule.write(object, writing)),
  };
}

/** §2.7.5. */
export const profile = firstOf(uri("uri"), text("user"));

/** §2.5.1. */
export const place = firstOf(text("full", syntaxes.filled), uri("coordinates", syntaxes.coordinates));

/** §2.8.2. */
const offset: ValueRule = {
  members: [],
  read(property) {
    const timeZone = property.type === "utc-offset" ? zonesByOffset.get(property.value) : undefined;
    return timeZone === undefined ? undefined : { timeZone };
  },
  write({ timeZone }, { valueType }) {
    const [value] = [...zonesByOffset].find(([, zone]) => zone === timeZone) ?? [];
    return value !== undefined && valueType === "utc-offset" ? { type: valueType, value } : undefined;
  },
};

export const timeZone = firstOf(offset, text("timeZone", syntaxes.timeZone));
