/** A section of a specification. */
export interface Citation {
  /** Such as `"RFC 6350"`. */
  document: string;
  /** Such as `"4.3.1"`. */
  section: string;
}

/** An error breaks the ABNF or a MUST. A warning breaks a SHOULD, or is legal and almost surely a mistake. */
export type Severity = "error" | "warning";

export type VersionName = "2.1" | "3.0" | "4.0";

export interface CodeEntry {
  severity: Severity;
  /** The severity in the versions where it differs. */
  severityIn?: Partial<Record<VersionName, Severity>>;
  /** The section to cite for each version. A version that is not listed cites 4.0's. */
  spec?: Partial<Record<VersionName, Citation>>;
  /** Whether the faulty text is always skipped. With other codes, each finding says so. */
  skips?: true;
  /** Whether only the syntax is wrong, and the meaning is certain. */
  isFormal?: true;
  /** Whether to leave it out for a name that the grammar has rejected. Set on the codes for unregistered names. */
  needsValidName?: true;
}

export function rfc(number: number, section: string): Citation {
  return { document: `RFC ${number}`, section };
}

export function versit(section: string): Citation {
  return { document: "vCard 2.1", section };
}

/** The sections that hold each version's formal grammar. */
export const grammarSections = { "4.0": rfc(6350, "3.3"), "3.0": rfc(2426, "4"), "2.1": versit("2.9") };
