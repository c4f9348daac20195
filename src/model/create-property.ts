// Makes a property from the loose arguments of `VCard.add`.

import { vcard3, vcard4 } from "../../generated/parsers.js";
import {
  isMomentType,
  momentTypes,
  readIsoMoment,
  withLineFeeds,
  type Address,
  type Name,
  type Values,
  type ValueType,
  type Version,
} from "../values/index.js";
import { completeValue } from "./complete-value.js";
import { NO_PARAMS, registeredParams, setOwn, type Params, type ParamValue } from "./params.js";
import type { Property } from "./property.js";
import { opaqueProperties, registeredProperties, type Registry } from "./registry.js";
import { isSameData } from "./same-data.js";
import { defaultValueType, syntaxOf } from "./syntax.js";
import { typeCaseOf } from "./type-case.js";

/** The value that `VCard.add` takes for each type. */
interface Inputs extends Omit<Values, "name" | "address"> {
  /** The components of N that are set. */
  name: Partial<Name>;
  /** The components of ADR that are set. */
  address: Partial<Address>;
}

/** What `VCard.add` takes as the value of a property. N and ADR need only the components that are set. */
export type ValueInput<Name extends string = string> = Inputs[Name extends keyof Registry
  ? Registry[Name]["types"][number]
  : ValueType];

const scalarTypes: readonly ValueType[] = [
  "text",
  "uri",
  "language-tag",
  "integer",
  "float",
  "utc-offset",
  "boolean",
  ...momentTypes,
];
const listTypes = (["text", "integer", "float", ...momentTypes] as const).map((type) => `${type}-list` as const);
const extensionTypes: readonly ValueType[] = [...scalarTypes, ...listTypes, "binary", "unknown"];

/** Makes a property. A `value` parameter that names a type selects that type, and is then removed. */
export function createProperty(version: Version, qualifiedName: string, input: ValueInput, given: Params): Property {
  const dot = qualifiedName.lastIndexOf(".");
  const name = qualifiedName.slice(dot + 1).toUpperCase();
  const types = registeredProperties.get(name)?.types ?? extensionTypes;
  const wanted = wantedType(types, given.value?.toLowerCase());
  const implied = types[0] === "timestamp" ? types[0] : undefined;
  const value = typeof input === "string" ? fromText(input, wanted ?? implied, types, version) : input;
  const fitting = types.filter((type) => fits(type, value));
  const chosen = fitting.find((type) => type === wanted || type === `${wanted ?? ""}-list`);
  const type = chosen ?? inferType(version, name, value, fitting, given.value !== undefined);
  if (!type) throw new TypeError(`${name} cannot hold this kind of value`);
  const params = normaliseParams(chosen ? { ...given, value: undefined } : given);
  const typeCase = typeCaseOf(name, params.type ? typesIn(given) : []);
  // `fits` has matched the value to the type.
  return {
    name,
    ...(dot >= 0 && { group: qualifiedName.slice(0, dot) }),
    params,
    ...(typeCase && { typeCase }),
    type,
    value: completeValue(name, type, normaliseBreaks(value)),
  } as Property;
}

/** Completes a property's value as `createProperty` does. Returns the same object if it is complete. */
export function withWholeValue(property: Property): Property {
  const value = completeValue(property.name, property.type, property.value);
  return value === property.value || isSameData(value, property.value)
    ? property
    : ({ ...property, value } as Property);
}

/** The type that a VALUE selects. Any date or time type selects the one that the registered property has. */
function wantedType(types: readonly ValueType[], valueParam: string | undefined): string | undefined {
  const [usual = "text"] = types;
  return valueParam !== undefined && isMomentType(valueParam) && isMomentType(usual) ? usual : valueParam;
}

/**
 * Reads a string as a list of one, or as an ISO date. BDAY may be text, so it is read as a date only if VALUE says so.
 */
