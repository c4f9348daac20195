import type { VCard } from "../model/vcard.js";
import { isFiller } from "../source/characters.js";
import { charsetNamed } from "../source/charsets.js";
import { encodeWithStrays } from "../source/utf8.js";
import { writePreserving } from "./preserve.js";
import { charsetLabelIn } from "./stale-charsets.js";

/**
 * Makes one file of cards from several. Those that were read from text keep their bytes, but for the lines that
 * needed the caller's `charset`: those become UTF-8, since the file could not say what they are.
 */
export function copyAsRead(cards: VCard[], charset: string | undefined): Uint8Array {
  const namesItsCharset = (lines: string) =>
    charsetNamed(charsetLabelIn(lines) ?? "utf-8")?.decode(encodeWithStrays(lines)) !== undefined;
  const text = writePreserving(cards, {
    isFolded: true,
    enclosing: [],
    keepsBytes: (lines) => charset === undefined || namesItsCharset(lines),
    // Some programs stop reading at the NUL or Ctrl-Z that ended a file.
    editGap: (gap) => (isFiller(gap) && /[^\r\n]/.test(gap) ? "" : gap),
  });
  return encodeWithStrays(text);
}
