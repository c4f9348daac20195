// Decodes the bytes of a line, and those that quoted-printable or base64 carry, in the character set chosen for them.

import type { Finding } from "../../diagnostics/index.js";
import {
  decodeKeepingStrays,
  decodeQuotedPrintable,
  encodeWithStrays,
  forEachPhysicalLine,
  isUtf8ByChance,
  NON_ASCII,
  physicalSpan,
  spanIn,
  textOf,
  withText,
  type Charset,
  type Line,
  type LogicalLine,
} from "../../source/index.js";
import { replaceEach, withLineFeeds, type Decode } from "../../values/index.js";
import type { CardContext } from "../context.js";
import { loneSurrogate, splitCharacter } from "../syntax-findings.js";
import { AS_UTF8, chooseDecoding, type Decoding } from "./choose-charset.js";

function missingCharset(value: string): Finding {
  const finding: Finding = { code: "missing-charset", message: "this value goes past ASCII and names no CHARSET" };
  return isUtf8ByChance(value) ? { ...finding, guess: "doubtful" } : { ...finding, hint: "add CHARSET=UTF-8" };
}

/** For the bytes that quoted-printable or base64 carry. */
export function decodingOfEncoded(
  bytes: Uint8Array,
  label: string | undefined,
  context: CardContext,
  report: (finding: Finding) => void,
): Decoding {
  const value = decodeKeepingStrays(bytes);
  const decoding = chooseDecoding({ bytes, value, label, isEncoded: true }, context);
  const { finding, isAsLabelled } = decoding;
  if (finding && (!isAsLabelled || finding.guess)) report({ ...finding, severity: "warning" });
  else if (decoding === AS_UTF8 && label === undefined && context.dialect.hasCharsets && value.length < bytes.length)
    report(missingCharset(value));
  return decoding;
}

const ASCII_RUNS = /[^\x80-\uFFFF]+/g;

/**
 * Gives the value with each byte escaped that only looks like a delimiter, and the function that decodes its parts.
 * Characters past ASCII have no place in quoted-printable. Where they stand all the same, they are decoded already.
 */
export function prepareQuotedPrintable(
  written: string,
  label: string | undefined,
  context: CardContext,
  report: (finding: Finding) => void,
): { raw: string; decode: Decode } {
  const ascii = replaceEach(written, /[\x80-\uFFFF]+/g, "");
  const { decode, charset } = decodingOfEncoded(decodeQuotedPrintable(ascii), label, context, report);
  const decodeRun = (run: string) =>
    ascii === written || run.includes("=") ? decode(decodeQuotedPrintable(run)) : run;
  return {
    raw: withInnerBytesEscaped(written, charset),
    decode: (part) => part && withLineFeeds(replaceEach(part, ASCII_RUNS, decodeRun)),
  };
}

/** The stretches of quoted-printable in which a byte of a character can be `;`, `,` or `\`. */
const multibyteStretches: Partial<Record<string, RegExp>> = {
  shift_jis: /=[89EF][\dA-F](?:=..|[@-~])/gi,
  big5: /=[89A-F][\dA-F](?:=..|[@-~])/gi,
  // From an escape that leaves ASCII to the next escape.
  "iso-2022-jp": /(?:=1B|\x1B)(?:\$|=24|\(I).*?(?==1B|\x1B|$)/gis, // eslint-disable-line no-control-regex
};
multibyteStretches.gbk = multibyteStretches.gb18030 = multibyteStretches.big5;

function withInnerBytesEscaped(raw: string, charset: Charset | undefined): string {
  const stretches = charset && multibyteStretches[charset.name];
  const escape = (delimiter: string) => `=${delimiter.charCodeAt(0).toString(16)}`;
  return stretches ? replaceEach(raw, stretches, (stretch) => replaceEach(stretch, /[;,\\]/g, escape)) : raw;
}

/** The line with its raw bytes read in their character set, or the same line if they were UTF-8. */
export function decodeLine(
  line: LogicalLine,
  first: Line,
  label: string | undefined,
  context: CardContext,
): LogicalLine {
  const raw = textOf(line);
  const { hasCharsets } = context.dialect;
  const escape = raw.indexOf("\x1B");
  const foreign = escape >= 0 ? escape : raw.search(NON_ASCII);
  if (foreign < 0) return line;
  const hasStrays = !raw.isWellFormed();
  const at = hasStrays ? raw.search(/\p{Cs}/u) : foreign;
  const spanAt = (index: number) => spanIn(line, line.start + index, line.start + index + 1);
  if (hasStrays && !context.isFromBytes) {
    context.report(loneSurrogate, spanAt(at));
    return line;
  }

  const bytes = encodeWithStrays(raw);
  const text = hasStrays ? decodeKeepingStrays(bytes) : raw;
  const value = text.replace(/^[ -9;-~]*:/, "");
  const { decode, charset, finding, isAsLabelled } = chooseDecoding({ bytes, value, label, isEncoded: false }, context);
  if (finding && (finding.guess ?? !(isAsLabelled && (hasCharsets || escape >= 0))))
    context.report(finding, spanAt(at));
  if (charset ?? !value.isWellFormed()) return withText(line, decode(bytes));

  if (first.mayBeMalformed) reportSplitCharacter(first, context);
  if (hasCharsets && label === undefined && !finding && NON_ASCII.test(raw))
    context.report(missingCharset(context.isFromBytes ? value : ""), spanAt(foreign));
  return text === raw ? line : withText(line, text);
}

function reportSplitCharacter(line: Line, context: CardContext): void {
  let isReported = false;
  forEachPhysicalLine(line, (start, end, index) => {
    const at = isReported ? -1 : line.text.slice(start, end).search(/\p{Cs}/u);
    if (at < 0) return;
    isReported = true;
    context.report(splitCharacter, physicalSpan(line, index, start, start + at, end));
  });
}