function fromText(text: string, type: string | undefined, types: readonly ValueType[], version: Version): ValueInput {
  if (types[0] === "text-list") return text === "" ? [] : [text];
  const moment = isMomentType(type ?? "") ? readIsoMoment(type === "time" ? `T${text}` : text) : undefined;
  if (moment?.second === undefined || version !== "4.0") return moment ?? text;
  // `toISOString` gives milliseconds, which 4.0 does not have.
  return { ...moment, second: Math.floor(moment.second) };
}

function fits(type: ValueType, value: unknown): boolean {
  if (type.endsWith("-list"))
    return Array.isArray(value) && value.every((item) => fits(type.slice(0, -5) as ValueType, item));
  switch (type) {
    case "text":
    case "uri":
    case "language-tag":
    case "unknown":
      return typeof value === "string";
    case "integer":
      return typeof value === "bigint" || Number.isSafeInteger(value);
    case "float":
    case "utc-offset":
      return typeof value === "number";
    case "boolean":
      return typeof value === "boolean";
    case "binary":
      return value instanceof Uint8Array;
    case "vcard":
      return typeof value === "object" && value !== null && "properties" in value;
    default:
      return Object.prototype.toString.call(value) === "[object Object]";
  }
}

function inferType(
  version: Version,
  name: string,
  value: ValueInput,
  fitting: ValueType[],
  hasOwnType: boolean,
): ValueType | undefined {
  const isExtension = !registeredProperties.has(name);
  if (typeof value !== "string") {
    return isExtension ? (fitting.find((type) => type.startsWith("date-and-or-time")) ?? fitting[0]) : fitting[0];
  }
  // An extension gets VALUE=text only if its text needs an escape: otherwise it is written the same without.
  if (isExtension)
    return hasOwnType || version === "2.1" || opaqueProperties.has(name) || !/[\\,;\r\n]/.test(value)
      ? "unknown"
      : "text";
  const [usual] = fitting;
  if (usual === "language-tag") return vcard4.Language_Tag.parse(value) ? usual : "text";
  if (usual !== "uri") return usual;
  const syntax = syntaxOf(version, name);
  const isAlwaysText = name === "UID" && syntax && defaultValueType(syntax) === "text";
  return !isAlwaysText && vcard3.URI.parse(value) ? "uri" : "text";
}

/** Turns CRLF into LF in every string of a value. Text from a form or a Windows file has CRLF. */
function normaliseBreaks<Value>(value: Value): Value {
  if (typeof value === "string") return withLineFeeds(value) as Value;
  if (Array.isArray(value)) return value.map(normaliseBreaks) as Value;
  if (typeof value !== "object" || value === null || !isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, normaliseBreaks(part)])) as Value;
}

function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value);
}

function typesIn(given: Params): string[] {
  return Object.entries(given).flatMap(([key, value]) => (/^type$/i.test(key) ? [value].flat().map(String) : []));
}

function normaliseParams(given: Params): Params {
  if (!isRecord(given)) throw new TypeError('Parameters must be a plain object, such as { type: ["cell"] }');
  const params: Record<string, ParamValue> = {};
  for (const [key, value] of Object.entries(normaliseBreaks(given))) {
    if (typeof value === "object" && !Array.isArray(value))
      throw new TypeError(`The parameter ${key} must be a string, a number, a boolean or a list of strings`);
    if (value === undefined || (Array.isArray(value) && value.length === 0)) continue;
    const name = key.toLowerCase();
    const list = Array.isArray(value) ? value : [String(value)];
    const shape = registeredParams.get(name)?.shape ?? "list";
    if (name === "type") params.type = list.map((type) => type.toLowerCase());
    else if (shape === "number" && /^\d+$/.test(list.join())) params[name] = Number(list.join());
    else setOwn(params, name, shape === "list" ? list : shape === "text" ? list.join() : value);
  }
  return Object.keys(params).length > 0 ? params : NO_PARAMS;
}
