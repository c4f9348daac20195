// The ways to write an anniversary, a date with a label, and a date without a year.

import { eachProperty, withParams, type Conversion, type Pass } from "../../convert/index.js";
import { quote } from "../../diagnostics/index.js";
import type { Property } from "../../model/index.js";
import { formatMoment, NO_YEAR, OMIT_YEAR, type DateAndOrTime } from "../../values/index.js";
import { asRow, CUSTOM, eventLabels } from "../vocabulary/android-rows.js";
import { isYearlyDate, OTHER_DATE, type Dated } from "../vocabulary/dates.js";
import { labelOf, withLabel } from "../vocabulary/labels.js";
import { asExtension, asText } from "../vocabulary/text.js";

/** How a program writes 12 April with no year. */
export type Yearless = "1604-04-12" | "--04-12" | "--0412";

function eachEvent(spell: (event: Dated, label: string | undefined, conversion: Conversion) => Property): Pass {
  return eachProperty((property, conversion) => {
    if (!isYearlyDate(property) || property.name === "BDAY") return property;
    return spell(
      property,
      labelOf(property) ?? (property.name === "ANNIVERSARY" ? "Anniversary" : undefined),
      conversion,
    );
  });
}

function dayOf(event: Dated, conversion: Conversion): DateAndOrTime {
  const { year, month, day, hour } = event.value;
  if (hour !== undefined) {
    const message = `an address book has only the day of ${quote(formatMoment(event.value, true))}`;
    conversion.report(event, { code: "changed-precision", message });
  }
  return { year, month, day };
}

function asDate(event: Dated, name: string, yearless: Yearless, conversion: Conversion): Property {
  const day = dayOf(event, conversion);
  const isExtended = conversion.to !== "2.1";
  if (day.year !== undefined) return asExtension(event, name, formatMoment(day, isExtended));
  if (yearless !== "1604-04-12") return asExtension(event, name, formatMoment(day, yearless === "--04-12"));
  const marked = withParams(event, { [OMIT_YEAR]: [String(NO_YEAR)] });
  return asExtension(marked, name, formatMoment({ ...day, year: NO_YEAR }, isExtended));
}

/** Each becomes an X-ABDATE with a label. */
export function eventsAsAppleDates(yearless: Yearless): Pass {
  return eachEvent((event, label, conversion) => withLabel(asDate(event, OTHER_DATE, yearless, conversion), label));
}

/** The anniversary gets this name, and each other date is kept as Apple writes it. */
export function anniversaryAs(name: string): Pass {
  return eachEvent((event, _, conversion) => {
    if (event.name === OTHER_DATE) return asDate(event, OTHER_DATE, "1604-04-12", conversion);
    return name === event.name ? event : asDate(event, name, "1604-04-12", conversion);
  });
}

export const eventsAsRows = eachEvent((event, label = "Other", conversion) => {
  const type = Math.max(eventLabels.indexOf(label), CUSTOM);
  const value = formatMoment(dayOf(event, conversion), true);
  return asRow(withLabel(event, undefined), {
    kind: "contact_event",
    value,
    type,
    label: type === CUSTOM ? label : "",
  });
});

/** Takes back the year that a birthday got so as to conform, for a program that would show it. */
export function birthdaysWithoutYear(yearless: Exclude<Yearless, "1604-04-12">): Pass {
  return eachProperty((property, { to }) => {
    if (to === "4.0" || property.name !== "BDAY" || !isYearlyDate(property) || property.value.year !== undefined)
      return property;
    const bare = withParams(property, { [OMIT_YEAR]: undefined });
    const isExtended = yearless === "--04-12";
    // The writer puts hyphens in the dates of 3.0 alone. Text is written as it is.
    return isExtended === (to === "3.0") ? bare : asText(bare, "BDAY", formatMoment(property.value, isExtended));
  });
}
