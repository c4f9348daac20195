import type { Property } from "../../model/index.js";
import type { TypedValue } from "../../values/index.js";

/** The standard has no property for a date that is neither a birthday nor an anniversary, so Apple's serves. */
export const OTHER_DATE = "X-ABDATE";

/** The labels of a further BDAY or ANNIVERSARY, which is such a date. */
export const dateLabels: ReadonlyMap<string, string> = new Map([
  ["BDAY", "Birthday"],
  ["ANNIVERSARY", "Anniversary"],
]);

export type Dated = Property & TypedValue<"date-and-or-time">;

/** Whether a property is a day that an address book reminds of each year. */
export function isYearlyDate(property: Property): property is Dated {
  if (property.type !== "date-and-or-time" || !["BDAY", "ANNIVERSARY", OTHER_DATE].includes(property.name))
    return false;
  return property.value.month !== undefined && property.value.day !== undefined;
}
