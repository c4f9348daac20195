// Runs the production that the head has chosen for a value, and falls back on the tolerant grammar.

import type { TypedValue, ValueType } from "../model/values.js";
import { ignoreFindings, type CardContext, type ContentLine, type Report } from "./context.js";
import type { Dialect, PropertyPlan } from "./dialects.js";
import { readLoosely, readOrganisation, readPosition, readScalar, type Decode } from "./values/loose.js";

export function readPlainValue(content: ContentLine, { dialect }: CardContext, report: Report): TypedValue {
  const { line, valueStart, runOn } = content;
  const { name, plan, choice } = content.head;
  // The missing components of an ADR may stand on the lines that it runs on into.
  const strict = choice.reader?.(line.text, valueStart, line.end, runOn && name === "ADR" ? ignoreFindings : report);
  if (strict && !runOn && !(plan && strict.type === "unknown")) return inRegisteredType(strict, plan);
  content.isValueFaulty = !strict;
  return readFaultyValue(line.text.slice(valueStart, line.end) + runOn, plan, choice.type, dialect.version);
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
