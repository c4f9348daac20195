import type { Citation } from "../../../generated/table-types.js";

export type { Citation };

/** An error breaks the ABNF or a MUST. A warning breaks a SHOULD, or is legal and almost surely a mistake. */
export type Severity = "error" | "warning";

export type VersionName = "2.1" | "3.0" | "4.0";

export interface CodeEntry {
  severity: Severity;
  /** The versions in which the severity is another. */
  severityIn?: Partial<Record<VersionName, Severity>>;
  /** The section that stands behind the code in each version. One that is not listed cites 4.0's. */
  spec?: Partial<Record<VersionName, Citation>>;
  meaning: string;
  /** A whole input that gets the code. U+DC80 to U+DCFF stand for bytes that are not UTF-8. */
  faulty: string;
  /** The same input without any diagnostic. */
  mended: string;
  /** The format of the examples, where that is not vCard text. */
  format?: "xcard" | "jcard";
  /** Set where the code comes of converting an example to this version. */
  convertTo?: VersionName;
  /** The limits under which the examples are read. */
  limits?: Record<string, number>;
  /** Set where the code comes of merging the first card of an example with the rest. */
  merges?: true;
}

export function rfc(number: number, section: string): Citation {
  return { document: `RFC ${number}`, section };
}

export function versit(section: string): Citation {
  return { document: "vCard 2.1", section };
}

export const crlf = (...lines: string[]): string => lines.map((line) => `${line}\r\n`).join("");

export const in4 = (...lines: string[]): string =>
  crlf("BEGIN:VCARD", "VERSION:4.0", "FN:Ada Quill", ...lines, "END:VCARD");

export const in3 = (...lines: string[]): string =>
  crlf("BEGIN:VCARD", "VERSION:3.0", "N:Quill;Ada;;;", "FN:Ada Quill", ...lines, "END:VCARD");

export const in21 = (...lines: string[]): string =>
  crlf("BEGIN:VCARD", "VERSION:2.1", "N:Quill;Ada", ...lines, "END:VCARD");

/** The sections that hold each version's formal grammar. */
export const grammarSections = { "4.0": rfc(6350, "3.3"), "3.0": rfc(2426, "4"), "2.1": versit("2.9") };
