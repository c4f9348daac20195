// In a UTF-16 file, CHARSET is ignored on unencoded text. Once the file is UTF-8 it would apply, wrongly: it is stale.

import { tolerant } from "../../generated/parsers.js";
import { roleOf } from "../read/index.js";
import { charsetNamed, NON_ASCII, originOf, type Origin } from "../source/index.js";

/** The CHARSET of a property's lines. */
function charsetLabelIn(lines: string): string | undefined {
  const head = tolerant.line.parse(lines.replace(/(?:\r*\n|\r)[ \t]/g, ""));
  return head?.params.find((param) => roleOf(param) === "charset")?.values[0];
}

export function hasStaleCharset(lines: string, { encoding }: Origin): boolean {
  const label = encoding?.startsWith("utf-16") ? charsetLabelIn(lines) : undefined;
  const name = label === undefined ? "utf-8" : charsetNamed(label)?.name;
  const isRawUtf16 = name?.startsWith("utf-16") === true && !/base64|quoted-printable/i.test(lines);
  return name !== "utf-8" && (NON_ASCII.test(lines) || isRawUtf16);
}

/** The text of a card, with UTF-8 in the place of each stale CHARSET. */
export function withCharsetsRespelled(origin: Origin): string {
  const { text, encoding, properties } = origin;
  if (!encoding?.startsWith("utf-16")) return text;
  let respelled = "";
  let copied = 0;
  for (const [index, { type, value }] of properties.entries()) {
    const [from = 0, to = 0] = origin.extents.slice(index * 2, index * 2 + 2);
    let lines = text.slice(from, to);
    const nested = type === "vcard" ? originOf(value) : undefined;
    if (nested && lines.endsWith(nested.text))
      lines = lines.slice(0, -nested.text.length) + withCharsetsRespelled(nested);
    else if (hasStaleCharset(lines, origin)) lines = lines.replace(/(;\s*CHARSET\s*=)[^;:]*/i, "$1UTF-8");
    respelled += text.slice(copied, from) + lines;
    copied = to;
  }
  return respelled + text.slice(copied);
}
