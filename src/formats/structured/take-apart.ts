// What the writers of xCard and jCard share: a card as 4.0, and a property as its parts.

import { convert } from "../../convert/index.js";
import { excerpt, VCardError } from "../../diagnostics/index.js";
import { isDelimiterName, writtenTypesOf, type Property, type VCard } from "../../model/index.js";
import {
  formatMoment,
  formatOffset,
  isMomentType,
  isWholeMoment,
  itemsOf,
  plainSpelling,
  valueAsText,
  type DateAndOrTime,
  type Spelling,
  type TypedValue,
} from "../../values/index.js";
import { asDataUri } from "../../write/index.js";

export type Scalar = string | number | bigint | boolean;

export function unwritable({ name }: Property, reason: string): VCardError {
  return new VCardError(`${excerpt(name)} cannot be written: ${reason}`);
}

/** The properties of a card as 4.0 has them. A 4.0 card is left as it is, but for values of a type that 4.0 lacks. */
export function propertiesIn4(card: VCard): readonly Property[] {
  const delimiter = card.properties.find(({ name }) => isDelimiterName(name));
  if (delimiter) throw unwritable(delimiter, "it frames a card, and is not one of its properties");
  if (card.version !== "4.0" || card.properties.some(({ type }) => type === "vcard"))
    return convert(card, "4.0").card.properties;
  return card.properties.map((one) => (one.type === "binary" ? asDataUri(one, one.value) : one));
}

/** The values of each parameter as text, the valid ones before the faulty. */
export function paramsOf(property: Property): Map<string, string[]> {
  const { faultyParams = {}, type } = property;
  const params = property.typeCase ? { ...property.params, type: writtenTypesOf(property) } : property.params;
  const all = new Map<string, string[]>();
  for (const [name, value] of [...Object.entries(params), ...Object.entries(faultyParams)]) {
    const values = value === undefined ? [] : Array.isArray(value) ? value : [String(value)];
    if (values.length > 0) all.set(name, [...(all.get(name) ?? []), ...values]);
  }
  if (type === "unknown" && params.value !== undefined) all.delete("value");
  return all;
}

/**
 * The name of a value's type and its items, for a value with no components. Dates, times and offsets are text, in the
 * basic or the extended format.
 */
export function scalarsOf(property: Property, isExtended: boolean): { type: string; items: Scalar[] } {
  const type = property.type.replace(/-list$/, "");
  if (type === "binary" || type === "vcard") throw unwritable(property, `vCard 4.0 has no values of type ${type}`);
  const spelling: Spelling = {
    ...plainSpelling,
    moment: (moment) => spellMoment(type, moment, isExtended),
    offset: (minutes) => formatOffset(minutes, isExtended),
  };
  const items = itemsOf(property).map((item) => {
    if (!isValidValue(item)) throw unwritable(property, `its value is not a valid ${type}`);
    return typeof item.value === "object" || type === "utc-offset" ? valueAsText(item, spelling) : item.value;
  });
  if (items.length === 0 && type !== "text") throw unwritable(property, "its list is empty");
  const ownType = type === "unknown" ? property.params.value?.toLowerCase() : undefined;
  return { type: ownType ?? type, items: items.length > 0 ? items : [""] };
}

/** Whether a value could be read back. A card built in code may hold NaN, or a day without its month. */
function isValidValue({ type, value }: TypedValue): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return !isMomentType(type) || isWholeMoment(value as DateAndOrTime);
}

export function spellMoment(type: string, moment: DateAndOrTime, isExtended: boolean): string {
  // Only a faulty 4.0 card has a fraction of a second, which the basic format would drop.
  const text = formatMoment(moment, isExtended || (moment.second ?? 0) % 1 > 0);
  return type === "time" ? text.replace(/^T/, "") : text;
}
