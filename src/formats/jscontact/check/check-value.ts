// Holds a value to its shape, and gives what can be read of it. So the conversion meets only the types of the schema.

import { jscontact } from "../../../../generated/jscontact.js";
import { nearestName, quote, rfc, type Finding } from "../../../diagnostics/index.js";
import { getOwn, setOwn } from "../../../model/index.js";
import { readIsoMoment } from "../../../values/index.js";
import { isEmpty, isObject, toSet, type JsonObject, type JsonValue } from "../json/value.js";
import { toDate } from "../mapping/dates.js";
import { checkBoolean, checkInteger, checkString, reportWrongType } from "./check-scalar.js";
import { Site } from "./inspection.js";
import { rules } from "./rules.js";
import { objectTypes, type Shape, type TypeName } from "./schema.js";
import { isVendorName, syntaxes } from "./syntaxes.js";

/** A value that cannot be read is set aside, and gives nothing. */
export function checkValue(value: JsonValue, shape: Shape, site: Site): JsonValue | undefined {
  const read = checkShape(value, shape, site);
  if (read === undefined) site.setAside(value);
  return read;
}

function checkShape(value: JsonValue, shape: Shape, site: Site): JsonValue | undefined {
  switch (shape.is) {
    case "string":
    case "enum":
      return checkString(value, shape, site);
    case "integer":
      return checkInteger(value, shape.min, shape.max, site);
    case "boolean":
      return checkBoolean(value, site);
    case "strings":
      return checkShape(value, Array.isArray(value) ? { is: "list", of: { is: "string" } } : { is: "string" }, site);
    case "set":
      return checkSet(value, shape.values, site);
    case "list":
      return checkList(value, shape.of, site);
    case "map":
      return checkMap(value, shape, site);
    case "object":
      return checkObject(value, shape.type, site);
    case "date":
      return checkDate(value, site);
    case "any object":
      return expectObject(value, site) ? value : undefined;
    case "any array":
      return expectArray(value, site) ? value : undefined;
  }
}

function expectObject(value: JsonValue, site: Site): value is JsonObject {
  if (!isObject(value)) reportWrongType(value, "an object", site);
  return isObject(value);
}

function expectArray(value: JsonValue, site: Site): value is JsonValue[] {
  if (!Array.isArray(value)) reportWrongType(value, "an array", site);
  return Array.isArray(value);
}

function checkList(value: JsonValue, shape: Shape, site: Site): JsonValue[] | undefined {
  if (!expectArray(value, site)) return undefined;
  const items = value.flatMap((item, index) => checkValue(item, shape, site.below(String(index))) ?? []);
  return items.length > 0 || value.length === 0 ? items : undefined;
}

/** A word, or an array of words, is read as the set of them. */
function checkSet(value: JsonValue, values: readonly string[] | undefined, site: Site): JsonObject | undefined {
  const words = [value].flat();
  const given = expectObject(value, site) ? value : words.every((word) => typeof word === "string") && toSet(words);
  if (!given) return undefined;
  const keys = Object.entries(given).flatMap(([key, flag]) => {
    const inside = site.below(key);
    if (flag === false) inside.report({ code: "invalid-member-value", message: "each value of a set must be true" });
    else if (flag !== true) reportWrongType(flag, "true", inside);
    const word = values ? checkString(key, { is: "enum", values }, inside, "name") : key;
    if (word !== undefined && (flag === true || flag === "true" || flag === 1)) return word;
    inside.setAside(flag);
    return [];
  });
  return toSet(keys);
}

/** An array is read as a map whose Ids are its indexes, and an entry with a faulty Id gets another. */
function checkMap(value: JsonValue, { keys, of }: Shape & { is: "map" }, site: Site): JsonObject | undefined {
  const hasIds = keys?.is === "string" && keys.syntax === syntaxes.id;
  const given = expectObject(value, site) || (Array.isArray(value) && hasIds) ? value : undefined;
  if (!given) return undefined;
  const map: JsonObject = {};
  const isTaken = (key: string) => Object.hasOwn(given, key) || Object.hasOwn(map, key);
  let serial = 0;
  const newId = () => {
    while (isTaken(`id${++serial}`));
    return `id${serial}`;
  };
  for (const [written, entry] of Object.entries(given)) {
    const inside = site.below(written);
    const key = (keys ? checkString(written, keys, inside, "name") : written) ?? (hasIds ? newId() : undefined);
    if (key === undefined || (key !== written && isTaken(key))) {
      inside.setAside(entry);
      continue;
    }
    const read = checkValue(entry, of, inside);
    if (read !== undefined) setOwn(map, key, read);
  }
  return map;
}

function checkDate(value: JsonValue, site: Site): JsonObject | undefined {
  if (!expectObject(value, site)) return typeof value === "string" ? toDate(readIsoMoment(value)) : undefined;
  const isTimestamp = value["@type"] === "Timestamp" || Object.hasOwn(value, "utc");
  return checkObject(value, isTimestamp ? "Timestamp" : "PartialDate", site);
}

