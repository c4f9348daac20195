// Writes a line up to its ENCODING: group, name and parameters.

import { vcard21 } from "../../generated/parsers.js";
import { excerpt, quote } from "../diagnostics/index.js";
import {
  isDelimiterName,
  isTypeKeyword,
  keywordsOf,
  writtenTypesOf,
  registeredParams,
  registeredProperties,
  type ParamValue,
  type Property,
} from "../model/index.js";
import { dialects, isKnownEncoding } from "../read/index.js";
import type { Version } from "../values/index.js";
import { Refusal, refuseCharacters, UNWRITABLE } from "./refusal.js";
import { chooseValueType } from "./value-type.js";
import { vendorNames } from "./vendor-names.js";

export function writeHead(property: Property, version: Version): string {
  const { params, faultyParams } = property;
  let head = writeName(property, version);
  const valueType = chooseValueType(property, version);
  if (valueType !== undefined) head += writeParam("value", valueType, version);
  for (const name of Object.keys(params)) {
    const value = name === "type" ? writtenTypesOf(property) : params[name];
    if (value !== undefined && name !== "value") head += writeParam(name, value, version);
  }
  if (!faultyParams) return head;
  for (const [name, values] of Object.entries(faultyParams)) {
    // Rename a faulty ENCODING where the writer may add its own.
    const isInTheWay = name === "encoding" && (version === "2.1" || property.type === "binary");
    head += writeParam(isInTheWay ? "x-encoding" : name, values, version);
  }
  return head;
}

function writeName({ group, name }: Property, version: Version): string {
  if (group === undefined && registeredProperties.has(name)) return name;
  const qualified = group === undefined ? name : `${group}.${name}`;
  const head = dialects[version].grammar.line.parse(`${qualified}:`);
  if (head?.name !== name || (head.group ?? undefined) !== group)
    throw new Refusal(`${quote(qualified)} is not a property name`);
  const upperCase = name.toUpperCase();
  if (isDelimiterName(upperCase)) throw new Refusal("it frames a card, and is not a property");
  const written = vendorNames.get(upperCase) ?? upperCase;
  return group === undefined ? written : `${group}.${written}`;
}

/** Writes a parameter, with its leading semicolon. */
export function writeParam(key: string, value: ParamValue, version: Version): string {
  const values = Array.isArray(value) ? value : [String(value)];
  if (values.length === 0) return "";
  const name = key === "type" ? "TYPE" : key.toUpperCase();
  if (!registeredParams.has(key)) checkParamName(key, values, version);
  if (version === "2.1") return values.map((one) => writeLegacyParam(name, one)).join("");
  let written = "";
  for (const one of values) written += (written ? "," : `;${name}=`) + writeParamValue(name, one, version);
  return written;
}

function checkParamName(key: string, values: string[], version: Version): void {
  const name = key.toLowerCase();
  if (name === "charset" || (name === "encoding" && values.some(isKnownEncoding)))
    throw new Refusal(`${name.toUpperCase()} follows from the value, and cannot be given`);
  // Test the name with X- before it, so that a known parameter's production does not reject the dummy value.
  const isName = key !== "" && dialects[version].grammar.param.parse(`X-${key}=x`)?.name === `X-${key}`;
  if (!isName) throw new Refusal(`${quote(key)} is not a parameter name`);
}

const PLAIN = /^[\w./+-]+$/;
/** Lenient readers take a backslash for an escape, unless it is in quotes. */
const NEEDS_QUOTES = /[:;,\\]/;
const carets: Readonly<Record<string, string>> = { "^": "^^", "\n": "^n", '"': "^'" };

function writeParamValue(name: string, value: string, version: Version): string {
  if (PLAIN.test(value)) return value;
  const where = `its ${excerpt(name)} parameter`;
  refuseCharacters(value, UNWRITABLE, where);
  if (name === "TYPE") refuseCharacters(value, /,|^\s|\s$/, where);
  let text = name === "LABEL" ? value.replaceAll("\\", "\\\\") : value;
  if (version === "4.0") text = text.replace(/[\^\n"]/g, (character) => carets[character] ?? character);
  else if (name === "LABEL") text = text.replaceAll("\n", "\\n");
  refuseCharacters(text, /["\n]/, where);
  return NEEDS_QUOTES.test(text) ? `"${text}"` : text;
}

const bareTypes = keywordsOf("2.1", "knowntype");

/** 2.1 has neither quotes nor lists: each value is one word, in a parameter of its own. */
function writeLegacyParam(name: string, value: string): string {
  if (name === "TYPE" && bareTypes.has(value)) return `;${value.toUpperCase()}`;
  const word = value.replaceAll(";", "\\;");
  const where = `its ${excerpt(name)} parameter`;
  // A backslash at the end would escape the next semicolon, and quotes would be taken off.
  refuseCharacters(value, /\\$|^"/, where);
  if (vcard21.param.parse(`X-=${word}`)?.values[0] !== word)
    throw new Refusal(`${where} is ${quote(value)}, and must be one word of ASCII without any of []=:.,`);
  if (name !== "TYPE") return `;${name}=${word}`;
  return `;TYPE=${isTypeKeyword(word, "") ? word.toUpperCase() : word.replace(/^x-/, "X-")}`;
}
