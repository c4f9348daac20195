// Tells when windows-1252 is a safe guess for bytes in a character set that nothing names.

import { fromUnits, replaceEach } from "../../values/index.js";
import { charsetNamed, fromWindows1252 } from "./charsets.js";
import { strayByteAt } from "./utf8.js";

/** Central Europe, Turkey and the Baltic states write in these, and in Latin letters too. */
const OTHER_CODE_PAGES = ["windows-1250", "windows-1254", "windows-1257"];

let commonLetters: ReadonlySet<string> | undefined;

/** The letters that have the same byte in all four code pages: é, ü, ß and a few more, but not è or ñ. */
function findCommonLetters(): ReadonlySet<string> {
  const isCommon = (byte: number) =>
    OTHER_CODE_PAGES.every((name) => charsetNamed(name)?.decode(Uint8Array.of(byte)) === fromWindows1252(byte));
  const highBytes = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
  const characters = highBytes.filter(isCommon).map(fromWindows1252);
  return new Set(characters.filter((character) => /\p{L}/u.test(character)));
}

/**
 * An ASCII letter after a high byte may be the second half of an Asian character, as in Big5's `ÄR`, so a Latin word
 * needs one that stands elsewhere. It has no three accents in a row, and no accented capital after a small letter.
 */
function isLatinWord(word: string): boolean {
  return /(?:^|[A-Za-z])[A-Za-z]/.test(word) && !/[^A-Za-z]{3}|\p{Ll}[À-Þ]/u.test(word);
}

/** Whether every byte past ASCII is a letter inside a Latin word, and the same letter in all four code pages. */
function isPlainlyWestern(bytes: Uint8Array): boolean {
  const common = (commonLetters ??= findCommonLetters());
  if (bytes.some((byte) => byte >= 0x80 && !common.has(fromWindows1252(byte)))) return false;
  // The letter of an escaped line break is part of no word.
  const text = replaceEach(charsetNamed("windows-1252")?.decode(bytes) ?? "", /\\n/gi, " ");
  for (const [word] of text.matchAll(/[A-Za-z\x80-\uFFFF]+/g))
    if (/[^A-Za-z]/.test(word) && !isLatinWord(word)) return false;
  return true;
}

/** How good a guess windows-1252 is for these bytes. */
export function guessAbout(bytes: Uint8Array): "likely" | "doubtful" {
  return isPlainlyWestern(bytes) ? "likely" : "doubtful";
}

export function withStraysAsWindows1252(text: string): string {
  const units = new Uint16Array(text.length).map((_, at) => {
    const byte = strayByteAt(text, at);
    return byte < 0 ? text.charCodeAt(at) : fromWindows1252(byte).charCodeAt(0);
  });
  return fromUnits(units);
}