/** The member that a bare string stands for, where one is written in the place of an object. */
function mainMemberOf(type: TypeName): string | undefined {
  const { members } = objectTypes[type];
  const [only, second] = Object.keys(members).filter((name) => members[name]?.isMandatory);
  return "full" in members ? "full" : type === "Organization" ? "name" : second ? undefined : only;
}

export function checkObject(value: JsonValue, type: TypeName, outer: Site): JsonObject | undefined {
  const main = typeof value === "string" ? mainMemberOf(type) : undefined;
  const given = expectObject(value, outer) ? value : main && { [main]: value };
  if (!given) return undefined;
  const { section, members } = objectTypes[type];
  const site = new Site(outer.inspection, rfc(9553, section), outer.path);
  const object: JsonObject = {};
  const written = new Set<string>();
  for (const [key, content] of Object.entries(given)) {
    const name = checkName(key, type, site.below(key));
    if (name === undefined || (name !== key && (Object.hasOwn(given, name) || written.has(name)))) {
      site.below(key).setAside(content);
      continue;
    }
    written.add(name);
    const member = getOwn(members, name);
    if (!member && name !== "@type") site.inspection.unknown.push({ path: [...site.path, name], value: content });
    const read = member ? checkValue(content, member, site.below(key, member.spec)) : content;
    if (read !== undefined) setOwn(object, name, read);
  }
  checkTypeName(object, type, site);

  const lacking = Object.keys(members).filter((name) => members[name]?.isMandatory && !Object.hasOwn(object, name));
  for (const name of lacking.filter((one) => !written.has(one)))
    site.report({ code: "missing-member", message: `this ${type} must have ${name}` });
  for (const rule of rules[type] ?? []) {
    for (const { below = [], ...finding } of rule(object, (name) => written.has(name)))
      below.reduce((above, key) => above.below(key), site).report(finding);
  }
  return lacking.length > 0 || (isEmpty(object) && !isEmpty(given)) ? undefined : object;
}

/** §1.3.4. */
function checkTypeName(object: JsonObject, type: TypeName, site: Site): void {
  const written = object["@type"];
  if (written === type || (written === undefined && type !== "Card" && type !== "Timestamp")) return;
  const finding = { hint: `write "@type": "${type}"`, spec: rfc(9553, "1.3.4") };
  if (written === undefined) site.report({ ...finding, code: "missing-member", message: `a ${type} must have @type` });
  else
    site.below("@type").report({ ...finding, code: "invalid-member-value", message: `@type must be "${type}" here` });
  object["@type"] = type;
}

const registeredNames = new Map(
  Object.values(objectTypes)
    .flatMap(({ members }) => ["@type", ...Object.keys(members)])
    .map((name) => [name.toLowerCase(), name]),
);

/** §1.5: these stand only on the types that list them. */
const commonMembers = new Set(["contexts", "label", "pref", "phonetic", "phoneticScript", "phoneticSystem"]);

/** §1.7 and §1.8. Gives the name that is meant, or nothing if the member must not stand here. */
function checkName(name: string, type: TypeName, site: Site): string | undefined {
  const { members } = objectTypes[type];
  if (name === "@type" || Object.hasOwn(members, name) || isVendorName(name)) return name;
  const report = (finding: Finding, section: string) => {
    site.report({ ...finding, spec: rfc(9553, section) }, "name");
  };
  const registered = registeredNames.get(name.toLowerCase()) ?? name;
  if (registered !== name) {
    const message = `${quote(name)} differs from a registered name only in case`;
    report({ code: "invalid-member-name", message, hint: `write "${registered}"` }, "1.7.1");
    return registered === "@type" || Object.hasOwn(members, registered) ? registered : undefined;
  }
  const near = nearestName(name, Object.keys(members));
  const hint = near && `did you mean "${near}"?`;
  if (name === "extra") {
    report({ code: "forbidden-member", message: 'the name "extra" is reserved' }, "1.7.3.1");
  } else if (commonMembers.has(name)) {
    report({ code: "forbidden-member", message: `${name} must not be set on this ${type}` }, "1.5");
  } else if (!jscontact.member_name.parse(name)) {
    const message = `${quote(name)} is neither a name in lower camel case nor a vendor's`;
    const advice = hint ?? 'a vendor\'s name looks like "example.com:name", and has no "/", "~" or quotes';
    report({ code: "invalid-member-name", message, hint: advice }, name.includes(":") ? "1.8.1" : "1.7.2");
    // A slash in a vendor's name is forbidden, but RFC 9555 §3.2.1 converts one.
    return isVendorName(name.replace(/[/~]/g, "-")) ? name : undefined;
  } else {
    if (near) report({ code: "suspect-member", message: `${quote(name)} is not a member of ${type}`, hint }, "1.7.4");
    return name;
  }
  return undefined;
}
