// Lowers the CST of a date, a time or an offset, and holds it to the ranges that the ABNF's comments give.

import { tolerant } from "../../generated/parsers.js";
import type { Report } from "./lowering.js";
import type { DateAndOrTime } from "./types.js";

interface Digits {
  text: string;
  start: number;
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
  if (year) moment.year = numberOf(year);
  if (month) moment.month = numberOf(month);
  if (day) moment.day = numberOf(day);
  if (hour) moment.hour = numberOf(hour);
  if (minute) moment.minute = numberOf(minute);
  if (second) moment.second = fraction ? Number(`${second.text}.${fraction}`) : numberOf(second);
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
  const minutes = numberOf(hour) * 60 + (minute ? numberOf(minute) : 0);
  return sign === "-" && minutes > 0 ? -minutes : minutes;
}

function numberOf({ text }: Digits): number {
  let number = 0;
  for (let at = 0; at < text.length; at++) number = number * 10 + text.charCodeAt(at) - 0x30;
  return number;
}

function inRange(field: Field, digits: Digits | null | undefined, low: number, high: number, report: Report): boolean {
  if (!digits) return true;
  const number = numberOf(digits);
  if (number >= low && number <= high) return true;
  const where = field === "day" && high < 31 ? " in that month" : "";
  const message = `there is no ${field} ${digits.text}${where}`;
  const expected = [`${field === "hour" ? "an" : "a"} ${field} from 0${low} to ${high}`];
  report(
    { code: "date-out-of-range", message, rule: field, expected },
    digits.start,
    digits.start + digits.text.length,
  );
  return false;
}

/** With no year, February may have 29. */
function daysIn({ year = 0, month }: DateAndOrTime): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
