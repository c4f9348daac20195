// Weighs bytes that are text both as UTF-8 and in another character set. One in forty short Chinese names in GB2312 is
// valid UTF-8 by chance, and many programs leave an old label on text that they now write as UTF-8.

import { replaceEach } from "../../values/index.js";
import type { Charset } from "./charsets.js";
import { encodeWithStrays } from "./utf8.js";

export interface Verdict {
  reading: "utf-8" | "other";
  /** "certain": no other line can outweigh it. "likely": only one reading gives words. "open": both do, or neither. */
  strength: "certain" | "likely" | "open";
}

const CERTAINLY_UTF8: Verdict = { reading: "utf-8", strength: "certain" };

/** So much of a value is enough to tell. */
const SAMPLE_LENGTH = 500;

/** `value` is the text as UTF-8. */
export function weighReadings(value: string, other: Charset): Verdict {
  // Chance seldom makes a character of three bytes, and no Western word has the pairs that UTF-8 is made of.
  if (/[\u0800-\uFFFF]/.test(value) || other.name === "windows-1252") return CERTAINLY_UTF8;
  // The letter of an escaped line break is part of no word.
  const start = Math.max(value.search(/[\x80-\uFFFF]/) - 1, 0);
  const sample = replaceEach(value.slice(Math.max(start - 20, 0), start + SAMPLE_LENGTH), /\\n/gi, " ");
  const bytes = encodeWithStrays(sample);
  const text = other.decode(bytes);
  if (text === undefined) return CERTAINLY_UTF8;

  const fit = other.isMultibyte ? fitOfAsianText(text, bytes, other) : fitOfAlphabeticText(text);
  if (isUtf8ByChance(sample) && !(fit === "rare words" && /^\P{L}*\p{sc=Latin}\P{L}*$/u.test(sample)))
    return fit === "no words" ? { reading: "utf-8", strength: "open" } : { reading: "other", strength: "likely" };
  // Text in a code page of single bytes never gives whole words as UTF-8.
  if (!other.isMultibyte || fit === "no words" || fit === "rare words") return CERTAINLY_UTF8;
  if (fit === "words") return { reading: "other", strength: "open" };
  // `José` is no `Jos茅`, but `B楼` is as likely as `B¥`.
  return { reading: "utf-8", strength: /[^\p{sc=Latin} -~\t\r\n]/u.test(sample) ? "open" : "likely" };
}

/** Whether text with strays is UTF-8 in which a few characters are cut or faulty, amid whole words of another script. */
export function isDamagedUtf8(value: string): boolean {
  const sample = value.slice(-SAMPLE_LENGTH);
  const gaps = sample.match(/\p{Cs}+/gu) ?? [];
  const gapsInWords = sample.match(/(?<=[^\0-\u036F\p{Cs}])\p{Cs}{1,3}(?!\p{Cs})/gu) ?? [];
  const letters = sample.match(/[^\0-\u036F\p{Cs}]/gu) ?? [];
  return (
    gaps.length === gapsInWords.length &&
    letters.length >= Math.max(gaps.length, 1) * 2 &&
    !isUtf8ByChance(sample.replace(/\p{Cs}/gu, ""))
  );
}

const WORDS = /[A-Za-z\x80-\u07FF]+/g;

const alphabets = ["Latin", "Greek", "Cyrillic", "Armenian", "Hebrew", "Arabic"].map(
  (script) => new RegExp(`^(?=\\p{Lu}\\p{Ll}|...|\\p{Lo}\\p{Lo})[\\p{scx=${script}}\\p{M}]+$`, "u"),
);

/** Whether text that is valid UTF-8 reads as no language does, like the `лΰ` that 谢伟 in GBK gives. */
export function isUtf8ByChance(text: string): boolean {
  if (/[\u0800-\uFFFF]/.test(text)) return false;
  const hasAscii = /[A-Za-z\d]/.test(text);
  for (const [word] of text.matchAll(WORDS)) {
    const isPlausible =
      isLatinWord(word) || (word.length === 1 && hasAscii) || alphabets.some((alphabet) => alphabet.test(word));
    if (!isPlausible) return true;
  }
  return false;
}

/** It may have signs, and one letter of another script, as in `5kΩ`. */
function isLatinWord(word: string): boolean {
  return /[A-Za-z]/.test(word) && !/[\p{Cc}\p{Cn}]|(?:(?!\p{sc=Latin})\p{L}.*){2}/u.test(word);
}

type Fit = "words" | "words joined to Latin letters" | "rare words" | "no words";

function fitOfAsianText(text: string, bytes: Uint8Array, { name }: Charset): Fit {
  if (/[^\t\r\n -~\u3000-\u30FF\u4E00-\u9FFF\uAC00-\uD7A3\uFF01-\uFF9F]/.test(text)) return "no words";
  // The everyday characters of GB2312, KS X 1001 and JIS X 0208's half-width kana have no byte from 80 to A0.
  const hasRare = bytes.some((byte) => byte >= 0x80 && byte <= 0xa0) || (name === "euc-kr" && /\p{sc=Han}/u.test(text));
  if (hasRare) return "rare words";
  return /[A-Za-z][^\t\r\n -~]|[^\t\r\n -~][A-Za-z]/.test(text) ? "words joined to Latin letters" : "words";
}

/** UTF-8 in a code page of single bytes gives symbols, capitals inside words, and letters of two scripts. */
function fitOfAlphabeticText(text: string): Fit {
  const isJumbled =
    /[^\p{L}\p{M}\t\r\n -~]|\p{Ll}(?![A-Z])\p{Lu}|\p{sc=Latin}(?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}\p{sc=Latin}/u;
  return isJumbled.test(text) ? "no words" : "words";
}
