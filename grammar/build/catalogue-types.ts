// The shape of the catalogue of rules. The generator copies this file into generated/.

export interface Specification {
  /** As rules cite it: "RFC 6350". */
  name: string;
  /** The generated parsers that use it. */
  parsers: string[];
  /** Whether vCard only borrows some of its rules. */
  imported: boolean;
  /** Whether it is written in ABNF, so that our rules can be compared with it. */
  inAbnf: boolean;
}

export interface CatalogueEntry {
  /** `file$rule`, as a grammar would refer to it. */
  id: string;
  /** As the specification spells it. */
  name: string;
  /** The type for which RFC 2426 defines this `param` or `value`. */
  scope?: string;
  document: string;
  section: string;
  file: string;
  line: number;
  /** Our rule as ABNF, without helpers and lookaheads. A published rule that we leave out has none. */
  abnf?: string;
  /** The entry that each reference means, by its name in lower case. */
  uses: Record<string, string>;
  /** The reasons why the rule is not as published. */
  departures: string[];
  /** What the departures depart from. Missing if the specification lacks the rule. */
  published?: string;
  /** The numbers in the published rule's comments. */
  bounds?: string;
  /** The file that enforces them, where the rule itself does not. */
  checkedIn?: string;
  /** The entry of a later RFC that takes its place. */
  replacedBy?: string;
}

/** A rule of ours that no specification has. A diagnostic may name it. */
export interface Helper {
  id: string;
  name: string;
  file: string;
  line: number;
  abnf: string;
  purpose: string;
}

export interface Catalogue {
  specifications: Specification[];
  entries: CatalogueEntry[];
  helpers: Helper[];
}
