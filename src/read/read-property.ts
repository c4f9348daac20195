// Lowers one content line to a property.

import { tolerant } from "../../generated/tolerant.js";
import { componentsOf } from "../model/components.js";
import { NO_PARAMS, type Params } from "../model/params.js";
import type { Property } from "../model/property.js";
import { classicComponentCount, type TypedValue } from "../model/values.js";
import { ignoreFindings, type CardContext, type ContentLine, type Report } from "./context.js";
import { dialects, type ParamNode, type PropertyPlan } from "./dialects.js";
import { reportHeadFaults } from "./head-faults.js";
import { valueTypeIn } from "./head.js";
import { lowerParams, splitSortAs } from "./params.js";
import { checkEncodingParams, readBase64, readQuotedPrintable, readUndeclaredMedia } from "./read-encoded-value.js";
import { chooseReader, isRecognised, readFaultyValue, readPlainValue } from "./read-value.js";

/** Reads the card that an AGENT holds: on the lines after it, or escaped in `text`. */
export type ReadAgent = (content: ContentLine, text: string, context: CardContext) => TypedValue | undefined;

export function readProperty(content: ContentLine, context: CardContext, readAgent: ReadAgent): Property {
  const { head, name, valueParam } = content;
  const { dialect } = context;
  const report = context.reporterFor(content.line);
  const refused = content.isStrict ? undefined : reportHeadFaults(content, dialect, report);
  let typed = readValue(content, refused, context, report);
  if (name === "AGENT" && typed.type === "text" && valueTypeIn(valueParam) !== "text") {
    typed = readAgent(content, typed.value, context) ?? typed;
  }
  if (head.params.length === 0) return toProperty(content, NO_PARAMS, typed);

  const { params, faultyParams } = lowerParams(content, dialect.version, refused, report);
  if (valueParam && !isRecognised(valueTypeIn(valueParam) ?? "text", dialect, dialects["4.0"])) {
    params.value = valueParam.values.join();
  }
  if (params["sort-as"]) splitSortAs(params, countComponents(typed, content));
  const property = toProperty(
    content,
    params,
    typed.type === "date-and-or-time" ? withoutOmittedYear(typed, params) : typed,
  );
  return faultyParams ? { ...property, faultyParams } : property;
}

function toProperty({ name, head: { group } }: ContentLine, params: Params, { type, value }: TypedValue): Property {
  // Spelled out, since a spread would cost more than parsing the line. `type` and `value` stay a pair.
  return (group ? { name, group, params, type, value } : { name, params, type, value }) as Property;
}

function readValue(
  content: ContentLine,
  refused: ReadonlySet<ParamNode> | undefined,
  context: CardContext,
  report: Report,
): TypedValue {
  const { plan, valueParam, encoding } = content;
  const isTypeRefused = valueParam !== undefined && refused?.has(valueParam) === true;
  const chosen =
    plan && !valueParam
      ? plan.usual
      : chooseReader(plan, valueParam, context.dialect, isTypeRefused ? ignoreFindings : report);
  const isSound = !content.namesEncoding || checkEncodingParams(content, context, refused, report);
  const choice = isSound && !isTypeRefused ? chosen : { reader: undefined, type: chosen.type };

  if (encoding === "quoted-printable") return readQuotedPrintable(content, plan, choice, context, report);
  if (encoding === "base64") return readBase64(content, plan, choice, context, report);
  if (valueParam && isContentId(valueParam)) return readContentId(content, plan);
  if (plan?.syntax && context.dialect.version !== "4.0" && isUndeclaredMedia(plan, valueParam)) {
    return readUndeclaredMedia(content, plan, context, choice.reader ? report : ignoreFindings);
  }
  return readPlainValue(content, plan, choice, context, report);
}

function isUndeclaredMedia({ isInlineByDefault, types }: PropertyPlan, valueParam: ParamNode | undefined): boolean {
  const valueType = valueTypeIn(valueParam);
  return valueType === undefined ? isInlineByDefault : valueType === "binary" && types.includes("binary");
}

function isContentId({ values }: ParamNode): boolean {
  return /^(?:cid|content-id)$/i.test(values[0] ?? "");
}

/** 2.1 names a part of the same message as `<id>`; RFC 2392 makes that a URI. */
function readContentId({ line, head }: ContentLine, plan: PropertyPlan | undefined): TypedValue {
  const written = line.text.slice(head.valueStart, line.end);
  const id = written
    .trim()
    .replace(/^(?:cid:|<)|>$/gi, "")
    .toWellFormed();
  if (plan && !plan.types.includes("uri")) return readFaultyValue(written, plan, plan.types[0], "2.1");
  return { type: "uri", value: `cid:${encodeURI(id).replaceAll("#", "%23")}` };
}

/** How many components the value has. N and ADR count as they were written. */
export function countComponents(typed: TypedValue, content?: ContentLine): number {
  if (typed.type === "text-list") return Math.max(typed.value.length, 1);
  if (typed.type !== "name" && typed.type !== "address") return 1;
  const written =
    content && tolerant.fields.parse(content.line.text, content.head.valueStart, content.line.end)?.length;
  return Math.max(written ?? classicComponentCount[typed.type], componentsOf(typed).length);
}

/** Apple writes a birthday without a year in the year 1604, and says so in a parameter. */
function withoutOmittedYear(typed: TypedValue<"date-and-or-time">, params: Params): TypedValue {
  const { year, ...rest } = typed.value;
  const omitted = params["x-apple-omit-year"];
  return Array.isArray(omitted) && Number(omitted[0]) === year && rest.month !== undefined
    ? { type: typed.type, value: rest }
    : typed;
}
