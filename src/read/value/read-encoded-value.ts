// Reads the values that are quoted-printable or base64, and the inline data that fails to say so.

import { tolerant } from "../../../generated/parsers.js";
import type { Finding } from "../../diagnostics/index.js";
import { inlineData, mediaTypeOfFormat } from "../../model/index.js";
import { charsetOfLabel, decodeQuotedPrintable, decodeUtf7, skipBlanksBack, spanIn } from "../../source/index.js";
import {
  ignoreFindings,
  readScalar,
  replaceEach,
  withLineFeeds,
  type Report,
  type TypedValue,
} from "../../values/index.js";
import { faultyBytes } from "../charset/choose-charset.js";
import { decodingOfEncoded, prepareQuotedPrintable } from "../charset/decode-text.js";
import type { CardContext } from "../context.js";
import { rawValueOf, type ContentLine } from "../lines/content-line.js";
import { inRegisteredType, readFaultyValue } from "./read-value.js";

export function readQuotedPrintable(content: ContentLine, context: CardContext, report: Report): TypedValue {
  const {
    plan,
    charset,
    choice: { reader, type },
  } = content.head;
  const { text, end } = content.line;
  const start = content.valueStart;
  const { version, readers, encodings } = context.dialect;
  // RFC 2045 §6.7 has white space at the end taken as padding.
  const written = text.slice(start, skipBlanksBack(text, start, end));
  const joined = written + (content.runOn?.toString().replaceAll("=\n", "") ?? "");
  const reportValue = (finding: Finding) => {
    report(finding, start, end);
  };
  const isWellEncoded =
    !readers.quotedPrintable || readers.quotedPrintable.read(text, start, end, report) !== undefined;
  if (holdsData(content) && !readScalar("uri", new TextDecoder().decode(decodeQuotedPrintable(joined))))
    return { type: "binary", value: decodeQuotedPrintable(joined).slice() };

  const { raw, decode } = prepareQuotedPrintable(joined, charset, context, reportValue);
  const typed = readFaultyValue(raw, plan, type, version, decode);
  const isStructured = typed.type === "name" || typed.type === "address";
  if (!reader || !isWellEncoded || raw !== written) return typed;
  if (encodings !== "MIME" || isStructured) {
    reader.read(text, start, end, report);
  } else if (
    plan?.syntax &&
    type !== "text" &&
    type !== "text-list" &&
    !plan.types.includes("binary") &&
    plan.name !== "AGENT"
  ) {
    const decoded = decode(raw);
    return inRegisteredType(reader.read(decoded, 0, decoded.length, reportValue) ?? typed, plan);
  }
  return typed;
}

/** SOUND may be a pronunciation in letters and KEY may be armoured text, unless TYPE names a format of bytes. */
function holdsData({ head: { name, plan, params } }: ContentLine): boolean {
  const hasFormat = params().type?.some((type) => type !== "pgp" && mediaTypeOfFormat.has(type)) === true;
  return name === "PHOTO" || name === "LOGO" || (hasFormat && plan?.types.includes("binary") === true);
}

export function readBase64(content: ContentLine, context: CardContext, report: Report): TypedValue {
  const {
    plan,
    charset,
    choice: { reader, type },
  } = content.head;
  const { text, end } = content.line;
  const start = content.valueStart;
  const { version, readers } = context.dialect;
  const strictReader = readers.base64 ?? reader;
  const strict = strictReader?.read(text, start, end, reader ? report : ignoreFindings);
  const raw = text.slice(start, end);
  const binary = strict?.type === "binary" ? strict : readScalar("binary", replaceEach(raw, /\\n/g, ""));
  if (binary?.type !== "binary") return readFaultyValue(raw, plan, plan ? type : "text", version);
  if (!plan || plan.types.includes("binary")) return binary;

  // Text in base64 has no escapes but those of 2.1.
  const { decode } = decodingOfEncoded(binary.value, charset, context, (finding) => {
    report(finding, start, end);
  });
  return readFaultyValue(withLineFeeds(decode(binary.value)), plan, type, "2.1");
}

/** A PHOTO, LOGO or SOUND before 4.0 that has neither VALUE nor ENCODING, or only VALUE=binary. */
export function readUndeclaredMedia(content: ContentLine, context: CardContext, report: Report): TypedValue {
  const { name, plan } = content.head;
  const { text, end } = content.line;
  const start = content.valueStart;
  const { version, encodings } = context.dialect;
  const loose = readFaultyValue(text.slice(start, end), plan, "uri", version);
  if (encodings === "MIME") {
    plan?.usual.reader?.read(text, start, end, report);
    return loose;
  }
  const binary =
    loose.type === "binary"
      ? loose
      : loose.type === "text" && loose.value
        ? readScalar("binary", loose.value)
        : undefined;
  const hint = binary ? "add ENCODING=b" : loose.type === "uri" ? "add VALUE=uri" : undefined;
  const message = `${name} must be base64 with ENCODING=b, or a link with VALUE=uri`;
  report({ code: "missing-value-type", message, hint, rule: "img-inline-value" }, start, end);
  return binary ?? loose;
}

/**
 * Data that a wrong delimiter has left behind part of its head, as in `PHOTO:TYPE=JPEG;ENCODING=b:/9j/…`. It counts only
 * if its first bytes show a format, so the type that is dropped is still known.
 */
export function readDataAfterHead(
  { line, valueStart, head }: ContentLine,
  context: CardContext,
): TypedValue | undefined {
  const isDataUri = line.text.startsWith("data:", valueStart) && head.form !== "base64";
  const digits =
    head.faultyParams?.encoding || isDataUri
      ? undefined
      : tolerant.data_after_head.parse(line.text, valueStart, line.end);
  const typed = digits ? readScalar("binary", digits) : undefined;
  const mediaType = typed && inlineData({ name: head.name, params: {}, ...typed })?.mediaType;
  if (!mediaType || mediaType === "application/octet-stream") return undefined;
  const message = "this looks like part of the head, and the data was read without it";
  const hint = "put a semicolon before each parameter, and one colon before the data";
  context.report(
    { code: "parameter-in-value", message, hint },
    spanIn(line, valueStart, line.end - (digits?.length ?? 0)),
  );
  return typed;
}

/** UTF-7 is ASCII that stands for other text, so like quoted-printable it is decoded once the value is cut up. */
export function readUtf7(
  content: ContentLine,
  { settings, dialect }: CardContext,
  report: Report,
): TypedValue | undefined {
  const { line, valueStart, head } = content;
  if ((charsetOfLabel(head.charset) ?? settings.charset)?.name !== "utf-7") return undefined;
  let isReported = false;
  return readFaultyValue(rawValueOf(content), head.plan, head.choice.type, dialect.version, (part) => {
    const text = decodeUtf7(part);
    if (!isReported && text.includes("\uFFFD")) {
      isReported = true;
      report({ ...faultyBytes("utf-7"), severity: "warning" }, valueStart, line.end);
    }
    return withLineFeeds(text);
  });
}

/** 2.1 names a part of the same message as `<id>`; RFC 2392 makes that a URI. */
export function readContentId({ line, valueStart, head: { plan } }: ContentLine): TypedValue {
  const written = line.text.slice(valueStart, line.end);
  if (plan && !plan.types.includes("uri")) return readFaultyValue(written, plan, plan.types[0], "2.1");
  const id = written
    .trim()
    .replace(/^(?:cid:|<)|>$/gi, "")
    .toWellFormed();
  return { type: "uri", value: `cid:${replaceEach(encodeURI(id), /#/g, "%23")}` };
}
