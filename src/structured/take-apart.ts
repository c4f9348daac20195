// What the writers of xCard and jCard share: a card as 4.0, and a property as its parts.

import { convert } from "../convert/convert.js";
import { VCardError } from "../diagnostics/error.js";
import { excerpt } from "../diagnostics/wording.js";
import { formatMoment, formatOffset } from "../model/format-moment.js";
import type { Property } from "../model/property.js";
import { isFrameName } from "../model/registry.js";
import type { DateAndOrTime, TypedValue } from "../model/values.js";
import type { VCard } from "../model/vcard.js";
import { asDataUri } from "../write/write-card.js";
import { isWholeMoment } from "../write/write-numbers.js";

export type Scalar = string | number | bigint | boolean;

/** The values that have no components. */
export type FlatValue = Exclude<TypedValue, TypedValue<"name" | "address" | "gender" | "pid-map">>;

export function unwritable({ name }: Property, reason: string): VCardError {
  return new VCardError(`${excerpt(name)} cannot be written: ${reason}`);
}

/** The properties of a card as 4.0 has them. A 4.0 card is left as it is, but for values of a type that 4.0 lacks. */
export function propertiesIn4(card: VCard): readonly Property[] {
  const frame = card.properties.find(({ name }) => isFrameName(name));
  if (frame) throw unwritable(frame, "it frames a card, and is not one of its properties");
  if (card.version !== "4.0" || card.properties.some(({ type }) => type === "vcard"))
    return convert(card, "4.0").card.properties;
  return card.properties.map((one) => (one.type === "binary" ? asDataUri(one, one.value) : one));
}

/** The values of each parameter as text, with those that could not be read after the sound ones. */
export function paramsOf({ params, faultyParams = {}, type }: Property): Map<string, string[]> {
  const all = new Map<string, string[]>();
  for (const [name, value] of [...Object.entries(params), ...Object.entries(faultyParams)]) {
    const values = value === undefined ? [] : Array.isArray(value) ? value : [String(value)];
    if (values.length > 0) all.set(name, [...(all.get(name) ?? []), ...values]);
  }
  if (type === "unknown" && params.value !== undefined) all.delete("value");
  return all;
}

/** The name of a value's type and its items. Dates, times and offsets are text, in the basic or the extended format. */
export function itemsOf(property: Property & FlatValue, isExtended: boolean): { type: string; items: Scalar[] } {
  const type = property.type.replace(/-list$/, "");
  switch (property.type) {
    case "binary":
    case "vcard":
      throw unwritable(property, `vCard 4.0 has no values of type ${type}`);
    case "unknown":
      return { type: property.params.value?.toLowerCase() ?? type, items: [property.value] };
    case "utc-offset":
      return { type, items: [formatOffset(property.value, isExtended)] };
    default: {
      const values: (Scalar | DateAndOrTime)[] = Array.isArray(property.value) ? property.value : [property.value];
      if (!values.every(exists)) throw unwritable(property, `its value is not a valid ${type}`);
      if (values.length === 0 && type !== "text") throw unwritable(property, "its list is empty");
      const items = values.map((value) => (typeof value === "object" ? spellMoment(type, value, isExtended) : value));
      return { type, items: items.length > 0 ? items : [""] };
    }
  }
}

/** A card that a program has built may hold what no format would read back, such as NaN or a day without its month. */
function exists(value: Scalar | DateAndOrTime): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value !== "object" || isWholeMoment(value);
}

export function spellMoment(type: string, moment: DateAndOrTime, isExtended: boolean): string {
  // Only a faulty 4.0 card has a fraction of a second, which the basic format would drop.
  const text = formatMoment(moment, isExtended || (moment.second ?? 0) % 1 > 0);
  return type === "time" ? text.replace(/^T/, "") : text;
}
