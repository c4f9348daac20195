// Chooses the production for a property's value from its name and its VALUE.

import { either, quote, type Finding } from "../../diagnostics/index.js";
import type { Report, ValueType } from "../../values/index.js";
import type { Dialect, ParamNode, PropertyPlan, ValueChoice } from "../dialects.js";
import { momentReader } from "../value/readers.js";
import type { ValueReader } from "../value/value-reader.js";
import { keywordOf } from "./keyword.js";
import { valueTypeIn } from "./roles.js";

const otherValueTypes = new Set(["binary", "vcard", "phone-number"]);

/** Whether any version has that VALUE. One that none has stays among the parameters. */
export function isRecognised(valueType: string, { readers }: Dialect, modern: Dialect): boolean {
  return (
    readers.byValueType.has(valueType) || modern.readers.byValueType.has(valueType) || otherValueTypes.has(valueType)
  );
}

export function chooseReader(
  plan: PropertyPlan | undefined,
  param: ParamNode | undefined,
  dialect: Dialect,
  report: Report,
): ValueChoice {
  const { readers, valueTypes } = dialect;
  const valueType = valueTypeIn(param);
  if (!plan) return chooseForExtension(valueType, dialect);
  if (!param || valueType === undefined) return plan.usual;
  const wanted = plan.types.find((type) => type === valueType);
  const type = wanted ?? plan.usual.type;
  if (!plan.syntax) return { reader: readers.unknown, type };

  const listed = plan.byValueType.get(valueType);
  // Before 4.0 any type may be named, and `check` warns of one that the property's ABNF does not list.
  if (valueTypes !== "listed") return { reader: listed ?? unlistedReader(plan, valueType, dialect), type };

  // VALUE=URL is understood, but is 2.1's word.
  const isOwnWord = keywordOf(param.values[0] ?? "") === valueType;
  if (listed && isOwnWord && takesValueParam(plan)) return { reader: listed, type };
  const isNarrower =
    plan.types[0] === "date-and-or-time" && (valueType === "date" || valueType === "time" || valueType === "date-time");
  report(valueTypeFault(plan, param, isNarrower), param.start, param.end);
  return isNarrower ? { reader: momentReader(valueType), type: valueType } : { reader: undefined, type };
}

function chooseForExtension(valueType: string | undefined, { readers }: Dialect): ValueChoice {
  const reader = valueType === undefined ? undefined : readers.byValueType.get(valueType);
  if (!reader) return { reader: readers.unknown, type: "unknown" };
  // Every other VALUE that has a reader is a type of the model.
  return { reader, type: valueType === "phone-number" ? "text" : (valueType as ValueType) };
}

function unlistedReader(
  plan: PropertyPlan,
  valueType: string,
  { readers, valueTypes }: Dialect,
): ValueReader | undefined {
  const named = valueType === "text" ? readers.text : readers.byValueType.get(valueType);
  if (named && plan.types.some((type) => type === valueType)) return named;
  if (valueTypes === "location") return plan.usual.reader;
  // The value is held to the type that is named, and then read as the one that the model has.
  const judge = named ?? readers.unknown;
  return { ...judge, lower: (node, report, start) => judge.lower(node, report, start) && undefined };
}

function takesValueParam({ name }: PropertyPlan): boolean {
  return name !== "CLIENTPIDMAP";
}

function valueTypeFault(plan: PropertyPlan, param: ParamNode, isNarrower: boolean): Finding {
  const taken = takesValueParam(plan) ? either([...plan.byValueType.keys()]) : "no VALUE";
  return {
    code: "invalid-value-type",
    severity: isNarrower ? "warning" : "error",
    message: `${plan.name} takes ${taken}, not ${quote(param.values.join())}`,
    hint: isNarrower ? "leave VALUE out, and start a time that has no date with T" : undefined,
    spec: plan.syntax?.spec,
    rule: plan.syntax?.hasParamRule && `${plan.name}-param`,
  };
}

/** Before 4.0, whether a value with no ENCODING is inline data all the same: by VALUE, or by default. */
export function isUndeclaredMedia(
  { name, types, syntax }: PropertyPlan,
  valueParam: ParamNode | undefined,
  { encodings }: Dialect,
): boolean {
  if (!syntax || encodings === "none" || !types.includes("binary")) return false;
  const valueType = valueTypeIn(valueParam);
  // The ABNF gives KEY a text value without VALUE.
  return valueType === undefined ? name !== "KEY" : valueType === "binary";
}
