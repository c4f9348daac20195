// Finds the lines that may have been misread, which `fix` leaves alone. An edit is verified against what was read, so
// it would make a misreading permanent.

import {
  isDelimiterName,
  isExtensionName,
  keywordsOf,
  mediaTypeOfFormat,
  registeredProperties,
} from "../model/index.js";
import { roleOf } from "../read/index.js";
import { charsetNamed, encodeWithStrays, isUtf8ByChance, LONGEST_LINE, NON_ASCII, octetsIn } from "../source/index.js";
import { CRLF } from "../write/index.js";
import type { FaultyLine } from "./faulty-line.js";

const doubts: ((line: FaultyLine) => boolean)[] = [
  hasUnknownEncoding,
  mayHaveMisreadBytes,
  mayHaveMisreadHead,
  mayHaveMisreadBackslashes,
  mayNotBeQuotedPrintable,
  mayEndElsewhere,
];

export function mayBeMisread(line: FaultyLine): boolean {
  return doubts.some((applies) => applies(line));
}

/** Whether the ENCODING or CHARSET is unknown, so that the value has not been decoded. */
function hasUnknownEncoding({ property, charsetLabel }: FaultyLine): boolean {
  return property.faultyParams?.encoding !== undefined || (charsetLabel !== undefined && !charsetNamed(charsetLabel));
}

function mayHaveMisreadBytes({ text, value, property, charsetLabel, context }: FaultyLine): boolean {
  // Decoding gave U+FFFD for a faulty or cut character. Rewriting would lose its bytes.
  const isWrittenSo = text.includes("\uFFFD") && text.isWellFormed() && !/=[\dA-F]{2}/i.test(value);
  if (!isWrittenSo && hasReplacement([property.value, property.params])) return true;
  if (charsetLabel === undefined && text.includes("\x1B")) return true;
  // In Shift_JIS, Big5 and GBK the byte of a backslash may be the second half of a character.
  if (context.isCharsetInDoubt && /[^ -~]\\/.test(text.replace(/\r\n[ \t]/g, ""))) return true;
  // Short texts in other character sets are often UTF-8 by chance.
  const other = context.isFromBytes && charsetNamed(charsetLabel ?? context.charset ?? "utf-8");
  if (!other || other.name === "utf-8" || other.name === "windows-1252") return false;
  // The reader has recognised this one as such, and decoded it in the other set.
  if (other.isMultibyte && isUtf8ByChance(value)) return false;
  return text.isWellFormed() && NON_ASCII.test(text) && other.decode(encodeWithStrays(text)) !== undefined;
}

function hasReplacement(value: unknown): boolean {
  if (typeof value === "string") return value.includes("\uFFFD");
  return (
    typeof value === "object" &&
    value !== null &&
    !ArrayBuffer.isView(value) &&
    Object.values(value).some(hasReplacement)
  );
}

/** The registered words, and those that address books commonly add. */
const typeWords = new Set([
  ...keywordsOf("2.1", "knowntype"),
  ...["type_param_tel", "related_type_value", "type_param_adr"].flatMap((rule) => [...keywordsOf("4.0", rule)]),
  ...mediaTypeOfFormat.keys(),
  ...["mobile", "iphone", "main", "other", "personal", "private", "business", "office", "school", "pcs"],
]);

/** In `TEL;TYPE:CELL:1` and `URL;https://example.com` a delimiter is mistyped, and the value starts elsewhere. */
function mayHaveMisreadHead(line: FaultyLine): boolean {
  const isType = (word: string) => word === "" || typeWords.has(word) || isExtensionName(word);
  return line.head.params.some((param) => {
    const written = line.written(param).trim().toLowerCase();
    if (written.split('"').length % 2 === 0 && /=\s*"/.test(written)) return true;
    if (param.name !== "" || roleOf(param) !== "type") return false;
    const [, next] = (param.end === line.headEnd && /^([\w-]+):/.exec(line.value)) || [];
    if (next && (isType(next.toLowerCase()) || /^(?:x-|pref$)/.test(written))) return line.property.type !== "uri";
    return line.context.version !== "2.1" && !param.values.every((word) => isType(word.trim().toLowerCase()));
  });
}

/** Next to `\d`, the `\n` of `C:\new\dir` is hardly a line break. `\'` and `\r` may be another language's escapes. */
function mayHaveMisreadBackslashes({ value, property, context }: FaultyLine): boolean {
  if (context.version === "2.1" || property.type === "unknown") return false;
  const escapes = value.match(/\\(?:u[\da-f]{4}|n\p{L}|.)?/gisu) ?? [];
  const strays = escapes.filter((escape) => !/^\\[\\,;:"n]/i.test(escape));
  if (strays.length === 0) return false;
  if (escapes.some((escape) => /^\\(?:\\|n.)/i.test(escape))) return true;
  const isPath = /\b[A-Za-z]:\\/.test(value);
  return strays.some((escape) => /^\\(?:[!-/<-@[-`{-~]|u....)$/.test(escape) || (!isPath && /^\\[rt]$/.test(escape)));
}

/**
 * Whether the value may be plain text. No encoder writes a letter as `=41` and leaves another `=` bare, but
 * `?id=41&page=next` does.
 */
function mayNotBeQuotedPrintable(line: FaultyLine): boolean {
  const value = line.text.slice(line.text.indexOf(":")).replace(/=[ \t]*\r\n/g, "");
  return line.isQuotedPrintable && /=(?![\dA-F]{2})/i.test(value) && /=(?:20.|3\d|[4-7][\dA-F])/i.test(value);
}

function mayEndElsewhere(line: FaultyLine): boolean {
  // A soft break after a line of a note may lead on to one that looks like a property.
  if (line.isQuotedPrintable) return /=0A=[ \t]*\r\n$/i.test(line.text);
  if (line.property.type === "binary" || line.property.type === "vcard" || line.property.type === "uri") return false;
  const physical = line.text.split(CRLF);
  return physical.some((text, index) => {
    const before = physical[index - 1];
    return before !== undefined && /^\S/.test(text) && (isFullLine(before) || looksLikeProperty(text));
  });
}

/** Writers fold within a few octets of the limit, so the line after such a one may be a fold that lost its space. */
function isFullLine(text: string): boolean {
  return Math.abs(octetsIn(text, 0, text.length) - LONGEST_LINE) <= 1;
}

function looksLikeProperty(text: string): boolean {
  const [, name = "", delimiter] = /^(?:[\w-]+\.)?([A-Z][A-Z\d_-]+)([ ;:=])/.exec(text) ?? [];
  return registeredProperties.has(name) || isDelimiterName(name) || isExtensionName(name) || delimiter === ":";
}
