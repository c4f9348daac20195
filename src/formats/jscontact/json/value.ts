// JSON as plain data. Its keys come from input, so `__proto__` and `constructor` are names like any other.

import { jscontact } from "../../../../generated/jscontact.js";
import { getOwn, setOwn } from "../../../model/index.js";

export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;

export interface JsonObject {
  [name: string]: JsonValue;
}

/** The keys and indexes that lead from a Card to a value in it. */
export type Path = readonly string[];

export function isObject(value: JsonValue | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const isEmpty = (object: object) => Object.keys(object).length === 0;

export const asText = (value: JsonValue | undefined) => (typeof value === "string" ? value : undefined);

export const asObject = (value: JsonValue | undefined): JsonObject => (isObject(value) ? value : {});

export const asObjects = (value: JsonValue | undefined) => (Array.isArray(value) ? value.filter(isObject) : []);

/** JSContact writes a set as an object whose values are all `true`. */
export const toSet = (keys: string[]): JsonObject => Object.fromEntries(keys.map((key) => [key, true]));

export const keysOf = (value: JsonValue | undefined) => Object.keys(asObject(value));

export function childOf(parent: JsonValue | undefined, key: string): JsonValue | undefined {
  if (Array.isArray(parent)) return jscontact.array_index.parse(key) ? parent[Number(key)] : undefined;
  return isObject(parent) ? getOwn(parent, key) : undefined;
}

export function valueAt(root: JsonValue | undefined, path: Path): JsonValue | undefined {
  return path.reduce(childOf, root);
}

/** The object at a path, which is made if it is not there. */
export function makeObjectAt(root: JsonObject, path: Path): JsonObject {
  return path.reduce((parent, key) => {
    const child = asObject(getOwn(parent, key));
    setOwn(parent, key, child);
    return child;
  }, root);
}

/** An object of the members that are set. */
export function objectOf(members: Record<string, JsonValue | undefined>): JsonObject {
  return Object.fromEntries(
    Object.entries(members).filter((member): member is [string, JsonValue] => member[1] !== undefined),
  );
}

export function without(object: JsonObject, names: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([name]) => !names.includes(name)));
}
