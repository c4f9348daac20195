import type { VersionName } from "../../diagnostics/index.js";

export interface Explanation {
  meaning: string;
  /** A whole input that gets the code. U+DC80 to U+DCFF stand for bytes that are not UTF-8. */
  faulty: string;
  /** The same input without any diagnostic. */
  mended: string;
  /** The format of the examples, where that is not vCard text. */
  format?: "xcard" | "jcard" | "jscontact";
  /** Set where the code comes of converting an example to this version. */
  convertTo?: VersionName;
  /** Set where the code comes of checking an example for this importer. */
  importer?: "apple" | "carddav";
  /** The limits under which the examples are read. */
  limits?: Record<string, number>;
  /** Set where the code comes of merging the first card of an example with the rest, by UID or by contact. */
  merges?: true | "contact";
  /** Set where the code comes of checking a card that a program has built with the properties of an example. */
  isBuilt?: true;
}

export const crlf = (...lines: string[]): string => lines.map((line) => `${line}\r\n`).join("");

export const in4 = (...lines: string[]): string =>
  crlf("BEGIN:VCARD", "VERSION:4.0", "FN:Ada Quill", ...lines, "END:VCARD");

export const in3 = (...lines: string[]): string =>
  crlf("BEGIN:VCARD", "VERSION:3.0", "N:Quill;Ada;;;", "FN:Ada Quill", ...lines, "END:VCARD");

export const in21 = (...lines: string[]): string =>
  crlf("BEGIN:VCARD", "VERSION:2.1", "N:Quill;Ada", ...lines, "END:VCARD");
