// One spelling for Cards that mean the same, so that they can be compared.

import { getOwn } from "../../../model/index.js";
import { asObjects, asText, isEmpty, isObject, type JsonObject, type JsonValue } from "../json/value.js";
import { objectTypes, type Shape, type TypeName } from "./schema.js";

/**
 * Sets the defaults, and leaves out each `@type` that is implied and each set or map that is empty. Components that
 * are not ordered are sorted by their kind.
 */
export function canonical(object: JsonObject, type: TypeName = "Card"): JsonObject {
  const { members } = objectTypes[type];
  const result: JsonObject = Object.fromEntries(
    Object.entries(object).flatMap(([name, value]) => {
      const shape = getOwn(members, name);
      const spelled = shape ? canonicalValue(value, shape) : value;
      const isVoid = (shape?.is === "set" || shape?.is === "map") && isObject(value) && isEmpty(value);
      return isVoid || (name === "@type" && type !== "Timestamp") ? [] : [[name, spelled]];
    }),
  );
  for (const [name, member] of Object.entries(members))
    if (member.default !== undefined) result[name] ??= member.default;
  if ("components" in members && result.components && result.isOrdered === false) {
    const kindOf = ({ kind }: JsonObject) => asText(kind) ?? "";
    result.components = asObjects(result.components).sort((a, b) => kindOf(a).localeCompare(kindOf(b), "en"));
  }
  return result;
}

function canonicalValue(value: JsonValue, shape: Shape): JsonValue {
  if (shape.is === "list" && Array.isArray(value)) return value.map((item) => canonicalValue(item, shape.of));
  if (!isObject(value)) return value;
  if (shape.is === "object") return canonical(value, shape.type);
  if (shape.is === "date") return canonical(value, value["@type"] === "Timestamp" ? "Timestamp" : "PartialDate");
  if (shape.is !== "map") return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, canonicalValue(entry, shape.of)]));
}
