// Remedies for a value that was understood, but is not spelled as its version asks.

import { tolerant } from "../../generated/parsers.js";
import { addressComponents, classicComponentCount, isSplitBySemicolons, nameComponents } from "../values/index.js";
import { writeValue } from "../write/index.js";
import type { Remedy } from "./attempt.js";
import { insertion, removal } from "./edits.js";
import { unlessRefused, type FaultyLine } from "./faulty-line.js";

export const valueRemedies: Remedy<FaultyLine>[] = [
  { codes: ["unescaped-comma", "unescaped-semicolon", "invalid-escape"], mend: mendEscapes },
  { codes: ["wrong-component-count"], mend: mendComponentCount },
  {
    codes: ["invalid-date", "invalid-utc-offset", "invalid-geo", "invalid-language-tag", "invalid-uri"],
    mend: respellValue,
  },
  { codes: ["invalid-gender", "invalid-pid-map"], mend: respellValue },
];

/** Whether two addresses or numbers stand on one line. Escaping the separator would make one invalid value of them. */
export function holdsSeveral(name: string, value: string): boolean {
  if (name === "EMAIL") return /[,;]/.test(value.slice(value.indexOf("@"), Math.max(value.lastIndexOf("@"), 0)));
  return name === "TEL" && /[,;][^\d,;]*(?:\d[ ().-]*){7}/.test(value);
}

function mendEscapes(line: FaultyLine): string | undefined {
  const { name, type } = line.property;
  if (holdsSeveral(name, line.value)) return undefined;
  const separatesByCommas =
    type === "name" || type === "address" || (type === "text-list" && !isSplitBySemicolons(name));
  // In a list, a semicolon may have been meant as its separator.
  const escapesSemicolons = line.context.version === "3.0" && (type === "text" || type === "vcard");
  return line.editValue(/\\[\\,;nN:"]?|[,;]/g, (found) => {
    if (found === ",") return separatesByCommas ? found : "\\,";
    if (found === ";") return escapesSemicolons ? "\\;" : found;
    if (found === "\\") return "\\\\";
    return found === "\\:" || found === '\\"' ? found.slice(1) : found;
  });
}

/** Adds or removes empty components at the end, if that is plainly where the fault is. */
function mendComponentCount(line: FaultyLine): string | undefined {
  const { type } = line.property;
  const { version } = line.context;
  const fields = (version === "2.1" ? tolerant.legacy_fields : tolerant.fields).parse(line.value);
  if (!fields || (type !== "name" && type !== "address")) return undefined;
  const classic = classicComponentCount[type];
  const all = (type === "name" ? nameComponents : addressComponents).length;
  const needed = fields.findLastIndex(Boolean) + 1;
  // A component past the classic ones more likely comes of a bare semicolon than of RFC 9554.
  const count = needed <= classic ? classic : version === "4.0" && fields.length > all ? all : 0;
  const isInPlace = needed === 0 || (type === "name" ? isNameInPlace(fields) : isAddressInPlace(fields));
  if (needed > count || !isInPlace) return undefined;
  const { end } = line.unfolded;
  const missing = count - fields.length;
  return line.edit([missing > 0 ? insertion(end, ";".repeat(missing)) : removal(end + missing, end)]);
}

/** "Ada Quill;" is a whole name with a stray semicolon. */
function isNameInPlace([family = "", ...others]: string[]): boolean {
  return others.length > 0 && (others.some(Boolean) || !family.trim().includes(" "));
}

/** An address that lacks a semicolon, or has one too many, before its end has its parts in the wrong places. */
function isAddressInPlace([poBox, extended, street, , region = "", code = "", country = ""]: string[]): boolean {
  return !poBox && !extended && Boolean(street) && !/\d{3}/.test(region + country) && /^$|\d/.test(code);
}

/** Ambiguous values, which the reader guessed at. They are not rewritten. */
const ambiguousSpellings: Partial<Record<string, RegExp>> = {
  // No sign; or minutes, as in -300.
  TZ: /^\s*\d|[+-]\d{3}\s*$/,
  // One number with a decimal comma.
  GEO: /^[^.;]*$/,
  // A code of another language or standard; or a letter and a mistyped separator.
  GENDER: /^\s*[^mfonu;]\s*$|^\s*[mfonu]\s*[,:/]/i,
};

/** Rewrites a value in its version's syntax. One that fell back to text was not understood, and stays. */
function respellValue(line: FaultyLine): string | undefined {
  const { property, context, head, unfolded } = line;
  if (property.type === "text" || property.type === "binary" || property.type === "vcard") return undefined;
  if (ambiguousSpellings[property.name]?.test(line.value)) return undefined;
  const text = unlessRefused(() => writeValue(property, context.version));
  return text === undefined ? undefined : line.edit([{ start: head.valueStart, end: unfolded.end, text }]);
}
