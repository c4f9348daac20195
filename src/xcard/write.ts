import { vcard3 } from "../../generated/parsers.js";
import { componentsOf } from "../model/components.js";
import { registeredParams } from "../model/params.js";
import { toCards } from "../model/plain-data.js";
import type { Property } from "../model/property.js";
import { registeredProperties } from "../model/registry.js";
import type { VCard } from "../model/vcard.js";
import { itemsOf, paramsOf, propertiesIn4, unwritable } from "../structured/take-apart.js";
import { isForeignElement, Markup } from "./markup.js";
import { parameterOrder, parameterTypes, structures, VCARD_NAMESPACE } from "./schema.js";

/** What stands before the first card of a document. */
export const XCARD_START = `<?xml version="1.0" encoding="UTF-8"?>\n<vcards xmlns="${VCARD_NAMESPACE}">\n`;

/** What stands after the last. */
export const XCARD_END = "</vcards>\n";

/** Writes one xCard document. Older cards are converted to 4.0. Throws a `VCardError` for what XML cannot carry. */
export function stringifyXCard(cards: VCard | Iterable<VCard>): string {
  return XCARD_START + toCards(cards).map(writeXCard).join("") + XCARD_END;
}

/** One <vcard> element, with a line for each property. */
export function writeXCard(card: VCard): string {
  const properties = propertiesIn4(card);
  let xml = "  <vcard>\n";
  for (const [index, property] of properties.entries()) {
    const { group } = property;
    const markup = new Markup(property);
    // Only neighbours share a <group>, so that the properties keep their order.
    if (group && properties[index - 1]?.group !== group) xml += `    <group name="${markup.attributeValue(group)}">\n`;
    xml += `${group ? "      " : "    "}${writeProperty(property, markup)}\n`;
    if (group && properties[index + 1]?.group !== group) xml += "    </group>\n";
  }
  return `${xml}  </vcard>\n`;
}

function writeProperty(property: Property, markup: Markup): string {
  const { name } = property;
  if (name === "GROUP") throw unwritable(property, "in xCard, <group> is a group of properties");
  const parameters = writeParameters(property, markup);
  // RFC 6351 §6 copies it as it is. One that cannot stand so is written as any other text is.
  if (name === "XML" && property.type === "text" && !parameters && isForeignElement(property.value))
    return property.value;
  return markup.element(name.toLowerCase(), parameters + writeValue(property, markup));
}

function writeParameters(property: Property, markup: Markup): string {
  const params = paramsOf(property);
  if (params.size === 0) return "";
  const ordered = new Set([...parameterOrder(property.name).filter((name) => params.has(name)), ...params.keys()]);
  const elements = Array.from(ordered, (name) => {
    const values = params.get(name) ?? [];
    return markup.element(name, markup.leaves(typeOfParameter(name, values), values));
  });
  return markup.element("parameters", elements.join(""));
}

function typeOfParameter(name: string, [first = ""]: string[]): string {
  if (name === "tz" && vcard3.URI.parse(first)) return "uri";
  return parameterTypes.get(name)?.[0] ?? (registeredParams.has(name) ? "text" : "unknown");
}

function writeValue(property: Property, markup: Markup): string {
  const structured = (type: keyof typeof structures, components: string[][]) =>
    components
      .map((items, index) => markup.leaves(structures[type].elements[index] ?? "", items.length > 0 ? items : [""]))
      .join("");
  switch (property.type) {
    case "name":
    case "address":
      return structured(property.type, componentsOf(property));
    case "gender": {
      const { sex = "", identity } = property.value;
      return structured(property.type, identity ? [[sex], [identity]] : [[sex]]);
    }
    case "pid-map":
      return structured(property.type, [[String(property.value.sourceId)], [property.value.uri]]);
    default: {
      const { type, items } = itemsOf(property, false);
      if (type === "parameters") throw unwritable(property, "in xCard, <parameters> is not a value");
      const texts = items.map(String);
      const isInSchema = type === "date-and-or-time" && registeredProperties.has(property.name);
      return isInSchema ? writeDateAndOrTime(texts.join(), markup) : markup.leaves(type, texts);
    }
  }
}

/** The schema has an element for each of the three forms, and none for the choice. */
function writeDateAndOrTime(text: string, markup: Markup): string {
  if (text.startsWith("T")) return markup.leaves("time", [text.slice(1)]);
  return markup.leaves(text.includes("T") ? "date-time" : "date", [text]);
}
