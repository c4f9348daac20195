import { isSameData, type VCard } from "../model/index.js";
import { parse } from "../read/index.js";
import { BYTE_ORDER_MARK, encodeWithStrays, isFiller, originOf } from "../source/index.js";
import { writePreserving } from "./preserve.js";

/**
 * Writes cards from several inputs as one file. Cards that were read from text keep their bytes. Lines that needed the
 * caller's `charset` become UTF-8, since nothing in the file would name their character set.
 */
export function copyAsRead(cards: VCard[], charset: string | undefined): Uint8Array {
  const text = writePreserving(cards, {
    isFolded: true,
    trustsProperties: true,
    enclosing: [],
    keepsBytes: (lines, version) => charset === undefined || !needsCharset(lines, version, charset),
    asksForValidUtf8: charset !== undefined,
    // Some programs stop reading at the NUL or Ctrl-Z that ended a file.
    editGap: (gap) => (isFiller(gap) && /[^\r\n]/.test(gap) ? "" : gap),
  });
  const hadUtf16Mark = cards[0] && originOf(cards[0])?.encoding !== "utf-8" && text.startsWith(BYTE_ORDER_MARK);
  return encodeWithStrays(hadUtf16Mark ? text.slice(1) : text);
}

function needsCharset(lines: string, version: string, charset: string): boolean {
  if (!/[^\t\r\n -~]|quoted-printable/i.test(lines)) return false;
  const bytes = encodeWithStrays(`BEGIN:VCARD\r\nVERSION:${version}\r\n${lines.trimStart()}`);
  const [named, unnamed] = [parse(bytes, { charset }), parse(bytes)];
  return (
    unnamed.diagnostics.some(({ guess }) => guess) ||
    !isSameData(named.cards[0]?.properties, unnamed.cards[0]?.properties)
  );
}
