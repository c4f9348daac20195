// Remedies for character sets, quoted-printable and base64.

import type { ParamNode } from "../read/index.js";
import { charsetNamed, charsetOfLabel, encodeWithStrays } from "../source/index.js";
import { encodeBase64 } from "../values/index.js";
import { CRLF, fold, writeLegacyLine, writeValue } from "../write/index.js";
import type { Remedy } from "./attempt.js";
import { applyEdits, insertion } from "./edits.js";
import { unlessRefused, type FaultyLine } from "./faulty-line.js";

export const encodingRemedies: Remedy<FaultyLine>[] = [
  { codes: ["split-character"], mend: foldBetweenCharacters },
  { codes: ["not-utf8"], mend: mendCharset },
  {
    codes: ["missing-charset"],
    mend: (line) => (line.context.isInputInDoubt ? undefined : declareCharset(line, "UTF-8")),
  },
  { codes: ["invalid-encoding", "bare-parameter"], mend: respellEncoding },
  { codes: ["dangling-soft-break"], mend: ({ text }) => text.replace(/=[ \t]*\r\n$/, CRLF) },
  { codes: ["unterminated-base64"], mend: ({ text }) => text + CRLF },
  { codes: ["unescaped-line-break", "invalid-base64"], mend: mendBase64Layout },
  { codes: ["invalid-encoding", "bare-parameter"], mend: reencode },
  { codes: ["invalid-quoted-printable", "unescaped-line-break"], mend: reencode },
  { codes: ["unlisted-parameter", "bare-parameter"], mend: removeCharset },
];

/** Moves the rest of the character's bytes up, before the fold. */
function foldBetweenCharacters({ text }: FaultyLine): string {
  return text.replace(/(\r\n[ \t])([\uDC80-\uDCBF]+)/gu, "$2$1");
}

/** Adds CHARSET in 2.1. In later versions, transcodes the line to UTF-8 and removes CHARSET. */
function mendCharset(line: FaultyLine): string | undefined {
  const { version, charset, isCharsetInDoubt } = line.context;
  if (isCharsetInDoubt) return undefined;
  if (version === "2.1") return declareCharset(line, charsetNamed(charset ?? "windows-1252")?.name.toUpperCase());
  if (line.isQuotedPrintable) return undefined;
  const bytes = encodeWithStrays(withoutCharset(line) ?? line.text);
  return [charsetOfLabel(line.charsetLabel), ...[charset, "windows-1252"].map((name) => charsetNamed(name ?? ""))]
    .map((one) => one?.decode(bytes))
    .find(Boolean);
}

function declareCharset(line: FaultyLine, name: string | undefined): string | undefined {
  const [param] = line.paramsFor("charset");
  const text = `;CHARSET=${name ?? ""}`;
  return name && line.edit([param ? { ...line.removalOf(param), text } : insertion(line.headEnd, text)]);
}

/** Removes a CHARSET that has no effect. It stays while the character set is in doubt, as evidence of the right one. */
function removeCharset(line: FaultyLine): string | undefined {
  const hasNoEffect =
    line.property.type === "binary" || (line.text.isWellFormed() && line.paramsFor("encoding").length === 0);
  return hasNoEffect && !line.context.isCharsetInDoubt ? withoutCharset(line) : undefined;
}

function withoutCharset(line: FaultyLine): string | undefined {
  return line.edit(line.paramsFor("charset").map((param) => line.removalOf(param)));
}

function encodingOf({ values }: ParamNode): string {
  return values.join().trim().toUpperCase();
}

/** Writes the version's own name for base64, and removes 7BIT and 8BIT. */
function respellEncoding(line: FaultyLine): string | undefined {
  const base64 = { "2.1": ";ENCODING=BASE64", "3.0": ";ENCODING=b", "4.0": undefined }[line.context.version];
  const edits = line.paramsFor("encoding").flatMap((param) => {
    const encoding = encodingOf(param);
    const isBase64 = encoding === "B" || encoding === "BASE64";
    const text = isBase64 ? base64 : encoding === "7BIT" || encoding === "8BIT" ? "" : undefined;
    return text === undefined ? [] : { ...line.removalOf(param), text };
  });
  return line.edit(edits);
}

/** Starts each line of the data with one space. Missing padding may mean missing data, so that stays. */
function mendBase64Layout(line: FaultyLine): string | undefined {
  const { property, text } = line;
  if (property.type !== "binary" || line.context.version === "2.1") return undefined;
  const [first = "", ...others] = text.trimEnd().split(CRLF);
  const data = others.map((one) => one.trim()).filter(Boolean);
  const isPadded = text.replace(/\s/g, "").endsWith(encodeBase64(property.value).slice(-4));
  if (!isPadded) return undefined;
  return [first.replace(/:[ \t]+/, ":").trimEnd(), ...data].join(`${CRLF} `) + CRLF;
}

/** Writes the value again, in the encoding that the writer would choose, under the same head. */
function reencode(line: FaultyLine): string | undefined {
  const { property, context, text } = line;
  const transferParams = line.paramsFor("encoding", "charset");
  if (property.type === "binary" || property.type === "vcard") return undefined;
  if (context.isCharsetInDoubt && (transferParams.length > 0 || !text.isWellFormed())) return undefined;
  const head = applyEdits(
    line.written({ start: 0, end: line.headEnd }),
    transferParams.map((param) => line.removalOf(param)),
  );
  return unlessRefused(() =>
    context.version === "2.1"
      ? writeLegacyLine(head, property, true) + CRLF
      : fold(`${head}:${writeValue(property, context.version)}`) + CRLF,
  );
}
