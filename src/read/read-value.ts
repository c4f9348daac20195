// Chooses the production for a property's value from its name, VALUE and ENCODING, runs it, and
// falls back on the tolerant grammar.

import type { Finding } from "../diagnostics/diagnostic.js";
import { either, quote } from "../diagnostics/wording.js";
import type { TypedValue, ValueType } from "../model/values.js";
import { ignoreFindings, type CardContext, type ContentLine, type Report } from "./context.js";
import type { Dialect, ParamNode, PropertyPlan, ValueChoice } from "./dialects.js";
import { valueTypeIn } from "./head.js";
import { readLoosely, readOrganisation, readPosition, readScalar, type Decode } from "./values/loose.js";
import type { StrictReader } from "./values/strict.js";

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
  const { readers, version } = dialect;
  const valueType = valueTypeIn(param);
  if (!plan) {
    const reader = valueType === undefined ? undefined : readers.byValueType.get(valueType);
    return reader
      ? { reader, type: valueType === "phone-number" ? "text" : (valueType as ValueType) }
      : { reader: readers.unknown, type: "unknown" };
  }
  const wanted = plan.types.find((type) => type === valueType);
  const type = wanted ?? plan.usual.type;
  if (!param || valueType === undefined) return plan.usual;
  if (!plan.syntax) return { reader: readers.unknown, type };

  const listed = plan.byValueType.get(valueType);
  if (listed && (version !== "4.0" || plan.name !== "CLIENTPIDMAP") && !isOldSpelling(param, dialect))
    return { reader: listed, type };
  // Before 4.0 any type may be named, and `check` warns of one that the property's ABNF does not list.
  if (version !== "4.0")
    return {
      reader:
        wanted && !isOldSpelling(param, dialect)
          ? singleReader(wanted, dialect)
          : version === "2.1"
            ? plan.usual.reader
            : readers.unknown,
      type,
    };

  const isNarrower =
    plan.types[0] === "date-and-or-time" && (valueType === "date" || valueType === "time" || valueType === "date-time");
  report(valueTypeFault(plan, param, isNarrower), param.start, param.end);
  return isNarrower
    ? { reader: readers.byProduction(valueType.replace("-", "_")), type: valueType }
    : { reader: undefined, type };
}

/** `VALUE=URL` in a later version: understood, but not that version's word. */
function isOldSpelling(param: ParamNode, { version }: Dialect): boolean {
  return version === "4.0" && valueTypeIn(param) === "uri" && param.values[0]?.trim().toLowerCase() !== "uri";
}

function singleReader(type: ValueType, { readers, version }: Dialect): StrictReader | undefined {
  if (type === "text") return readers.byProduction(version === "2.1" ? "value" : "text_value");
  return readers.byValueType.get(type) ?? readers.unknown;
}

function valueTypeFault({ name, byValueType, syntax }: PropertyPlan, param: ParamNode, isNarrower: boolean): Finding {
  const taken = name === "CLIENTPIDMAP" ? "no VALUE" : either([...byValueType.keys()]);
  return {
    code: "invalid-value-type",
    severity: isNarrower ? "warning" : "error",
    message: `${name} takes ${taken}, not ${quote(param.values.join())}`,
    hint: isNarrower ? "remove the parameter" : undefined,
    spec: syntax?.spec,
    rule: syntax?.paramRule?.replaceAll("_", "-"),
  };
}

export function readPlainValue(
  content: ContentLine,
  plan: PropertyPlan | undefined,
  choice: ValueChoice,
  context: CardContext,
  report: Report,
): TypedValue {
  const { line, head, runOn } = content;
  const { version } = context.dialect;
  // Its components may stand on the lines that it runs on into.
  const strict = choice.reader?.(
    line.text,
    head.valueStart,
    line.end,
    runOn && content.name === "ADR" ? ignoreFindings : report,
  );
  if (strict && !runOn && !(plan && strict.type === "unknown")) return inRegisteredType(strict, plan);
  content.isValueFaulty = !strict;
  return readFaultyValue(line.text.slice(head.valueStart, line.end) + runOn, plan, choice.type, version);
}

export function readFaultyValue(
  raw: string,
  plan: PropertyPlan | undefined,
  type: ValueType,
  version: Dialect["version"],
  decode?: Decode,
): TypedValue {
  if (plan?.name === "ORG") return readOrganisation(raw, version, decode);
  const loose = readLoosely(type, raw, version, decode);
  if (loose.type !== "text" || !plan) return inRegisteredType(loose, plan);
  const isLink = type !== "text" && type !== "uri" && plan.types.includes("uri");
  return (
    (plan.name === "GEO" ? readPosition(loose.value) : isLink ? readScalar("uri", loose.value) : undefined) ?? loose
  );
}

/** In every version BDAY is date-and-or-time and REV a timestamp, whichever production read it. */
export function inRegisteredType(typed: TypedValue, plan: PropertyPlan | undefined): TypedValue {
  const usual = plan?.types[0];
  if (usual === undefined || usual === typed.type || (usual !== "timestamp" && usual !== "date-and-or-time"))
    return typed;
  switch (typed.type) {
    case "date":
    case "time":
    case "date-time":
    case "date-and-or-time":
    case "timestamp":
      return { type: usual, value: typed.value };
    default:
      return typed;
  }
}
