import { vcard3 } from "../../../generated/parsers.js";
import {
  getOwn,
  registeredParams,
  registeredProperties,
  toCards,
  type Property,
  type VCard,
} from "../../model/index.js";
import { VCARD_NAMESPACE } from "../../rules/index.js";
import { splitValue } from "../../values/index.js";
import { paramsOf, propertiesIn4, scalarsOf, unwritable } from "../structured/index.js";
import { isForeignElement, Markup } from "./markup.js";
import { parameterOrder, structures, type Structure } from "./schema.js";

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
  // RFC 6351 §6: the value of XML is copied as an element. If that is not safe, it is written as text.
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
  return registeredParams.get(name)?.valueTypes?.[0] ?? (registeredParams.has(name) ? "text" : "unknown");
}

function writeValue(property: Property, markup: Markup): string {
  const components = splitValue(property);
  if (components) {
    const elements = getOwn<Structure>(structures, property.type)?.elements ?? [];
    return components
      .map((items, index) => markup.leaves(elements[index] ?? "", items.length > 0 ? items : [""]))
      .join("");
  }
  const { type, items } = scalarsOf(property, false);
  if (type === "parameters") throw unwritable(property, "in xCard, <parameters> is not a value");
  const texts = items.map(String);
  const isInSchema = type === "date-and-or-time" && registeredProperties.has(property.name);
  return isInSchema ? writeDateAndOrTime(texts.join(), markup) : markup.leaves(type, texts);
}

/** Writes <date>, <time> or <date-time>, since the schema has no <date-and-or-time>. */
function writeDateAndOrTime(text: string, markup: Markup): string {
  if (text.startsWith("T")) return markup.leaves("time", [text.slice(1)]);
  return markup.leaves(text.includes("T") ? "date-time" : "date", [text]);
}
