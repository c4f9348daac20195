import type { DateAndOrTime } from "./types.js";

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : String(number);
}

/**
 * The parts that are set, as date-and-or-time has them: in the basic format of 4.0, which has no
 * fractions of a second, or in the extended format of ISO 8601, with hyphens and colons.
 */
export function formatMoment(moment: DateAndOrTime, isExtended: boolean): string {
  const time = formatTime(moment, isExtended);
  return formatDate(moment, isExtended) + (time && `T${time}`);
}

function formatDate({ year, month, day }: DateAndOrTime, isExtended: boolean): string {
  const yyyy = year === undefined ? undefined : String(year).padStart(4, "0");
  if (month === undefined) return day === undefined ? (yyyy ?? "") : `---${twoDigits(day)}`;
  const hyphen = isExtended || day === undefined ? "-" : "";
  return `${yyyy === undefined ? "--" : yyyy + hyphen}${twoDigits(month)}${day === undefined ? "" : hyphen + twoDigits(day)}`;
}

export function formatTime({ hour, minute, second, utcOffset }: DateAndOrTime, isExtended: boolean): string {
  const parts = [hour, minute].filter((part) => part !== undefined).map(twoDigits);
  if (second !== undefined) parts.push(twoDigits(Math.floor(second)) + (isExtended ? fractionOf(second) : ""));
  if (parts.length === 0) return "";
  const truncation = hour !== undefined ? "" : minute !== undefined ? "-" : "--";
  const zone = utcOffset === undefined ? "" : utcOffset === 0 ? "Z" : formatOffset(utcOffset, isExtended);
  return truncation + parts.join(isExtended ? ":" : "") + zone;
}

export function formatOffset(minutes: number, isExtended: boolean): string {
  const size = Math.abs(minutes);
  return `${minutes < 0 ? "-" : "+"}${twoDigits(Math.floor(size / 60))}${isExtended ? ":" : ""}${twoDigits(size % 60)}`;
}

function fractionOf(second: number): string {
  // Below a millionth, String would use an exponent.
  const [, digits] = (second < 1e-6 ? second.toFixed(20).replace(/\.?0+$/, "") : String(second)).split(".");
  return digits ? `.${digits}` : "";
}
