// Apple writes a birthday without a year in the year 1604, and names that year in X-APPLE-OMIT-YEAR.

import { isWholeMoment } from "./loose.js";
import type { DateAndOrTime } from "./types.js";

export const OMIT_YEAR = "x-apple-omit-year";

/** Apple's stand-in for no year. It is a leap year. */
export const NO_YEAR = 1604;

/** Google's and Android's programs write 0000. */
export const isPlaceholderYear = (year: number | undefined) => year === NO_YEAR || year === 0;

function omittedYearIn(params: Readonly<Record<string, unknown>>): number | undefined {
  const omitted = params[OMIT_YEAR];
  return Array.isArray(omitted) ? Number(omitted[0]) : undefined;
}

export function withoutOmittedYear(moment: DateAndOrTime, params: Readonly<Record<string, unknown>>): DateAndOrTime {
  const omitted = omittedYearIn(params);
  if (omitted === undefined || omitted !== moment.year || moment.month === undefined) return moment;
  const { year, ...rest } = moment;
  return rest;
}

/** Apple's programs need the year that the parameter tells them to ignore. */
export function withOmittedYear(moment: DateAndOrTime, params: Readonly<Record<string, unknown>>): DateAndOrTime {
  const year = omittedYearIn(params);
  if (year === undefined || moment.year !== undefined || moment.month === undefined) return moment;
  const whole = { ...moment, year };
  return isWholeMoment(whole) ? whole : moment;
}
