// Checks a string, a number or a boolean. Each function gives what it is read as, or nothing if it cannot be read.

import { either, excerpt, nearestName, quote, rfc } from "../../../diagnostics/index.js";
import type { JsonValue } from "../json/value.js";
import type { Fault, Site } from "./inspection.js";
import { formerWords, type Shape } from "./schema.js";
import { isVendorName, syntaxes, type Syntax } from "./syntaxes.js";

function kindOf(value: JsonValue): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "an array" : typeof value === "object" ? "an object" : `a ${typeof value}`;
}

export function reportWrongType(value: JsonValue, wanted: string, site: Site): void {
  const message = `${quote(site.path.at(-1) ?? "")} must be ${wanted}, not ${kindOf(value)}`;
  site.report({ code: "wrong-member-type", message, hint: value === null ? "leave it out" : undefined });
}

export function checkString(value: JsonValue, shape: Shape, site: Site, part?: Fault["part"]): string | undefined {
  if (typeof value !== "string") reportWrongType(value, "a string", site);
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const text = String(value);
  if (shape.is === "enum") return checkWord(text, shape.values, site, part);
  return shape.is === "string" && shape.syntax ? checkSyntax(text, shape.syntax, site, part) : text;
}

function checkSyntax(text: string, syntax: Syntax, site: Site, part?: Fault["part"]): string | undefined {
  if (syntax.accepts(text)) return text;
  const proposal = syntax.mend?.(text);
  const mended = proposal !== undefined && syntax.accepts(proposal) ? proposal : undefined;
  const finding = { message: `${quote(text)} is not ${syntax.what}`, hint: mended && `write ${quote(mended)}` };
  if (syntax === syntaxes.id) site.report({ ...finding, code: "invalid-id", spec: rfc(9553, "1.4.1") }, part);
  else site.report({ ...finding, code: "invalid-member-value" }, part);
  if (!syntax.isTolerant) return mended;
  site.inspection.tolerated.push(site.path);
  return text;
}

/** §1.7.5: an enumerated value is one of those registered, or a vendor's. */
function checkWord(word: string, known: readonly string[], site: Site, part?: Fault["part"]): string | undefined {
  if (known.includes(word) || isVendorName(word)) return word;
  const lower = word.toLowerCase();
  const meant = known.find((one) => one.toLowerCase() === lower || one === formerWords.get(lower));
  const likely = meant ?? nearestName(word, known);
  const choices = known.length <= 8 ? either(known) : "a registered value";
  const hint = likely ? `write ${quote(likely)}` : `a vendor's own value looks like "example.com:${excerpt(word)}"`;
  site.report({ code: "invalid-member-value", message: `${quote(word)} is not ${choices}`, hint }, part);
  return meant;
}

export function checkInteger(value: JsonValue, min: number, max: number, site: Site): number | undefined {
  if (typeof value !== "number") reportWrongType(value, "a number", site);
  const number = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof number !== "number") return undefined;
  if (Number.isInteger(number) && number >= min && number <= max) return number;
  const range = max === Number.MAX_SAFE_INTEGER && number <= max ? `from ${min} up` : `from ${min} to ${max}`;
  site.report({ code: "invalid-member-value", message: `${number} is not a whole number ${range}` });
  return undefined;
}

export function checkBoolean(value: JsonValue, site: Site): boolean | undefined {
  if (typeof value === "boolean") return value;
  reportWrongType(value, "a boolean", site);
  return value === "true" || value === "false" ? value === "true" : undefined;
}
