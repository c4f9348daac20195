// Fits the dates and times of registered properties. Only 4.0 may leave parts out, and only it has no fractions.

import { quote } from "../../diagnostics/index.js";
import { syntaxOf, withValue, type Property } from "../../model/index.js";
import { dialects } from "../../read/index.js";
import {
  formatMoment,
  ignoreFindings,
  isMomentType,
  momentParts,
  NO_YEAR,
  OMIT_YEAR,
  type DateAndOrTime,
  type TypedValue,
  type Version,
} from "../../values/index.js";
import type { Conversion } from "../conversion.js";
import { valuesOf, withParams } from "../edit-params.js";

export const isSameMoment = (a: DateAndOrTime, b: DateAndOrTime) => momentParts.every((part) => a[part] === b[part]);

/** Fits a date or time to the version. Undefined if the version cannot write it. */
export function fitMoment(
  property: Property & TypedValue<"date-and-or-time" | "timestamp">,
  conversion: Conversion,
): Property | undefined {
  const { to } = conversion;
  const { name, type, value } = property;
  const isForeign = !syntaxOf(to, name);
  if (isForeign && isWritable(value, "BDAY", "4.0")) return property;
  const moment = completed(value, type === "timestamp", to);
  const isWritableIn = (year: number | undefined) => isWritable({ ...moment, year }, isForeign ? "BDAY" : name, to);
  const omitsYear = to !== "4.0" && type !== "timestamp" && value.year === undefined;
  const standIn = valuesOf(property, OMIT_YEAR).join();
  const needsStandIn = omitsYear && !(/^\d+$/.test(standIn) && isWritableIn(Number(standIn)));
  if (!isWritableIn(omitsYear ? NO_YEAR : moment.year)) return undefined;

  const fitted = needsStandIn ? withParams(property, { [OMIT_YEAR]: [String(NO_YEAR)] }) : property;
  if (isSameMoment(moment, value)) return fitted;
  const show = (one: DateAndOrTime) => quote(formatMoment(one, true));
  const message = `vCard ${to} cannot give ${name} as ${show(value)}, so it becomes ${show(moment)}`;
  conversion.report(property, { code: "changed-precision", message });
  return withValue(fitted, { type, value: moment });
}

function completed(moment: DateAndOrTime, isTimestamp: boolean, version: Version): DateAndOrTime {
  const { hour, minute = 0, second } = moment;
  if (version !== "4.0") return hour === undefined ? moment : { ...moment, minute, second: second ?? 0 };
  const whole = second === undefined ? moment : { ...moment, second: Math.floor(second) };
  if (!isTimestamp) return whole;
  const hasNoTime = (hour ?? moment.minute ?? second) === undefined;
  return hasNoTime ? { ...moment, hour: 0, minute: 0, second: 0, utcOffset: 0 } : { minute, second: 0, ...whole };
}

/** Whether a production of the property reads it back the same. */
function isWritable(moment: DateAndOrTime, name: string, version: Version): boolean {
  const text = formatMoment(moment, version !== "4.0");
  return Object.values(syntaxOf(version, name)?.values ?? {}).some((production) => {
    const read = dialects[version].readers.byProduction[production]?.read(text, 0, text.length, ignoreFindings);
    return read !== undefined && isMomentType(read.type) && isSameMoment(read.value as DateAndOrTime, moment);
  });
}
