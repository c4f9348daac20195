// Spells numbers, offsets and dates, and refuses those that would be read as something else.

import { formatMoment, formatOffset } from "../model/format-moment.js";
import type { Property } from "../model/property.js";
import { registeredProperties } from "../model/registry.js";
import { momentParts, type DateAndOrTime, type Version } from "../model/values.js";
import { readMoment } from "../read/values/loose.js";
import { Refusal } from "./refusal.js";

export function writeInteger(integer: number | bigint): string {
  if (typeof integer !== "bigint" && !Number.isSafeInteger(integer)) throw new Refusal(`${integer} is not an integer`);
  return String(integer);
}

/** No version has exponents. */
export function writeFloat(float: number): string {
  if (!Number.isFinite(float)) throw new Refusal(`${float} is not a finite number`);
  const [mantissa = "", exponent] = String(Math.abs(float)).split("e");
  const sign = float < 0 || Object.is(float, -0) ? "-" : "";
  if (exponent === undefined) return sign + mantissa;
  const digits = mantissa.replace(".", "");
  const shift = Number(exponent);
  return sign + (shift < 0 ? `0.${"0".repeat(-shift - 1)}${digits}` : digits.padEnd(shift + 1, "0"));
}

export function writeOffset(minutes: number, version: Version): string {
  const hours = version === "2.1" ? 25 : 24;
  if (!Number.isInteger(minutes) || Math.abs(minutes) >= hours * 60)
    throw new Refusal(`${minutes} minutes is not an offset from UTC`);
  return formatOffset(minutes, version === "3.0");
}

/** Whether its parts exist and leave no gap, so that it is read back as it is. */
export function isWholeMoment(moment: DateAndOrTime, written = formatMoment(moment, true)): boolean {
  const again = readMoment(written);
  return again !== undefined && momentParts.every((part) => again[part] === moment[part]);
}

export function writeMoment(given: DateAndOrTime, property: Property, version: Version): string {
  const moment = withOmittedYear(given, property);
  const hasFraction = (moment.second ?? 0) % 1 > 0;
  if (hasFraction && version === "4.0") throw new Refusal("its time has a fraction of a second");
  const text = formatMoment(moment, version === "3.0" || hasFraction);
  if (!isWholeMoment(moment, text)) throw new Refusal(`${JSON.stringify(given)} is not a date or a time`);
  return text.startsWith("T") && isTimeAlone(property, version) ? text.slice(1) : text;
}

/** 3.0 has no date-and-or-time, so there an extension with only a time is a `time`. */
function isTimeAlone({ name, type }: Property, version: Version): boolean {
  return type === "time" || type === "time-list" || (version === "3.0" && !registeredProperties.has(name));
}

/** Apple's programs need the year that the parameter tells them to ignore. */
function withOmittedYear(moment: DateAndOrTime, { type, params }: Property): DateAndOrTime {
  const omitted = params["x-apple-omit-year"];
  if (!Array.isArray(omitted) || type !== "date-and-or-time") return moment;
  if (moment.year !== undefined || moment.month === undefined) return moment;
  const whole = { ...moment, year: Number(omitted[0]) };
  return isWholeMoment(whole) ? whole : moment;
}
