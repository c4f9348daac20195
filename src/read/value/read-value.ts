// Runs the production that the head has chosen for a value, and falls back on the tolerant grammar.

import {
  ignoreFindings,
  isSplitBySemicolons,
  readLoosely,
  readOrganisation,
  readPosition,
  readScalar,
  replaceEach,
  type Decode,
  type Report,
  type TypedValue,
  type ValueType,
} from "../../values/index.js";
import type { CardContext } from "../context.js";
import type { Dialect, PropertyPlan } from "../dialects.js";
import { rawValueOf, type ContentLine } from "../lines/content-line.js";

export function readPlainValue(content: ContentLine, { dialect }: CardContext, report: Report): TypedValue {
  const { line, valueStart, runOn } = content;
  const { name, plan, choice } = content.head;
  // The missing components of an ADR may stand on the lines that it runs on into.
  const strict = choice.reader?.read(
    line.text,
    valueStart,
    line.end,
    runOn && name === "ADR" ? ignoreFindings : report,
  );
  if (strict && !runOn && !(plan && strict.type === "unknown")) return inRegisteredType(strict, plan);
  content.isValueFaulty = !strict;
  return readFaultyValue(rawValueOf(content), plan, choice.type, dialect.version);
}

export function readFaultyValue(
  raw: string,
  plan: PropertyPlan | undefined,
  type: ValueType,
  version: Dialect["version"],
  decode?: Decode,
): TypedValue {
  if (isSplitBySemicolons(plan?.name)) return readOrganisation(raw, version, decode);
  const loose = readLoosely(type, raw, version, decode);
  if (loose.type !== "text" || !plan) return inRegisteredType(loose, plan);
  return readOtherwise(loose.value, plan, type) ?? loose;
}

/** Shorter text that happens to have only the letters of base64 is more likely a word. */
const SHORTEST_UNMARKED_IMAGE = 16;

/** A value that is not of its type may be plainly of another that the property has. */
function readOtherwise(text: string, { name, types }: PropertyPlan, type: ValueType): TypedValue | undefined {
  if (type === "text") return undefined;
  if (name === "GEO") return readPosition(text);
  if (type !== "uri") return types.includes("uri") ? readScalar("uri", text) : undefined;
  if (/^data:[^,]*;base64,/i.test(text)) return readScalar("uri", replaceEach(text, /\s+/g, ""));
  const isImage =
    (name === "PHOTO" || name === "LOGO") && text.length >= SHORTEST_UNMARKED_IMAGE && !text.includes(" ");
  return isImage ? readScalar("binary", text) : undefined;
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
