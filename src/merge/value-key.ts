// Values are compared through keys, so that finding an equal one is a look-up and not a search.

import { vcard3 } from "../../generated/parsers.js";
import type { Property } from "../model/index.js";
import { componentsOf, plainSpelling, valueAsText } from "../values/index.js";
import { normaliseMailbox, normaliseUri } from "./normalise-uri.js";
import { instantOf } from "./revision.js";
import { sourceOf } from "./sources.js";

/** Normalisers for values that programs write in several ways, though no specification calls those equivalent. */
const commonSpellings = new Map<string, (text: string) => string | undefined>([
  ["TEL", (text) => /^(?:tel:)?(\+?\d+)$/.exec(text.replace(/[\s().-]/g, ""))?.[1]],
  ["UID", (text) => /^(?:urn:uuid:)?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i.exec(text)?.[1]?.toLowerCase()],
  ["EMAIL", normaliseMailbox],
]);

const keywordProperties = new Set(["KIND", "GRAMGENDER", "CLASS", "PROFILE"]);

/** The same for properties of one name whose values are equal, or are one value spelled in two ways. */
export function valueKey(property: Property): string {
  const normal = normalValue(property);
  const common = commonSpellings.get(property.name)?.(normal);
  // A UID is text in one version and a URI in another.
  const kind = common !== undefined || property.name === "UID" ? "" : property.type;
  return `${property.name} ${kind} ${common ?? normal}`;
}

/** Whether two properties with one key are equal only by `commonSpellings`. */
export function isRespelled(property: Property, other: Property): boolean {
  return commonSpellings.has(property.name) && normalValue(property) !== normalValue(other);
}

function normalValue(property: Property): string {
  switch (property.type) {
    case "text":
      if (property.name === "UID" && vcard3.URI.parse(property.value)) return normaliseUri(property.value);
      if (keywordProperties.has(property.name)) return property.value.toLowerCase();
      return sourceOf(property)?.uri ?? property.value;
    case "uri":
      return normaliseUri(property.value);
    case "pid-map":
      return normaliseUri(property.value.uri);
    case "language-tag":
      return property.value.toLowerCase();
    case "text-list":
      return JSON.stringify(property.name === "CATEGORIES" ? property.value.toSorted() : property.value);
    case "name":
    case "address": {
      const components = componentsOf(property);
      // An ADR without components may have the address in a parameter.
      const { label, geo } = property.params;
      return JSON.stringify(components.some(({ length }) => length > 0) ? components : [label ?? geo]);
    }
    case "gender":
      return `${property.value.sex?.toUpperCase() ?? ""};${property.value.identity ?? ""}`;
    case "binary":
      // Any decoding would do that gives each byte a character of its own.
      return new TextDecoder("latin1").decode(property.value);
    case "vcard":
      return property.value.properties.map(nestedKey).sort().join("");
    case "timestamp":
      return property.value.utcOffset === undefined
        ? valueAsText(property, plainSpelling)
        : `${instantOf(property.value)}Z`;
    default:
      return valueAsText(property, plainSpelling);
  }
}

/** The key of a nested card's property. It has a length prefix, since escapes would double at each level of nesting. */
function nestedKey(property: Property): string {
  const { group, name, params, faultyParams } = property;
  const key = JSON.stringify([group, name, Object.entries(params).sort(), faultyParams]) + normalValue(property);
  return `${key.length}:${key}`;
}
