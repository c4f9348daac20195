// Parses a line up to its value: strictly, else tolerantly.

import { tolerant } from "../../generated/tolerant.js";
import { LimitExceeded } from "../source/limits.js";
import type { Line, LogicalLine } from "../source/line.js";
import { unfold } from "../source/unfold.js";
import type { CardContext, ContentLine } from "./context.js";
import type { Head, ParamNode } from "./dialects.js";

/** Nothing if the line has no name and colon, however loosely it is read. */
export function readHead(line: LogicalLine, first: Line, { dialect, settings }: CardContext): ContentLine | undefined {
  const strict = dialect.grammar.line.parse(line.text, line.start, line.end);
  const head = strict ?? tolerant.line.parse(line.text, line.start, line.end);
  if (!head) return undefined;
  const planAsWritten = dialect.plans.get(head.name);
  const name = planAsWritten?.name ?? head.name.trim().toUpperCase();
  if (name === "") return undefined;

  const content: ContentLine = {
    line,
    head,
    name,
    plan: planAsWritten ?? dialect.plans.get(name),
    isStrict: head === strict,
    encoding: undefined,
    charset: undefined,
    namesEncoding: false,
    valueParam: undefined,
    first,
    last: first,
    runOn: "",
    isValueFaulty: false,
    agent: undefined,
  };
  if (head.params.length > 0) noteParams(content, settings.limits.parameterValues);
  return content;
}

/** Finds the parameters that say how the value is to be joined, decoded and read. */
function noteParams(content: ContentLine, limit: number): void {
  let valueCount = 0;
  for (const param of withLowerCaseNames(content.head).params) {
    valueCount += param.values.length;
    const role = roleOf(param);
    if (role === "value") content.valueParam ??= param;
    if (role !== "encoding" && role !== "charset") continue;
    const value = param.values[0] ?? "";
    content.namesEncoding = true;
    if (role === "charset") content.charset = value;
    else content.encoding = encodings.get(value.trim().toLowerCase());
  }
  if (valueCount > limit) throw new LimitExceeded("parameterValues");
}

/** For a look at a whole card before its version is known. */
export function looseHeadsOf(lines: readonly Line[]): Head[] {
  return lines.flatMap((line) => {
    const { text, start, end } = unfold(line, "drop");
    const head = tolerant.line.parse(text, start, end);
    return head ? withLowerCaseNames(head) : [];
  });
}

function withLowerCaseNames(head: Head): Head {
  for (const param of head.params) {
    // Nearly every parameter is a TYPE, and a comparison is much cheaper than a conversion.
    param.name = param.name === "type" || param.name === "TYPE" ? "type" : param.name.trim().toLowerCase();
  }
  return head;
}

const encodings = new Map<string, ContentLine["encoding"]>([
  ["quoted-printable", "quoted-printable"],
  ["base64", "base64"],
  ["b", "base64"],
  ["7bit", undefined],
  ["8bit", undefined],
]);

export function isKnownEncoding(value: string): boolean {
  return encodings.has(value.trim().toLowerCase());
}

const bareValueTypes = new Set(["inline", "url", "content-id", "cid"]);

/** A parameter's name. For one that has none, the name that its value implies. */
export function roleOf(param: ParamNode): string {
  return param.name === "" ? impliedName(param) : param.name;
}

function impliedName({ values }: ParamNode): string {
  const value = values[0]?.trim().toLowerCase() ?? "";
  if (value !== "b" && encodings.has(value)) return "encoding";
  if (bareValueTypes.has(value)) return "value";
  return value === "utf-8" ? "charset" : "type";
}

/** What VALUE says, in the words of 3.0 and 4.0. */
export function valueTypeIn(param: ParamNode | undefined): string | undefined {
  if (!param) return undefined;
  const written = (param.values[0] ?? "").trim().toLowerCase();
  if (written === "url" || written === "content-id" || written === "cid") return "uri";
  return written === "inline" ? undefined : written;
}
