// Lowers the CST of a date, a time or an offset, and holds it to the ranges that the ABNF's comments give.

import { tolerant } from "../../generated/parsers.js";
import type { Report } from "./lowering.js";
import type { DateAndOrTime } from "./types.js";

interface Digits {
  value: number;
  start: number;
  end: number;
}

export interface OffsetNode {
  sign: string;
  hour: Digits;
  minute: Digits | null;
}

type Field = "year" | "month" | "day" | "hour" | "minute" | "second";

/** What the date and time rules of all the grammars have in common. */
export interface MomentNode extends Partial<Record<Field, Digits | null>> {
  date?: MomentNode | null;
  time?: MomentNode | null;
  rest?: MomentNode | null;
  fraction?: string | null;
  zone?: string | OffsetNode | null;
}

/** Nothing if a part is out of range. */
export function toMoment(node: MomentNode, report: Report): DateAndOrTime | undefined {
  const date = node.date ?? node;
  const time = node.time ?? node;
  const { year } = date;
  const { month, day } = date.rest ?? date;
  const { hour, fraction, zone } = time;
  const { minute, second } = time.rest ?? time;

  const moment: { -readonly [Key in keyof DateAndOrTime]: number } = {};
  if (year) moment.year = year.value;
  if (month) moment.month = month.value;
  if (day) moment.day = day.value;
  if (hour) moment.hour = hour.value;
  if (minute) moment.minute = minute.value;
  if (second) moment.second = fraction ? Number(`${second.value}.${fraction}`) : second.value;
  const exists =
    inRange("month", month, 1, 12, report) &&
    inRange("day", day, 1, daysIn(moment), report) &&
    inRange("hour", hour, 0, 23, report) &&
    inRange("minute", minute, 0, 59, report) &&
    inRange("second", second, 0, 60, report);
  if (!exists) return undefined;
  if (!zone) return moment;
  moment.utcOffset = typeof zone === "string" ? 0 : toOffset(zone, report);
  return moment.utcOffset === undefined ? undefined : moment;
}

/** A date or a time in either format of ISO 8601, or in one that is near it. */
export function readIsoMoment(text: string): DateAndOrTime | undefined {
  const node = tolerant.moment.parse(text);
  return node && toMoment(node, () => undefined);
}

/** In minutes. */
export function toOffset({ sign, hour, minute }: OffsetNode, report: Report, lastHour = 23): number | undefined {
  if (!inRange("hour", hour, 0, lastHour, report) || !inRange("minute", minute, 0, 59, report)) return undefined;
  const minutes = hour.value * 60 + (minute ? minute.value : 0);
  return sign === "-" && minutes > 0 ? -minutes : minutes;
}

function inRange(field: Field, digits: Digits | null | undefined, low: number, high: number, report: Report): boolean {
  if (!digits || (digits.value >= low && digits.value <= high)) return true;
  reportRange(field, digits, low, high, report);
  return false;
}

function reportRange(field: Field, { value, start, end }: Digits, low: number, high: number, report: Report): void {
  const where = field === "day" && high < 31 ? " in that month" : "";
  const message = `there is no ${field} ${String(value).padStart(end - start, "0")}${where}`;
  const expected = [`${field === "hour" ? "an" : "a"} ${field} from 0${low} to ${high}`];
  report({ code: "date-out-of-range", message, rule: field, expected }, start, end);
}

/** With no year, February may have 29. */
function daysIn({ year = 0, month }: DateAndOrTime): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
