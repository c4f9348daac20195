// Parses a line up to its value: strictly, else tolerantly.

import { tolerant } from "../../generated/tolerant.js";
import { registeredProperties } from "../model/registry.js";
import { LimitExceeded } from "../source/limits.js";
import type { LogicalLine } from "../source/line.js";
import type { CardContext } from "./context.js";
import type { Head, ParamNode } from "./dialects.js";

/** What the head says about how its value is to be joined and decoded. */
export interface HeadReading {
  head: Head;
  name: string;
  isStrict: boolean;
  encoding: "quoted-printable" | "base64" | undefined;
  charset: string | undefined;
  namesEncoding: boolean;
  isUri: boolean;
}

export function readHead(
  { text, start, end }: LogicalLine,
  { dialect, settings }: CardContext,
): HeadReading | undefined {
  const strict = dialect.grammar.line.parse(text, start, end);
  const head = strict ?? tolerant.line.parse(text, start, end);
  const name = head && (registeredProperties.has(head.name) ? head.name : head.name.trim().toUpperCase());
  if (!head || !name) return undefined;

  const reading: HeadReading = {
    head,
    name,
    isStrict: head === strict,
    encoding: undefined,
    charset: undefined,
    namesEncoding: false,
    isUri: name === "URL",
  };
  let valueCount = 0;
  for (const param of head.params) {
    valueCount += param.values.length;
    const role = roleOf(param);
    const value = param.values[0] ?? "";
    reading.namesEncoding ||= role === "encoding" || role === "charset";
    if (role === "encoding") reading.encoding = encodings.get(value.trim().toLowerCase());
    else if (role === "charset") reading.charset = value;
    else if (role === "value" && dialect.version === "2.1") reading.isUri = value.toLowerCase() !== "inline";
  }
  if (valueCount > settings.limits.parameterValues) throw new LimitExceeded("parameterValues");
  return reading;
}

const encodings = new Map<string, HeadReading["encoding"]>([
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

/** A parameter's name in lower case. For one that has none, the name that its value implies. */
export function roleOf({ name, values }: ParamNode): string {
  if (name === "type" || name === "pref" || name === "value") return name;
  const written = name.trim().toLowerCase();
  if (written) return written;
  const value = values[0]?.trim().toLowerCase() ?? "";
  if (value !== "b" && encodings.has(value)) return "encoding";
  if (bareValueTypes.has(value)) return "value";
  return value === "utf-8" ? "charset" : "type";
}
