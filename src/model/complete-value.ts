// Completes or rejects the values that JavaScript callers can pass although the types forbid them.

import {
  addressComponents,
  isMomentType,
  momentParts,
  nameComponents,
  toAddress,
  toItems,
  toName,
  type ValueType,
} from "../values/index.js";

const keysOfType: Partial<Record<ValueType, readonly string[]>> = {
  name: nameComponents,
  address: addressComponents,
  gender: ["sex", "identity"],
  "pid-map": ["sourceId", "uri"],
};

/** The value with every component a list and no part undefined. Throws for a part that would not be written. */
export function completeValue(name: string, type: ValueType, value: unknown): unknown {
  if (type === "text-list" && typeof value === "string") return value === "" ? [] : [value];
  const keys = isMomentType(type) ? momentParts : keysOfType[type];
  if (!keys) return value;
  if (typeof value !== "object" || value === null) throw new TypeError(`${name} cannot hold this kind of value`);
  const parts = new Map<string, unknown>(
    Object.entries(value).filter(([, part]) => part !== undefined && part !== null),
  );
  for (const [key, part] of parts) {
    if (keys.includes(key)) continue;
    if (String(part) !== "") throw new TypeError(`${name} has no part named ${key}. It has ${keys.join(", ")}`);
    parts.delete(key);
  }
  if (type !== "name" && type !== "address") return Object.fromEntries(parts);
  const components = keys.map((key) => {
    const part: unknown = Reflect.get(value, key);
    if (!isComponent(part)) throw new TypeError(`The ${key} of ${name} must be a string or a list of strings`);
    return toItems(part);
  });
  return type === "name" ? toName(components) : toAddress(components);
}

function isComponent(part: unknown): part is Parameters<typeof toItems>[0] {
  return part === undefined || part === null || [part].flat().every((item) => typeof item === "string");
}
