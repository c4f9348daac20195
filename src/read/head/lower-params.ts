// Lowers the parameters of a content line to the model's.

import { vcard4 } from "../../../generated/parsers.js";
import { quote, type Finding } from "../../diagnostics/index.js";
import {
  getOwn,
  NO_PARAMS,
  registeredParams,
  setOwn,
  tablesOf,
  toParamValue,
  type Params,
  type ParamValue,
} from "../../model/index.js";
import { decodeKeepingStrays, decodeQuotedPrintable } from "../../source/index.js";
import {
  ignoreFindings,
  replaceEach,
  toMoment,
  unescapeSemicolons,
  type Report,
  type Version,
} from "../../values/index.js";
import type { ParamNode } from "../dialects.js";
import { isKnownEncoding, roleOf } from "./roles.js";

export interface LoweredParams {
  params: Record<string, ParamValue>;
  faultyParams: Record<string, string[]> | undefined;
}

/** `refused` are the parameters that the strict grammar did not take, and that have their diagnostic. */
export function lowerParams(
  nodes: ParamNode[],
  valueParam: ParamNode | undefined,
  version: Version,
  refused: ReadonlySet<ParamNode>,
  report: Report,
): LoweredParams {
  const lowered: LoweredParams = { params: {}, faultyParams: undefined };
  for (const node of nodes) {
    if (node === valueParam) continue;
    const name = roleOf(node);
    const isRefused = refused.has(node);
    if (name === "type") addTypes(lowered.params, node.values, version);
    else if (name === "value") keepSecondValue(lowered, node, valueParam, isRefused ? ignoreFindings : report);
    else if (name === "x-custom(") append(lowered.params, "x-custom", node.values.map(customLabel));
    else if (name === "encoding") keepUnknownEncoding(lowered, node);
    else if (name !== "charset") addParam(lowered, name, node, version, isRefused, report);
  }
  return lowered;
}

function append(target: Record<string, ParamValue>, name: string, values: string[]): void {
  const earlier = getOwn(target, name);
  setOwn(target, name, Array.isArray(earlier) ? earlier.concat(values) : values);
}

function keepFaulty(lowered: LoweredParams, name: string, values: string[]): void {
  append((lowered.faultyParams ??= {}), name, values);
}

/** A quoted list is a list all the same, though only 4.0 allows it. */
function addTypes(params: LoweredParams["params"], values: string[], version: Version): void {
  const types = values
    .flatMap((value) => decodeValue(value, version).toLowerCase().split(","))
    .map((type) => type.trim())
    .filter(Boolean);
  if (types.length > 0) append(params, "type", types);
}

/** Samsung writes a label as `X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=D0=94)`. */
function customLabel(written: string): string {
  const decoded = /^[ -~]*$/.test(written) ? decodeKeepingStrays(decodeQuotedPrintable(written)) : written;
  return decoded.isWellFormed() ? decoded : written;
}

function keepSecondValue(lowered: LoweredParams, node: ParamNode, first: ParamNode | undefined, report: Report): void {
  if (first?.values[0]?.toLowerCase() === node.values[0]?.toLowerCase()) return;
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
  version: Version,
  isRefused: boolean,
  report: Report,
): void {
  const values = node.values.map((value) => decodeValue(value, version, name));
  const shape = registeredParams.get(name)?.shape;
  if (shape === undefined || name === "sort-as") {
    append(lowered.params, name, values);
    return;
  }
  const text = values.join();
  // 4.0 has checked its own parameters. In an older card they are strangers, held to the same productions.
  const isReadable = (version === "4.0" && !isRefused) || conformsIn4(name, text);
  const outOfRange = isReadable ? rangeFault(name, text) : undefined;
  if (outOfRange && version === "4.0" && !isRefused)
    report(outOfRange, Math.min(node.start + name.length + 1, node.end), node.end);
  if (!isReadable || outOfRange) {
    keepFaulty(lowered, name, values);
  } else if (shape === "list") {
    append(lowered.params, name, isRefused || version !== "4.0" ? text.split(",") : values);
  } else if (Object.hasOwn(lowered.params, name)) {
    keepFaulty(lowered, name, values);
  } else {
    lowered.params[name] = toParamValue(name, values);
  }
}

/** Whether a value is right for the parameter, however it was quoted. */
export function conformsIn4(name: string, value: string): boolean {
  const accepts = (written: string) => vcard4.param.parse(`${name}=${written}`) !== undefined;
  // One that takes any text at all takes a space and a comma in quotes.
  return accepts(value) || accepts(`"${value}"`) || accepts('" ,"');
}

/** The conditions that stand in the comments and the prose of a parameter's production. */
export function rangeFault(name: string, value: string): Finding | undefined {
  const message = rangeMessage(name, value);
  return message === undefined
    ? undefined
    : { code: "invalid-parameter", message, ...getOwn(tablesOf["4.0"].parameters, name) };
}

function rangeMessage(name: string, value: string): string | undefined {
  switch (name) {
    case "pref":
      return Number(value) < 1 ? "PREF must be from 1 to 100" : undefined;
    case "index":
      return Number(value) < 1 || Number(value) > 2 ** 63 ? "INDEX must be a positive 64-bit integer" : undefined;
    case "pid":
      return /(?:^|[.,])0+(?:$|[.,])/.test(value) ? "the numbers of a PID must be 1 or more" : undefined;
    case "author-name":
      return value === "" ? "AUTHOR-NAME must not be empty" : undefined;
    case "created": {
      const node = vcard4.timestamp.parse(value);
      return node && toMoment(node, ignoreFindings) ? undefined : `${quote(value)} is not a time that exists`;
    }
    default:
      return undefined;
  }
}

const carets = new Map([
  ["^n", "\n"],
  ["^^", "^"],
  ["^'", '"'],
]);

function decodeValue(raw: string, version: Version, name?: string): string {
  if (version === "2.1") return unescapeSemicolons(raw);
  let text = raw;
  if (name === "label") text = replaceEach(text, /\\[nN\\]/g, (escape) => (escape === "\\\\" ? "\\" : "\n"));
  else if (name === "geo" || name === "author") text = replaceEach(text, /\\[,;]/g, (escape) => escape.charAt(1));
  if (version !== "4.0" || !text.includes("^")) return text;
  return (
    vcard4.caret_text
      .parse(text)
      ?.map((piece) => carets.get(piece) ?? piece)
      .join("") ?? text
  );
}

/**
 * Gives the parameters for each line with one head. The usual few are frozen and shared, which is a
 * tenth of a card's memory. Lists that a caller might sort are not.
 */
export function supplierOf(params: Record<string, ParamValue>): () => Params {
  if (Object.keys(params).length === 0) return () => NO_PARAMS;
  const values = Object.values(params);
  if (values.every((value) => !Array.isArray(value) || value.length === 1)) {
    const shared = copyParams(params);
    for (const value of Object.values(shared)) Object.freeze(value);
    Object.freeze(shared);
    return () => shared;
  }
  const { type } = params;
  return Array.isArray(type) && values.length === 1 ? () => ({ type: type.slice() }) : () => copyParams(params);
}

export function copyParams<Value extends ParamValue>(params: Record<string, Value>): Record<string, Value> {
  const copy = { ...params };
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
