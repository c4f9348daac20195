// Applies a row of the table to one property, or to one object.

import {
  isListParam,
  NO_PARAMS,
  registeredParams,
  toParamValue,
  withWrittenTypes,
  type Property,
} from "../../../model/index.js";
import { conformsIn4, rangeFault } from "../../../read/index.js";
import type { TypedValue } from "../../../values/index.js";
import { paramsOf } from "../../structured/index.js";
import { isEmpty, objectOf, type JsonObject } from "../json/value.js";
import type { Mapping, ParamMap } from "./mapping.js";

export interface Reading {
  object: JsonObject;
  /** The parameters that the object has no member for. The group is one, and so is a VALUE that it does not show. */
  rest: ParamMap;
}

/** Nothing if JSContact has no place for the value. */
export function toObject(property: Property, { kind, value, params }: Mapping): Reading | undefined {
  const rest = paramsOf(property);
  const members = value.read(property, rest);
  if (!members) return undefined;
  const object = objectOf({ kind, ...members });
  for (const rule of params) {
    const left = rest.has(rule.name) ? rule.read(rest.get(rule.name) ?? [], object) : [];
    if (left.length > 0) rest.set(rule.name, left);
    else rest.delete(rule.name);
  }
  const back = value.write(object, { params: new Map(), key: keyIn(property) });
  if (!back) return undefined;
  if (back.type !== property.type) rest.set("value", [property.type]);
  if (property.group) rest.set("group", [property.group.toLowerCase()]);
  return { object, rest };
}

/** The key of the entry of a property whose value is that. */
export const keyIn = ({ value }: Property) => (typeof value === "string" ? value : "");

/** `rest` has the parameters that were kept from vCard. Nothing if vCard has no place for the value. */
export function toProperty(object: JsonObject, mapping: Mapping, rest: ParamMap, key = ""): Property | undefined {
  const params: ParamMap = new Map();
  const typed = mapping.value.write(object, { params, key, valueType: rest.get("value")?.join().toLowerCase() });
  if (!typed) return undefined;
  const add = (name: string, values: string[]) => {
    const had = params.get(name) ?? [];
    const isNew = (value: string) => !had.includes(value.toLowerCase());
    if (values.length > 0 && (had.length === 0 || name === "type")) params.set(name, had.concat(values.filter(isNew)));
  };
  for (const rule of mapping.params) add(rule.name, rule.write(object, rest));
  if (mapping.keys === "id" && key) add("prop-id", [key]);
  for (const [name, values] of rest) add(name, values);
  return makeProperty(mapping.name, typed, params);
}

/** These say how a value was written, and are not among the parameters of the model. */
const notInModel = new Set(["group", "value", "encoding", "charset"]);

export function makeProperty(name: string, typed: TypedValue, all: ParamMap): Property {
  const given = [...all].filter(([key]) => !notInModel.has(key));
  const valid = given.filter(([key, values]) => isValid(key, values));
  const params = Object.fromEntries(valid.map(([key, values]) => [key, toParamValue(key, values)]));
  const faultyParams = Object.fromEntries(given.filter(([key]) => !Object.hasOwn(params, key)));
  const group = all.get("group")?.[0];
  const property = {
    name,
    ...(group && { group }),
    params: isEmpty(params) ? NO_PARAMS : params,
    ...(!isEmpty(faultyParams) && { faultyParams }),
    ...typed,
  };
  return params.type ? withWrittenTypes(property, all.get("type") ?? []) : property;
}

function isValid(name: string, values: string[]): boolean {
  if (name === "type" || !registeredParams.has(name)) return true;
  const conforms = (value: string) => conformsIn4(name, value) && !rangeFault(name, value);
  return (values.length === 1 || isListParam(name)) && values.every(conforms);
}
