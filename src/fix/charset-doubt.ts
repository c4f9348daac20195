// Bytes in an unnamed character set are read as a guess, which a repair would make final.

import type { Property } from "../model/property.js";
import { charsetNamed, fromWindows1252 } from "../source/charsets.js";

let commonCharacters: ReadonlySet<string> | undefined;

/** What the same byte stands for in Western and in Central Europe: é, ü, ß, € and others, but not è or ñ. */
function findCommonCharacters(): ReadonlySet<string> {
  const central = charsetNamed("windows-1250");
  const highBytes = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
  const common = highBytes.filter((byte) => central?.decode(Uint8Array.of(byte)) === fromWindows1252(byte));
  return new Set(common.map(fromWindows1252).filter((character) => !/\p{Cc}/u.test(character)));
}

/** A word that is all past ASCII, or has three such letters in a row, is likely of another script. */
const OTHER_SCRIPT = /[^ -~]{3}|(?<![A-Za-z]|[^ -~])(?:[^ -~]{2}|(?![ -~])\p{L})(?![A-Za-z]|[^ -~])/u;

/** Whether text that was guessed to be windows-1252 could hardly be anything else. */
export function isPlainlyWestern(property: Property): boolean {
  const common = (commonCharacters ??= findCommonCharacters());
  const text = JSON.stringify(property, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));
  return !OTHER_SCRIPT.test(text) && (text.match(/[^ -~]/gu) ?? []).every((character) => common.has(character));
}
