// What RFC 9553 asks of the members of one object taken together.

import { jscontact } from "../../../../generated/jscontact.js";
import { either, quote, rfc, type Code, type Finding } from "../../../diagnostics/index.js";
import { getOwn } from "../../../model/index.js";
import { isWholeMoment } from "../../../values/index.js";
import { asObject, asObjects, asText, keysOf, type JsonObject, type Path } from "../json/value.js";
import type { TypeName } from "./schema.js";

/** `below` leads from the object to the place of the fault. */
export type Breach = Finding & { below?: Path };

/** `has` tells whether a member was written, even if it could not be read. That has been reported already. */
type Rule = (object: JsonObject, has: (name: string) => boolean) => Iterable<Breach>;

const breach = (code: Code, message: string, ...below: string[]): Breach => ({ code, message, below });

const hasOneOf =
  (...names: string[]): Rule =>
  (_, has) =>
    names.some(has) ? [] : [breach("missing-member", `this object must have ${either(names)}`)];

const versionIsRegistered: Rule = function* ({ version }, has) {
  const spec = rfc(9553, "2.1.2");
  const hint = 'write "version": "2.0"';
  if (!has("version")) yield { ...breach("missing-member", "a Card must have a version"), spec, hint };
  if (version === "1.0" && !has("uid")) {
    const message = "a Card of version 1.0 must have a uid";
    yield { ...breach("missing-member", message), spec: rfc(9553, "2.1.9"), hint: `add one, or ${hint}` };
  }
  if (typeof version !== "string" || version === "1.0" || version === "2.0") return;
  const what = jscontact.jsversion.parse(version) ? "a registered version" : "a version";
  yield { ...breach("invalid-member-value", `${quote(version)} is not ${what}`, "version"), spec, hint };
};

const membersBelongToGroups: Rule = function* ({ members, kind }, has) {
  if (members === undefined || kind === "group" || (kind === undefined && has("kind"))) return;
  const code = kind === undefined ? "missing-member" : "forbidden-member";
  yield { ...breach(code, 'a Card with members must have the kind "group"', "members"), spec: rfc(9553, "2.1.6") };
};

const organizationsExist: Rule = function* ({ titles, organizations }) {
  for (const [key, title] of Object.entries(asObject(titles))) {
    const id = asText(asObject(title).organizationId);
    if (id === undefined || getOwn(asObject(organizations), id) !== undefined) continue;
    const message = `the Card has no organization ${quote(id)}`;
    yield { ...breach("suspect-member", message, "titles", key, "organizationId"), spec: rfc(9553, "2.2.5") };
  }
};

const componentsAreSound: Rule = function* ({ components, isOrdered, defaultSeparator }, has) {
  const areSeparators = asObjects(components).map(({ kind }) => kind === "separator");
  const isUnordered = isOrdered === false || !has("isOrdered");
  if (components && areSeparators.every(Boolean))
    yield breach("invalid-member-value", "at least one component must be no separator", "components");
  if (defaultSeparator !== undefined && (isUnordered || !has("components")))
    yield breach("forbidden-member", "defaultSeparator goes only with ordered components", "defaultSeparator");
  for (const [index, isSeparator] of areSeparators.entries()) {
    const below = ["components", String(index)];
    if (isSeparator && isUnordered)
      yield breach("forbidden-member", "a separator needs isOrdered to be true", ...below);
    else if (isSeparator && areSeparators[index - 1])
      yield breach("forbidden-member", "a separator must not follow another", ...below);
  }
};

const phoneticsNameTheirSystem: Rule = function* ({ components }, has) {
  const index = asObjects(components).findIndex(({ phonetic }) => phonetic !== undefined);
  if (index < 0 || has("phoneticSystem") || has("phoneticScript")) return;
  const message = "phonetic must come with phoneticSystem or phoneticScript";
  yield { ...breach("missing-member", message, "components", String(index), "phonetic"), spec: rfc(9553, "1.5.4") };
};

const sortAsHasItsComponents: Rule = function* ({ components, sortAs }, has) {
  if (sortAs && !has("components")) yield breach("forbidden-member", "sortAs goes only with components", "sortAs");
  const kinds = new Set(asObjects(components).map(({ kind }) => kind));
  for (const kind of components ? keysOf(sortAs) : [])
    if (!kinds.has(kind)) yield breach("forbidden-member", `no component is of kind ${quote(kind)}`, "sortAs", kind);
};

const unitsAreNotEmpty: Rule = function* ({ units }) {
  if (Array.isArray(units) && units.length === 0)
    yield breach("invalid-member-value", "units must not be empty", "units");
};

const dateExists: Rule = function* ({ year = 0, month, day }, has) {
  if (has("day") && !has("month")) yield breach("missing-member", "a day must come with its month");
  if (has("month") && !has("year") && !has("day")) yield breach("missing-member", "a month needs a year or a day");
  if (!has("year") && !has("month") && !has("day")) yield breach("missing-member", "a date must have a year or a day");
  if (typeof month !== "number" || typeof day !== "number") return;
  // The calendar repeats every 400 years.
  if (!isWholeMoment({ year: Number(year) % 400, month, day }))
    yield breach("invalid-member-value", `there is no day ${day} in that month`, "day");
};

const isNotEmpty: Rule = (author, has) =>
  keysOf(author).some((name) => name !== "@type") ? [] : hasOneOf("name", "uri")(author, has);

export const rules: Readonly<Partial<Record<TypeName, Rule[]>>> = {
  Card: [versionIsRegistered, membersBelongToGroups, organizationsExist],
  Name: [hasOneOf("components", "full"), componentsAreSound, phoneticsNameTheirSystem, sortAsHasItsComponents],
  Organization: [hasOneOf("name", "units"), unitsAreNotEmpty],
  SpeakToAs: [hasOneOf("grammaticalGender", "pronouns")],
  OnlineService: [hasOneOf("uri", "user")],
  Address: [
    hasOneOf("components", "coordinates", "countryCode", "full", "timeZone"),
    componentsAreSound,
    phoneticsNameTheirSystem,
  ],
  Media: [hasOneOf("uri", "blobId")],
  PartialDate: [dateExists],
  Author: [isNotEmpty],
};
