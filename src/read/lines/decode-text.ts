// Chooses the character set of a property's bytes, and says so where that is a fault or a guess.

import type { Finding } from "../../diagnostics/index.js";
import {
  charsetNamed,
  charsetOfLabel,
  decodeKeepingStrays,
  decodeQuotedPrintable,
  encodeWithStrays,
  forEachPhysicalLine,
  guessAbout,
  isUtf8ByChance,
  isVagueLabel,
  NON_ASCII,
  physicalSpan,
  spanIn,
  textOf,
  withStraysAsWindows1252,
  withText,
  type Charset,
  type Line,
  type LogicalLine,
} from "../../source/index.js";
import { replaceEach, withLineFeeds, type Decode } from "../../values/index.js";
import type { CardContext } from "../context.js";
import { looseHeadsOf, roleOf } from "../head/roles.js";
import { loneSurrogate } from "../syntax-findings.js";

type DecodeBytes = (bytes: Uint8Array) => string;

/** What is UTF-8 stays so, since files that are pieced together mix both. */
const asWindows1252: DecodeBytes = (bytes) =>
  withStraysAsWindows1252(replaceEach(decodeKeepingStrays(bytes), JAVA_SURROGATE_PAIRS, fromJavaPair));

/** Java's modified UTF-8 encodes each half of a surrogate pair alone, in three bytes. */
const JAVA_SURROGATE_PAIRS = /\uDCED[\uDCA0-\uDCAF][\uDC80-\uDCBF]\uDCED[\uDCB0-\uDCBF][\uDC80-\uDCBF]/gu;

function fromJavaPair(strays: string): string {
  const half = (at: number) => 0xd000 | ((strays.charCodeAt(at + 1) & 0x3f) << 6) | (strays.charCodeAt(at + 2) & 0x3f);
  return String.fromCharCode(half(0), half(3));
}

function decoderOf(charset: Charset): DecodeBytes {
  return (bytes) => charset.decodeCutShort(bytes) ?? asWindows1252(bytes);
}

/** For bytes that are not UTF-8: the first character set of the conformance page's list in which they are text. */
function chooseCharset(
  bytes: Uint8Array,
  label: string | undefined,
  context: CardContext,
): { decode: DecodeBytes; finding: Finding } {
  const fits = (charset: Charset | undefined) => (charset?.decode(bytes) === undefined ? undefined : charset);
  const describe = (name: string) => `these bytes are not UTF-8, and were read as ${name}`;
  const declared = charsetOfLabel(label);
  const given = declared?.decodeCutShort(bytes) !== undefined ? declared : fits(context.settings.charset);
  if (given) {
    const message = describe(given.name) + (fits(given) ? "" : "; the last character is cut short");
    const finding: Finding = { code: "not-utf8", message, hint: "save the file as UTF-8" };
    return { decode: decoderOf(given), finding };
  }

  if (context.charsetElsewhere === undefined) context.charsetElsewhere = firstLegacyCharset(context);
  const elsewhere = fits(context.charsetElsewhere ?? undefined);
  const decode = elsewhere ? decoderOf(elsewhere) : asWindows1252;
  // Many programs label all that they write as UTF-8. Any other name that does not fit speaks against the guess.
  const isUnnamed =
    (label === undefined || isVagueLabel(label) || declared?.name === "utf-8") && !context.settings.charset;
  const isUncontested = isUnnamed && (!elsewhere || decode(bytes) === asWindows1252(bytes));
  const finding: Finding = {
    code: "not-utf8",
    message: `${describe(elsewhere?.name ?? "windows-1252")}, which is a guess`,
    hint: "if that is wrong, name the right one with the charset option or --charset",
    guess: isUncontested ? guessAbout(bytes) : "doubtful",
  };
  return { decode, finding };
}

function firstLegacyCharset({ lines }: CardContext): Charset | null {
  const charsets = looseHeadsOf(lines)
    .flatMap(({ params }) => params)
    .filter((param) => roleOf(param) === "charset")
    .map(({ values }) => charsetNamed(values.join()));
  return charsets.find((charset) => charset && !charset.name.startsWith("utf-")) ?? null;
}

function missingCharset(value: string): Finding {
  const finding: Finding = { code: "missing-charset", message: "this value goes past ASCII and names no CHARSET" };
  return isUtf8ByChance(value) ? { ...finding, guess: "doubtful" } : { ...finding, hint: "add CHARSET=UTF-8" };
}

/** Text in a code page of single bytes is next to never valid UTF-8. */
function isStaleLabel({ name, mimicsUtf8 }: Charset, asUtf8: string): boolean {
  return !mimicsUtf8 && !name.startsWith("utf-") && (name === "windows-1252" || !isUtf8ByChance(asUtf8));
}

