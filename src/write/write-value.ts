// Spells a value of each type, as it stands after the colon.

import { componentsOf, toItems } from "../model/components.js";
import type { Property } from "../model/property.js";
import type { TypedValue, ValueType, Version } from "../model/values.js";
import { readPosition } from "../read/values/loose.js";
import { escapesOf, type Escapes } from "./escape.js";
import { Refusal } from "./refusal.js";
import { writeFloat, writeInteger, writeMoment, writeOffset } from "./write-numbers.js";

/** Bytes and cards shape their whole line, and are not spelled here. */
export type PlainProperty = Property & TypedValue<Exclude<ValueType, "binary" | "vcard">>;

export function writeValue(property: PlainProperty, version: Version, escape: Escapes = escapesOf[version]): string {
  switch (property.type) {
    case "text":
      return escape.text(property.value);
    case "text-list":
      return property.name === "ORG"
        ? joinAll(toItems(property.value), escape.component, ";")
        : joinAll(toItems(property.value), escape.text, ",");
    case "name":
    case "address":
      return joinAll(componentsOf(property), (items) => joinAll(items, escape.component, ","), ";");
    case "gender": {
      const { sex = "", identity } = property.value;
      return joinAll(identity ? [sex, identity] : [sex], escape.component, ";");
    }
    case "pid-map":
      return `${writeInteger(property.value.sourceId)};${writeToken(property.value.uri, escape)}`;
    case "uri":
      return positionIn(property, version) ?? writeToken(property.value, escape);
    case "language-tag":
      return writeToken(property.value, escape);
    case "unknown":
      return escape.verbatim(property.value);
    case "boolean":
      return property.value ? "TRUE" : "FALSE";
    case "utc-offset":
      return writeOffset(property.value, version);
    case "integer":
    case "integer-list":
      return joinAll([property.value].flat(), writeInteger, ",");
    case "float":
    case "float-list":
      return joinAll([property.value].flat(), writeFloat, ",");
    default:
      return Array.isArray(property.value)
        ? joinAll(property.value, (moment) => writeMoment(moment, property, version), ",")
        : writeMoment(property.value, property, version);
  }
}

/** As `map` and `join`, without an array for each component. */
function joinAll<Item>(items: readonly Item[], write: (item: Item) => string, separator: string): string {
  let text: string | undefined;
  for (const item of items) text = text === undefined ? write(item) : text + separator + write(item);
  return text ?? "";
}

function writeToken(token: string, escape: Escapes): string {
  if (token.includes("\n")) throw new Refusal("its value has a line break, and is not text");
  return escape.verbatim(token);
}

/** GEO as the two numbers of 2.1 and 3.0. Nothing if its URI says more than they can. */
export function positionIn({ name, type, value }: Property, version: Version): string | undefined {
  if (name !== "GEO" || type !== "uri" || version === "4.0") return undefined;
  const numbers = value.slice("geo:".length);
  if (readPosition(numbers)?.value !== value) return undefined;
  return version === "3.0" ? numbers.replace(",", ";") : numbers;
}
