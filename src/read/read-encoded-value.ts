// Reads the values that are quoted-printable or base64, and the inline data that fails to say so.

import type { Finding } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import type { TypedValue } from "../model/values.js";
import { skipBlanksBack } from "../source/characters.js";
import { decodeQuotedPrintable } from "../source/quoted-printable.js";
import { ignoreFindings, type CardContext, type ContentLine, type Report } from "./context.js";
import { decoderForEncoded, quotedPrintableDecoder, unknownCharset, withLineFeeds } from "./decode-text.js";
import type { ParamNode, PropertyPlan, ValueChoice } from "./dialects.js";
import { roleOf } from "./head.js";
import { inRegisteredType, readFaultyValue } from "./read-value.js";
import { readScalar } from "./values/loose.js";

/** Reports an ENCODING or CHARSET that the version does not have. Returns whether the value is still worth checking. */
export function checkEncodingParams(
  content: ContentLine,
  { dialect }: CardContext,
  refused: ReadonlySet<ParamNode> | undefined,
  report: Report,
): boolean {
  let isSound = true;
  for (const param of content.head.params) {
    const role = roleOf(param);
    if (role !== "encoding" && role !== "charset") continue;
    const written = param.values.join();
    const finding = refused?.has(param)
      ? undefined
      : role === "charset"
        ? unknownCharset(written)
        : encodingFault(written, content, dialect.version);
    if (finding) report(finding, param.start, param.end);
    if (role === "encoding" && (refused?.has(param) || (finding && finding.severity !== "warning"))) isSound = false;
  }
  return isSound;
}

function encodingFault(written: string, { first, last, encoding }: ContentLine, version: string): Finding | undefined {
  if (version === "2.1" || (version === "3.0" && written.toLowerCase() === "b")) return undefined;
  const code = "invalid-encoding";
  const hint =
    encoding !== "base64"
      ? "write the value as plain UTF-8"
      : version === "3.0"
        ? "write ENCODING=b"
        : "write the value as a data: URI";
  if (version === "3.0")
    return { code, message: `the only ENCODING of vCard 3.0 is b, not ${quote(written)}`, hint, rule: "encodingparm" };
  const breaksLines = encoding === "quoted-printable" && first !== last;
  return { code, severity: breaksLines ? "error" : "warning", message: "vCard 4.0 has no ENCODING", hint };
}

export function readQuotedPrintable(
  content: ContentLine,
  plan: PropertyPlan | undefined,
  { reader, type }: ValueChoice,
  context: CardContext,
  report: Report,
): TypedValue {
  const { text, end } = content.line;
  const start = content.head.valueStart;
  const { version, readers } = context.dialect;
  // RFC 2045 §6.7 has white space at the end taken as padding.
  const raw = text.slice(start, skipBlanksBack(text, start, end)) + content.runOn;
  const reportValue = (finding: Finding) => {
    report(finding, start, end);
  };
  const isWellEncoded =
    version !== "2.1" || readers.byProduction("quoted_printable")(text, start, end, report) !== undefined;
  if (plan?.name === "PHOTO" || plan?.name === "LOGO") {
    if (type !== "uri" || !readScalar("uri", raw)) return { type: "binary", value: decodeQuotedPrintable(raw).slice() };
  }

  const decode = quotedPrintableDecoder(raw, content.charset, context, reportValue);
  const typed = readFaultyValue(raw, plan, type, version, decode);
  const isStructured = typed.type === "name" || typed.type === "address";
  if (!reader || !isWellEncoded || content.runOn) return typed;
  if (version !== "2.1" || isStructured) {
    reader(text, start, end, report);
  } else if (
    plan?.syntax &&
    type !== "text" &&
    type !== "text-list" &&
    !plan.types.includes("binary") &&
    plan.name !== "AGENT"
  ) {
    const decoded = decode(raw);
    return inRegisteredType(reader(decoded, 0, decoded.length, reportValue) ?? typed, plan);
  }
  return typed;
}

export function readBase64(
  content: ContentLine,
  plan: PropertyPlan | undefined,
  { reader, type }: ValueChoice,
  context: CardContext,
  report: Report,
): TypedValue {
  const { text, end } = content.line;
  const start = content.head.valueStart;
  const { version, readers } = context.dialect;
  const strictReader = version === "4.0" ? reader : readers.byProduction(version === "2.1" ? "base64" : "binary_value");
  const strict = strictReader?.(text, start, end, reader ? report : ignoreFindings);
  const raw = text.slice(start, end);
  const binary = strict?.type === "binary" ? strict : readScalar("binary", raw);
  if (binary?.type !== "binary") return readFaultyValue(raw, plan, plan ? type : "text", version);
  if (!plan || plan.types.includes("binary")) return binary;

  // Text in base64 has no escapes but those of 2.1.
  const decode = decoderForEncoded(binary.value, content.charset, context, (finding) => {
    report(finding, start, end);
  });
  return readFaultyValue(withLineFeeds(decode(binary.value)), plan, type, "2.1");
}

/** A PHOTO, LOGO or SOUND before 4.0 that has neither VALUE nor ENCODING, or only VALUE=binary. */
export function readUndeclaredMedia(
  content: ContentLine,
  plan: PropertyPlan,
  context: CardContext,
  report: Report,
): TypedValue {
  const { text, end } = content.line;
  const start = content.head.valueStart;
  const { version } = context.dialect;
  const loose = readFaultyValue(text.slice(start, end), plan, "uri", version);
  if (version === "2.1") {
    plan.usual.reader?.(text, start, end, report);
    return loose;
  }
  const binary = loose.type === "text" && loose.value ? readScalar("binary", loose.value) : undefined;
  const hint = binary ? "add ENCODING=b" : loose.type === "uri" ? "add VALUE=uri" : undefined;
  const message = `${plan.name} must be base64 with ENCODING=b, or a link with VALUE=uri`;
  report({ code: "missing-value-type", message, hint, rule: "img-inline-value" }, start, end);
  return binary ?? loose;
}
