// UTF-7 (RFC 2152), which the Encoding Standard leaves out and Windows phones write.

import { replaceEach, TextBuilder } from "../../values/index.js";

const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Digits alone are a phone number whose plus sign was not encoded: no text in any script is spelled so. */
const SHIFTED = /\+(?!\d+(?![A-Za-z\d+/]))[A-Za-z\d+/]*-?/g;

/** A sequence that is cut short gives U+FFFD for its last character. One that is ill-formed, as in `ada+news@`, stays. */
export function decodeUtf7(text: string): string {
  return replaceEach(text, SHIFTED, (sequence) => {
    const end = sequence.length - Number(sequence.endsWith("-"));
    if (end === 1) return "+";
    const units = new TextBuilder();
    let [bits, count] = [0, 0];
    for (let at = 1; at < end; at++) {
      bits = (bits << 6) | BASE64_DIGITS.indexOf(sequence.charAt(at));
      if ((count += 6) < 16) continue;
      units.add(String.fromCharCode(bits >> (count -= 16)));
      bits &= (1 << count) - 1;
    }
    // The bits that are left over must be fewer than six, and zero.
    if (count < 6 && bits === 0) return units.toString().toWellFormed();
    return text.endsWith(sequence) ? `${units.toString().toWellFormed()}\uFFFD` : sequence;
  });
}
