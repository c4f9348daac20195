// Lowers the parameters of a content line to the model's.

import { vcard4 } from "../../../generated/parsers.js";
import { getOwn, registeredParams, setOwn, toParamValue, type Params, type ParamValue } from "../../model/index.js";
import { decodeKeepingStrays, decodeQuotedPrintable } from "../../source/index.js";
import { ignoreFindings, replaceEach, unescapeSemicolons, unescapeText, type Report } from "../../values/index.js";
import type { Dialect, ParamNode } from "../dialects.js";
import { keywordOf } from "./keyword.js";
import { conformsIn4, rangeFault } from "./param-values.js";
import { isKnownEncoding } from "./roles.js";

export interface LoweredParams {
  params: Record<string, ParamValue>;
  faultyParams: Record<string, string[]> | undefined;
  /** The TYPE values in the case that they were written in. */
  types: string[];
}

/**
 * `roles` has that of each node. `refused` are the parameters that the strict grammar did not take, and that have
 * their diagnostic.
 */
export function lowerParams(
  nodes: ParamNode[],
  roles: string[],
  dialect: Dialect,
  refused: ReadonlySet<ParamNode>,
  report: Report,
): LoweredParams {
  const lowered: LoweredParams = { params: {}, faultyParams: undefined, types: [] };
  let valueParam: ParamNode | undefined;
  nodes.forEach((node, index) => {
    const name = roles[index] ?? "";
    const isRefused = refused.size > 0 && refused.has(node);
    if (name === "type") addTypes(lowered, node.values, dialect);
    else if (name === "value")
      keepSecondValue(lowered, node, (valueParam ??= node), isRefused ? ignoreFindings : report);
    else if (name === "x-custom(") append(lowered.params, "x-custom", node.values.map(customLabel));
    else if (name === "encoding") keepUnknownEncoding(lowered, node);
    else if (name !== "charset") addParam(lowered, name, node, dialect, isRefused, report);
  });
  return lowered;
}

function append(target: Record<string, ParamValue>, name: string, values: string[]): void {
  const earlier = getOwn(target, name);
  setOwn(target, name, Array.isArray(earlier) ? earlier.concat(values) : values);
}

function keepFaulty(lowered: LoweredParams, name: string, values: string[]): void {
  append((lowered.faultyParams ??= {}), name, values);
}

/** A quoted list is a list all the same, though only 4.0 allows it. So is one whose separators are escaped as in text. */
function addTypes(lowered: LoweredParams, values: string[], dialect: Dialect): void {
  const written = values.map((value) => decodeParamValue(value, dialect).trim());
  const isTidy = written.every((type) => type !== "" && !type.includes(",") && !type.includes("\\"));
  const types = isTidy
    ? written
    : written
        .join()
        .split(TYPE_SEPARATOR)
        .map((type) => type.trim())
        .filter(Boolean);
  if (types.length > 0) append(lowered.params, "type", types.map(keywordOf));
  for (const type of types) lowered.types.push(type);
}

const TYPE_SEPARATOR = /(?<=\w)\\[,;](?=\w)|,/;

/** Samsung writes a label as `X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94)`. */
function customLabel(written: string): string {
  // Unfolding leaves a soft break that came before a fold.
  const joined = written.replace(/=[ \t]*(?==[\dA-F]{2})/g, "");
  const decoded = /^[ -~]*$/.test(written) ? decodeKeepingStrays(decodeQuotedPrintable(joined)) : written;
  return decoded.isWellFormed() ? decoded : written;
}

function keepSecondValue(lowered: LoweredParams, node: ParamNode, first: ParamNode, report: Report): void {
  if (first === node || first.values[0]?.toLowerCase() === node.values[0]?.toLowerCase()) return;
  report(
    { code: "repeated-parameter", severity: "error", message: "a value cannot have two types" },
    node.start,
    node.end,
  );
  keepFaulty(lowered, "value", node.values);
}

function keepUnknownEncoding(lowered: LoweredParams, { values }: ParamNode): void {
  if (!isKnownEncoding(values.join())) keepFaulty(lowered, "encoding", values);
}

function addParam(
  lowered: LoweredParams,
  name: string,
  node: ParamNode,
  dialect: Dialect,
  isRefused: boolean,
  report: Report,
): void {
  const written = name === "label" ? [node.values.join()] : node.values;
  const values = written.map((value) => decodeParamValue(value, dialect, name));
  const shape = registeredParams.get(name)?.shape;
  if (shape === undefined || name === "sort-as") {
    append(lowered.params, name, values);
    return;
  }
  const text = values.join();
  // A 4.0 parameter in a 2.1 or 3.0 card is checked by its 4.0 rule.
  const isChecked = dialect.hasRegisteredParameters && !isRefused;
  const isReadable = isChecked || conformsIn4(name, text);
  const outOfRange = isReadable ? rangeFault(name, text) : undefined;
  if (outOfRange && isChecked) report(outOfRange, Math.min(node.start + name.length + 1, node.end), node.end);
  if (!isReadable || outOfRange) {
    keepFaulty(lowered, name, values);
  } else if (shape === "list") {
    append(lowered.params, name, isChecked ? values : text.split(","));
  } else if (Object.hasOwn(lowered.params, name)) {
    keepFaulty(lowered, name, values);
  } else {
    lowered.params[name] = toParamValue(name, values);
  }
}

const carets = new Map([
  ["^n", "\n"],
  ["^^", "^"],
  ["^'", '"'],
]);

export function decodeParamValue(raw: string, { hasEscapes, hasRegisteredParameters }: Dialect, name?: string): string {
  if (!hasEscapes) return unescapeSemicolons(raw);
  let text = raw;
  if (name === "label") text = replaceEach(text, /\\[nN\\,;]/g, unescapeText);
  else if (name === "geo" || name === "author") text = replaceEach(text, /\\[,;]/g, (escape) => escape.charAt(1));
  if (!hasRegisteredParameters || !text.includes("^")) return text;
  return (
    vcard4.caret_text
      .parse(text)
      ?.map((piece) => carets.get(piece) ?? piece)
      .join("") ?? text
  );
}

export function copyParams<Value extends ParamValue | undefined>(
  params: Readonly<Record<string, Value>>,
): Record<string, Value> {
  const copy: Record<string, Value> = { ...params };
  for (const name in copy) {
    const value = copy[name];
    if (Array.isArray(value)) copy[name] = value.slice() as Value;
  }
  return copy;
}

/** A quoted SORT-AS is a list only if the value has a component for each part. */
export function withSortAsSplit(params: Params, componentCount: number): Params {
  const written = params["sort-as"];
  const parts = written?.length === 1 ? written.join().split(",") : [];
  return parts.length > 1 && parts.length <= componentCount ? { ...params, "sort-as": parts } : params;
}
