import { isCard, type Property, type VCard } from "../../model/index.js";
import { isSplitBySemicolons, splitValue } from "../../values/index.js";
import { paramsOf, propertiesIn4, scalarsOf, unwritable, type Scalar } from "../structured/index.js";
import { toJsonText } from "./json.js";

/** One value of a jCard property. An array is a structured value, whose components may be lists. */
export type JCardValue = string | number | boolean | (string | string[])[];

/** A name, the parameters, the type, and one or more values. */
export type JCardProperty<Value = JCardValue> = [
  name: string,
  parameters: Record<string, string | string[]>,
  type: string,
  ...values: Value[],
];

/** A card as RFC 7095 has it, ready for `JSON.stringify`. */
export type JCard = ["vcard", JCardProperty[]];

/**
 * Gives the jCard of a card. Older cards are converted to 4.0. An integer past 2^53 is a string of its digits, since no
 * number would hold it.
 */
export function toJCard(card: VCard): JCard;
/** Gives an array with the jCard of each card. */
export function toJCard(cards: Iterable<VCard>): JCard[];
/** Gives one jCard for one card, and an array of them for several. */
export function toJCard(cards: VCard | Iterable<VCard>): JCard | JCard[];
export function toJCard(cards: VCard | Iterable<VCard>): JCard | JCard[] {
  if (!isCard(cards)) return Array.from(cards, (card) => toJCard(card));
  const withoutBigints = ([name, parameters, type, ...values]: ExactProperty): JCardProperty => [
    name,
    parameters,
    type,
    ...values.map((value) => (typeof value === "bigint" ? toJsonInteger(value) : value)),
  ];
  return ["vcard", writeProperties(cards).map(withoutBigints)];
}

/**
 * Gives what `toJCard` gives as JSON text, with a line for each property.
 * Every integer is a number, with all its digits.
 */
export function stringifyJCard(cards: VCard | Iterable<VCard>): string {
  return isCard(cards) ? `${writeJCard(cards)}\n` : `[\n${Array.from(cards, writeJCard).join(",\n")}\n]\n`;
}

export function writeJCard(card: VCard): string {
  const lines = writeProperties(card).map((property) => `  ${toJsonText(property) ?? ""}`);
  return `["vcard", [\n${lines.join(",\n")}\n]]`;
}

type ExactProperty = JCardProperty<JCardValue | Scalar>;

function toJsonInteger(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

function writeProperties(card: VCard): ExactProperty[] {
  return [["version", {}, "text", "4.0"], ...propertiesIn4(card).map(writeProperty)];
}

function writeProperty(property: Property): ExactProperty {
  const params = paramsOf(property);
  if (params.has("group")) throw unwritable(property, "jCard keeps the parameter GROUP for the property's group");
  // §3.3.1.2.1 asks for lower case, and the case of a group means nothing.
  if (property.group) params.set("group", [property.group.toLowerCase()]);
  const parameters = Object.fromEntries(Array.from(params, ([name, values]) => [name, oneOrAll(values)]));
  return [property.name.toLowerCase(), parameters, ...writeValue(property)];
}

function writeValue(property: Property): [type: string, ...values: (JCardValue | Scalar)[]] {
  const components = splitValue(property);
  if (components) return ["text", oneOrAll(components.map(oneOrAll))];
  if (property.type === "text-list" && isSplitBySemicolons(property.name)) return ["text", oneOrAll(property.value)];
  const { type, items } = scalarsOf(property, true);
  return [type, ...items];
}

/** §3.3.1.3 and §3.4.2: a list of one is written as its item. */
export function oneOrAll<Item extends string | string[]>(items: Item[]): string | Item[] {
  const [only = ""] = items;
  return items.length <= 1 && typeof only === "string" ? only : [...items];
}
