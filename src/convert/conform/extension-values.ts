// Fits the value of an unregistered property, whose type is known only from its VALUE.

import { quote } from "../../diagnostics/index.js";
import type { Property } from "../../model/index.js";
import { dialects } from "../../read/index.js";
import {
  formatMoment,
  formatOffset,
  formatTime,
  ignoreFindings,
  isMomentType,
  itemsOf,
  type DateAndOrTime,
  type TypedValue,
  type Version,
} from "../../values/index.js";
import type { Conversion } from "../conversion.js";
import { spell, toMarked } from "../extensions/spelling.js";
import { binaryToDataUri } from "../idioms/media.js";
import { isSameMoment } from "./moments.js";

export function fitExtension(property: Property, conversion: Conversion): Property {
  const { to } = conversion;
  if (property.type === "unknown") return property;
  if (property.type === "text") {
    // 2.1 has no VALUE=text, so `\;` would be read back as an escape.
    const looksEscaped = to === "2.1" && conversion.changesVersion && property.value.includes("\\;");
    return looksEscaped ? toMarked(property) : property;
  }
  if (property.type === "binary")
    return to === "4.0" ? binaryToDataUri(property, property.value, conversion) : property;
  const items = itemsOf(property);
  if (items.length > 0 && items.every((item) => isWritable(item, to))) return property;
  if (!items.every((item) => isWritable(item, "4.0") || isWritable(item, "3.0"))) {
    const message = `${quote(spell(property, String))} is not of type ${property.type}, and is kept without one`;
    conversion.report(property, { code: "changed-value", message });
  }
  return toMarked(property);
}

/** Whether the version has the type, and its production reads the value back the same. */
function isWritable(typed: TypedValue, version: Version): boolean {
  const reader = dialects[version].readers.byValueType.get(typed.type);
  if (!reader) return false;
  if (typed.type === "text") return true;
  if (typed.type === "float") return Number.isFinite(typed.value);
  const text = format(typed, version !== "4.0");
  const read = reader.read(text, 0, text.length, ignoreFindings);
  if (read?.type !== typed.type) return false;
  return !isMomentType(typed.type) || isSameMoment(read.value as DateAndOrTime, typed.value as DateAndOrTime);
}

function format(typed: TypedValue, isExtended: boolean): string {
  if (typed.type === "utc-offset") return formatOffset(typed.value, isExtended);
  if (typed.type === "time") return formatTime(typed.value, isExtended);
  return isMomentType(typed.type) ? formatMoment(typed.value as DateAndOrTime, isExtended) : spell(typed, String);
}
