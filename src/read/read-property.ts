// Lowers one content line to a property.

import { componentsOf } from "../model/components.js";
import type { Params } from "../model/params.js";
import type { Property } from "../model/property.js";
import { classicComponentCount, type TypedValue } from "../model/values.js";
import { tolerant } from "../../generated/tolerant.js";
import { ignoreFindings, reporterFor, type CardContext, type ContentLine, type Report } from "./context.js";
import { dialects, type ParamNode, type PropertyPlan } from "./dialects.js";
import { reportHeadFaults } from "./head-faults.js";
import { lowerParams, withSortAsSplit } from "./params.js";
import { checkEncodingParams, readBase64, readQuotedPrintable, readUndeclaredMedia } from "./read-encoded-value.js";
import { chooseReader, isRecognised, readFaultyValue, readPlainValue, valueTypeIn } from "./read-value.js";

/** Reads the card that an AGENT holds: on the lines after it, or escaped in `text`. */
export type ReadAgent = (content: ContentLine, text: string, context: CardContext) => TypedValue | undefined;

export function readProperty(content: ContentLine, context: CardContext, readAgent: ReadAgent): Property {
  const { head, name } = content;
  const { dialect } = context;
  const plan = dialect.plans.get(name);
  const report = reporterFor(context, content.line);
  const refused = content.isStrict ? undefined : reportHeadFaults(content, dialect, report);
  const lowered = lowerParams(head.params, dialect.version, refused, report);
  const { valueParam, faultyParams } = lowered;

  let typed = readValue(content, plan, valueParam, refused, context, report);
  let params: Params = lowered.params;
  if (valueParam && !isRecognised(valueTypeIn(valueParam) ?? "text", dialect, dialects["4.0"]))
    params = { ...params, value: valueParam.values.join() };
  if (name === "AGENT" && typed.type === "text" && valueTypeIn(valueParam) !== "text")
    typed = readAgent(content, typed.value, context) ?? typed;
  if (head.params.length > 0) {
    if (params["sort-as"]) params = withSortAsSplit(params, countComponents(typed, content));
    if (typed.type === "date-and-or-time") typed = withoutOmittedYear(typed, params);
  }

  // The plan's types have chosen the value's, which is what the type of a named property says.
  const property: { -readonly [Key in keyof Property]: Property[Key] } = head.group
    ? { name, group: head.group, params, type: typed.type, value: typed.value }
    : { name, params, type: typed.type, value: typed.value };
  if (faultyParams) property.faultyParams = faultyParams;
  return property as Property;
}

function readValue(
  content: ContentLine,
  plan: PropertyPlan | undefined,
  valueParam: ParamNode | undefined,
  refused: ReadonlySet<ParamNode> | undefined,
  context: CardContext,
  report: Report,
): TypedValue {
  const { dialect } = context;
  const isTypeRefused = valueParam !== undefined && refused?.has(valueParam) === true;
  const choice = chooseReader(plan, valueParam, dialect, isTypeRefused ? ignoreFindings : report);
  const isSound = !content.namesEncoding || checkEncodingParams(content, context, refused, report);
  if (!isSound || isTypeRefused) choice.reader = undefined;

  if (content.encoding === "quoted-printable") return readQuotedPrintable(content, plan, choice, context, report);
  if (content.encoding === "base64") return readBase64(content, plan, choice, context, report);
  if (valueParam && isContentId(valueParam)) return readContentId(content, plan);
  if (plan?.syntax && dialect.version !== "4.0" && isUndeclaredMedia(plan, valueParam)) {
    return readUndeclaredMedia(content, plan, context, choice.reader ? report : ignoreFindings);
  }
  return readPlainValue(content, plan, choice, context, report);
}

function isUndeclaredMedia({ name, types }: PropertyPlan, valueParam: ParamNode | undefined): boolean {
  if (types[1] !== "binary") return false;
  const valueType = valueTypeIn(valueParam);
  return valueType === "binary" || (valueType === undefined && name !== "KEY");
}

function isContentId({ values: [written = ""] }: ParamNode): boolean {
  return /^(?:cid|content-id)$/i.test(written);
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