/** Whether text that is valid UTF-8 is more likely in the character set that its label or the caller names. */
function isMimicked(text: string, value: string, label: string | undefined, { settings }: CardContext): boolean {
  const named = charsetOfLabel(label) ?? settings.charset;
  if (!named?.mimicsUtf8) return false;
  const isLikelier = named.name === "iso-2022-jp" ? value.includes("\x1B") : isUtf8ByChance(value);
  return isLikelier && named.decode(encodeWithStrays(text)) !== undefined;
}

/** For the bytes that quoted-printable or base64 carry. */
export function decoderForEncoded(
  bytes: Uint8Array,
  label: string | undefined,
  context: CardContext,
  report: (finding: Finding) => void,
): DecodeBytes {
  const declared = charsetOfLabel(label);
  const text = decodeKeepingStrays(bytes);
  const isUtf8 = text.isWellFormed();
  if (declared?.decode(bytes) !== undefined && !(isUtf8 && isStaleLabel(declared, text))) return decoderOf(declared);
  if (isUtf8 && !isMimicked(text, text, label, context)) {
    if (label === undefined && context.dialect.hasCharsets && text.length < bytes.length) report(missingCharset(text));
    return decodeKeepingStrays;
  }
  const { decode, finding } = chooseCharset(bytes, label, context);
  report({ ...finding, severity: "warning" });
  return decode;
}

const ASCII_RUNS = /[^\x80-\uFFFF]+/g;

/** Characters past ASCII have no place in quoted-printable. Where they stand all the same, they are decoded already. */
export function quotedPrintableDecoder(
  raw: string,
  label: string | undefined,
  context: CardContext,
  report: (finding: Finding) => void,
): Decode {
  const ascii = replaceEach(raw, /[\x80-\uFFFF]+/g, "");
  const decode = decoderForEncoded(decodeQuotedPrintable(ascii), label, context, report);
  const decodeRun = (run: string) => (ascii === raw || run.includes("=") ? decode(decodeQuotedPrintable(run)) : run);
  return (part) => part && withLineFeeds(replaceEach(part, ASCII_RUNS, decodeRun));
}

/** In some character sets a byte of a character can be `;` or `\\`. Escapes those, so that they delimit nothing. */
export function withInnerBytesEscaped(raw: string, label: string | undefined): string {
  const charset = charsetOfLabel(label);
  if (!charset?.mimicsUtf8) return raw;
  const decoder = charset.createDecoder();
  const feed = (piece: string) => decoder.decode(decodeQuotedPrintable(piece), { stream: true });
  return replaceEach(raw, /[^;\\]+|[;\\]/g, (piece) => {
    const isInner = !feed(piece).endsWith(piece);
    return isInner && piece === ";" ? "=3B" : isInner && piece === "\\" ? "=5C" : piece;
  });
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
  // ISO 2022 switches character sets with ESC, and needs no byte past ASCII.
  const escape = label === undefined && !context.settings.charset ? -1 : raw.indexOf("\x1B");
  const foreign = escape >= 0 ? escape : raw.search(NON_ASCII);
  if (foreign < 0) return line;
  const spanAt = (index: number) => spanIn(line, line.start + index, line.start + index + 1);
  const declared = charsetOfLabel(label);
  const bytes = () => encodeWithStrays(raw);

  const text = raw.isWellFormed() || !context.isFromBytes ? raw : decodeKeepingStrays(bytes());
  const value = text.slice(text.indexOf(":") + 1);
  if (text.isWellFormed()) {
    const mayMimic = (context.isFromBytes && hasCharsets) || escape >= 0;
    const mimicked = mayMimic && declared?.mimicsUtf8 ? declared.decode(bytes()) : undefined;
    if (mimicked !== undefined) return withText(line, mimicked);
  }
  if (text.isWellFormed() && !(context.isFromBytes && isMimicked(text, value, label, context))) {
    if (first.mayBeMalformed) reportSplitCharacter(first, context);
    if (hasCharsets && label === undefined && NON_ASCII.test(raw))
      context.report(missingCharset(context.isFromBytes ? value : ""), spanAt(foreign));
    return text === raw ? line : withText(line, text);
  }

  const stray = spanAt(raw.isWellFormed() ? foreign : raw.search(/\p{Cs}/u));
  if (!context.isFromBytes) {
    context.report(loneSurrogate, stray);
    return line;
  }
  const { decode, finding } = chooseCharset(bytes(), label, context);
  if (!hasCharsets || declared?.decode(bytes()) === undefined) context.report(finding, stray);
  return withText(line, decode(bytes()));
}

function reportSplitCharacter(line: Line, context: CardContext): void {
  let isReported = false;
  forEachPhysicalLine(line, (start, end, index) => {
    const at = isReported ? -1 : line.text.slice(start, end).search(/\p{Cs}/u);
    if (at < 0) return;
    isReported = true;
    const finding: Finding = {
      code: "split-character",
      message: "the line is folded inside a character",
      hint: "fold between two characters",
    };
    context.report(finding, physicalSpan(line, index, start, start + at, end));
  });
}
