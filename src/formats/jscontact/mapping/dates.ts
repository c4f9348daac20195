// Dates, times and offsets (RFC 9555 §2.2.2 and §2.8.2). BDAY's type says nothing, so the parts of a value decide.

import { formatMoment, isWholeMoment, readIsoMoment, type DateAndOrTime } from "../../../values/index.js";
import { asText, objectOf, type JsonObject, type JsonValue } from "../json/value.js";

const LAST_YEAR = 9999;

/** Nothing unless the moment is a whole date and time with an offset. */
export function toUtcDateTime(moment: DateAndOrTime | undefined): string | undefined {
  const { year, month, day, hour, minute, second, utcOffset } = moment ?? {};
  if (year === undefined || !month || !day || hour === undefined || minute === undefined) return undefined;
  if (second === undefined || utcOffset === undefined) return undefined;
  // The second stays out of this, since Date has no leap seconds.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute - utcOffset);
  const utc = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  if (utc.year < 0 || utc.year > LAST_YEAR) return undefined;
  return formatMoment({ ...utc, hour: date.getUTCHours(), minute: date.getUTCMinutes(), second, utcOffset: 0 }, true);
}

/** vCard 4.0 has no fractions of a second. */
export function fromUtcDateTime(value: JsonValue | undefined): DateAndOrTime | undefined {
  const moment = readIsoMoment(asText(value) ?? "");
  return moment && { ...moment, second: Math.floor(moment.second ?? 0) };
}

/** A Timestamp or a PartialDate. Nothing for a month or a day alone, or a time that is local or not whole. */
export function toDate(moment: DateAndOrTime | undefined): JsonObject | undefined {
  const utc = toUtcDateTime(moment);
  if (utc !== undefined) return { "@type": "Timestamp", utc };
  const { year, month, day, hour } = moment ?? {};
  return hour === undefined && isPartialDate({ year, month, day }) ? objectOf({ year, month, day }) : undefined;
}

export function fromDate(date: JsonObject): DateAndOrTime | undefined {
  if (date["@type"] === "Timestamp") return fromUtcDateTime(date.utc);
  const moment: DateAndOrTime = objectOf({ year: date.year, month: date.month, day: date.day });
  return isPartialDate(moment) && (moment.year ?? 0) <= LAST_YEAR && isWholeMoment(moment) ? moment : undefined;
}

function isPartialDate({ year, month, day }: DateAndOrTime): boolean {
  return day === undefined ? year !== undefined : month !== undefined;
}

/** The zones that are a whole number of hours from UTC, by their offsets in minutes. Their names reverse the sign. */
export const zonesByOffset: ReadonlyMap<number, string> = new Map(
  Array.from({ length: 27 }, (_, index) => {
    const hours = index - 12;
    return [hours * 60, hours === 0 ? "Etc/UTC" : `Etc/GMT${hours < 0 ? "+" : "-"}${Math.abs(hours)}`];
  }),
);
