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
  /** The versions in which the severity is another. */
  severityIn?: Partial<Record<VersionName, Severity>>;
  /** The section that stands behind the code in each version. One that is not listed cites 4.0's. */
  spec?: Partial<Record<VersionName, Citation>>;
  /** The text at fault is never read. Other codes leave that to each finding. */
  skips?: true;
  /** Only the spelling is at fault, and the meaning is not in doubt. */
  isFormal?: true;
  /** It says that a name or keyword is not registered, which adds nothing where the grammar has refused it. */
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
