// Lowers one content line to a property.

import { tolerant } from "../../../generated/parsers.js";
import { NO_PARAMS, type Params, type Property } from "../../model/index.js";
import {
  classicComponentCount,
  componentsOf,
  ignoreFindings,
  withoutOmittedYear,
  type Report,
  type TypedValue,
} from "../../values/index.js";
import type { CardContext } from "../context.js";
import type { Head } from "../head/head.js";
import { copyParams, withSortAsSplit } from "../head/lower-params.js";
import type { ContentLine } from "../lines/content-line.js";
import {
  readBase64,
  readContentId,
  readDataAfterHead,
  readQuotedPrintable,
  readUndeclaredMedia,
  readUtf7,
} from "./read-encoded-value.js";
import { readPlainValue } from "./read-value.js";

/** Reads the card that an AGENT holds: on the lines after it, or escaped in `text`. */
export type ReadAgent = (content: ContentLine, text: string, context: CardContext) => TypedValue | undefined;

export function readProperty(content: ContentLine, context: CardContext, readAgent: ReadAgent): Property {
  const { head } = content;
  if (head.findings.length > 0) context.reportAll(head.findings, content.line);
  let typed = readValue(content, context, context.reporterFor(content.line));
  const isUnclear = (content.isValueFaulty || !head.plainReader) && typed.type !== "binary";
  if (isUnclear && head.plan?.types.includes("binary")) typed = readDataAfterHead(content, context) ?? typed;
  if (head.name === "AGENT" && typed.type === "text" && head.valueType !== "text") {
    typed = readAgent(content, typed.value, context) ?? typed;
  }

  if (context.mayHaveTooManyValues) context.countValues(countItems(typed));
  const written = head.params();
  const params = written["sort-as"] ? withSortAsSplit(written, countComponents(typed, content)) : written;
  if (typed.type === "date-and-or-time" && params !== NO_PARAMS)
    typed = { type: typed.type, value: withoutOmittedYear(typed.value, params) };
  const property = toProperty(head, params, typed);
  return head.faultyParams ? { ...property, faultyParams: copyParams(head.faultyParams) } : property;
}

export function toProperty({ name, cst, typeCase }: Head, params: Params, { type, value }: TypedValue): Property {
  // Spelled out, since a spread would cost more than parsing the line. `type` and `value` stay a pair.
  const property = cst.group ? { name, group: cst.group, params, type, value } : { name, params, type, value };
  return (typeCase ? { ...property, typeCase } : property) as Property;
}

function readValue(content: ContentLine, context: CardContext, report: Report): TypedValue {
  switch (content.head.form) {
    case "plain": {
      const typed = readPlainValue(content, context, report);
      return readUtf7(content, context, report) ?? typed;
    }
    case "quoted-printable":
      return readQuotedPrintable(content, context, report);
    case "base64":
      return readBase64(content, context, report);
    case "content-id":
      return readContentId(content);
    case "undeclared-media":
      return readUndeclaredMedia(content, context, content.head.choice.reader ? report : ignoreFindings);
  }
}

export function countItems({ type, value }: TypedValue): number {
  if (Array.isArray(value)) return value.length;
  if (type !== "name" && type !== "address") return 0;
  return Object.values(value).reduce((count, items) => count + items.length, 0);
}

/** How many components the value has. N and ADR count as they were written. */
export function countComponents(typed: TypedValue, content?: ContentLine): number {
  if (typed.type === "text-list") return Math.max(typed.value.length, 1);
  if (typed.type !== "name" && typed.type !== "address") return 1;
  const written = content && tolerant.fields.parse(content.line.text, content.valueStart, content.line.end)?.length;
  return Math.max(written ?? classicComponentCount[typed.type], componentsOf(typed).length);
}
