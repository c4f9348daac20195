// Spells numbers, offsets and dates, and refuses those that would be read as something else.

import { registeredProperties, type Property } from "../model/index.js";
import {
  formatMoment,
  formatOffset,
  isWholeMoment,
  withOmittedYear,
  type DateAndOrTime,
  type Version,
} from "../values/index.js";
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

export function writeMoment(given: DateAndOrTime, property: Property, version: Version): string {
  const moment = property.type === "date-and-or-time" ? withOmittedYear(given, property.params) : given;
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
