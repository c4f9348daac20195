// Dates as people and programming languages write them.

import type { Diagnostic } from "../../diagnostics/index.js";
import { formatMoment, formatOffset, readingsOfYearLast, readMoment, type DateAndOrTime } from "../../values/index.js";
import type { Advice, Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";

export const momentSlips: Slip[] = [
  { codes: ["invalid-date"], advise: otherNotation },
  { codes: ["invalid-date", "date-out-of-range"], advise: dayBeforeMonth },
  { codes: ["invalid-date"], advise: secondsSince1970 },
  { codes: ["invalid-date"], advise: monthInWords },
  { codes: ["invalid-date"], advise: missingYear },
  { codes: ["invalid-date"], advise: noDate },
  { codes: ["invalid-utc-offset"], advise: offsetInHours },
];

function withMoment(line: SuspectLine, moment: DateAndOrTime | undefined): string | undefined {
  return moment && line.withValue(formatMoment(moment, line.version !== "4.0"));
}

function isTimestamp({ name }: SuspectLine): boolean {
  return name === "REV" || name === "CREATED";
}

function patternOf(line: SuspectLine): string {
  if (line.version === "4.0") return isTimestamp(line) ? "YYYYMMDDThhmmssZ" : "YYYYMMDD";
  return isTimestamp(line) ? "YYYY-MM-DDThh:mm:ssZ" : "YYYY-MM-DD";
}

/** A date that the reader understands. */
function otherNotation(line: SuspectLine): Advice | undefined {
  const [first, second] = readingsOfYearLast(line.value).map((one) => formatMoment(one, line.version !== "4.0"));
  if (first && second) return { hint: `write ${first} if the day comes first, or ${second} if the month does` };
  const moment = readMoment(line.value);
  if (!moment) return undefined;
  const isPartial = moment.year === undefined || moment.day === undefined;
  if (isPartial && line.version !== "4.0")
    return { hint: `only 4.0 has dates without a year or a day, and ${line.version} has ${patternOf(line)}` };
  if (line.version === "4.0" && moment.second !== undefined && !Number.isInteger(moment.second))
    return {
      hint: "4.0 has no hyphens, colons or fractions of a second",
      line: withMoment(line, { ...moment, second: Math.floor(moment.second) }),
    };
  if (line.version === "4.0" && isTimestamp(line) && moment.second === undefined)
    return {
      hint: "give the date and the time, to the second",
      line: withMoment(line, { hour: 0, minute: 0, second: 0, ...moment }),
    };
  const hasHyphens = line.version === "4.0" && /^(?:\d{4}|-)-\d\d-/.test(line.value);
  if (hasHyphens) return { hint: `4.0 writes dates without hyphens${line.value.includes(":") ? " or colons" : ""}` };
  return {
    hint:
      moment.hour === undefined
        ? `write the date as ${patternOf(line)}`
        : "write it in ISO 8601, with T before the time",
  };
}

/** `1988-23-04`, and any other month or day that does not exist. */
function dayBeforeMonth(line: SuspectLine, { code }: Diagnostic): Advice | undefined {
  const [, year, month = "", day = ""] = /^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)$/.exec(line.value) ?? [];
  if (year === undefined) return undefined;
  if (/^0+$/.test(year + month + day)) return { hint: "leave out the line if the date is not known", line: "" };
  const swapped = readMoment(`${year}-${day}-${month}`);
  if (swapped && Number(year) > 1500)
    return {
      message: `there is no month ${month}`,
      hint: "put the month before the day",
      line: withMoment(line, swapped),
    };
  const [yearLast, other] = readingsOfYearLast(line.value.replace(/^(\d\d)(\d\d)(?=\d{4}$)/, "$1/$2/"));
  if (yearLast)
    return {
      hint: `the year comes first, as in ${patternOf(line)}`,
      line: other ? undefined : withMoment(line, yearLast),
    };
  if (code === "date-out-of-range") return { hint: "check the day and the month" };
  return {
    message: `${line.value} is not a day of the calendar`,
    hint: `check the day and the month, and write ${patternOf(line)}`,
  };
}

function secondsSince1970(line: SuspectLine): Advice | undefined {
  if (!/^1\d{9}(?:\d{3})?$/.test(line.value)) return undefined;
  const iso = new Date(Number(line.value.slice(0, 10)) * 1000).toISOString();
  return {
    hint: "this looks like Unix time, so write it as a date",
    line: withMoment(line, readMoment(iso.replace(".000", ""))),
  };
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** `23 April 1988`, `Apr 23rd` and what JavaScript's `Date` prints. */
function monthInWords(line: SuspectLine): Advice | undefined {
  const { value } = line;
  const [name = ""] = new RegExp(String.raw`\b(?:${MONTHS.join("|")})`, "i").exec(value) ?? [];
  const [day] = /\b\d\d?(?=(?:st|nd|rd|th)?\b(?!:))/.exec(value) ?? [];
  const [year] = /(?<![+\d])\d{4}\b/.exec(value) ?? [];
  if (name === "" || day === undefined) return undefined;
  const month = String(MONTHS.indexOf(name.toLowerCase()) + 1).padStart(2, "0");
  // A time would be lost, unless it is the midnight that stands for none.
  const numbers = value.replace(/00:00(?::00)?.*/, "").match(/\d+/g) ?? [];
  const isWhole = !isTimestamp(line) && numbers.length === (year === undefined ? 1 : 2);
  const moment = isWhole ? readMoment(`${year ?? "-"}-${month}-${day.padStart(2, "0")}`) : undefined;
  const time = isWhole || isTimestamp(line) ? "" : ", with T before any time";
  return { hint: `write the date in digits, as ${patternOf(line)}${time}`, line: withMoment(line, moment) };
}

function missingYear({ value, version }: SuspectLine): Advice | undefined {
  if (!/^-?\d\d?[-/.]\d\d?\.?$/.test(value)) return undefined;
  return { hint: version === "4.0" ? "a date without a year is --MMDD" : "only 4.0 has dates without a year" };
}

function noDate(line: SuspectLine): Advice {
  const takesText = line.version === "4.0" && !isTimestamp(line) && !/VALUE=/i.test(line.headText);
  return takesText && /\p{L}{3}/u.test(line.value)
    ? { hint: "a date in words needs VALUE=text", line: line.withValue(line.value, "VALUE=text") }
    : { hint: `write the date as ${patternOf(line)}` };
}

/** `+5.5`. */
function offsetInHours(line: SuspectLine): Advice | undefined {
  const hint = `write hours and minutes, as in ${formatOffset(330, line.version !== "4.0")}`;
  if (/^[+-]?\d\d?\.(?:0|25|5|75)0?$/.test(line.value))
    return { hint, line: line.withValue(formatOffset(Number(line.value) * 60, line.version !== "4.0")) };
  if (!/\p{L}/u.test(line.value)) return line.property?.type === "utc-offset" ? undefined : { hint };
  return { hint: line.version === "3.0" ? "the name of a time zone needs VALUE=text" : hint };
}
