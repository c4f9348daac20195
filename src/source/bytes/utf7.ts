// UTF-7 (RFC 2152), which the Encoding Standard leaves out and Windows phones write.

import { decodeBase64, replaceEach } from "../../values/index.js";
import { decodeUtf16 } from "./utf16.js";

/** Digits alone are a phone number whose plus sign was not encoded: no text in any script is spelled so. */
const SHIFTED = /\+(?!\d+(?![A-Za-z\d+/]))[A-Za-z\d+/]*-?/g;

/** A sequence that is cut short or ill-formed gives U+FFFD for its last character. */
export function decodeUtf7(text: string): string {
  return replaceEach(text, SHIFTED, (sequence) => {
    const digits = sequence.slice(1).replace(/-$/, "");
    if (digits === "") return "+";
    const units = Math.floor((digits.length * 6) / 16);
    // The added digits bring out the bits that are left over, which must be fewer than six, and zero.
    const bytes = decodeBase64(`${digits}AAAA`.slice(0, (digits.length + 4) & ~3));
    const isWhole = digits.length * 6 - units * 16 < 6 && !bytes[units * 2];
    return decodeUtf16(bytes.subarray(0, units * 2), false).toWellFormed() + (isWhole ? "" : "\uFFFD");
  });
}
