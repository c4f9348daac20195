/** What a document changes. This is also the JSON that `pegcard spec-diff` prints. */
export interface SpecDiff {
  /** Missing when the old side is pegcard's grammar. */
  old?: DocumentSummary;
  new: DocumentSummary;
  /** A revision restates every rule. An update repeats only what it changes, so it removes nothing. */
  relation: "revision" | "update";
  /** The transcribed specification that the new document is, revises or updates. */
  specification?: string;
  differs: boolean;
  /** The rules whose own definition differs. */
  rules: RuleChange[];
  /** What looks like ABNF and does not parse, whether or not it makes a difference. */
  unparsed: UnparsedFragment[];
  /** Departures that are declared and not there: the document reads as the grammar does. */
  staleDepartures: StaleDeparture[];
  /** MUST and SHOULD sentences. Empty unless two documents are compared. */
  requirements: RequirementChange[];
}

/** One of the documents that were compared. */
export interface DocumentSummary {
  /** Such as "RFC 6350", if the document says. */
  name?: string;
  ruleCount: number;
}

/** A rule whose own definition differs. */
export interface RuleChange {
  name: string;
  /** The type under whose `;For name=` comment this `param` or `value` stands. */
  scope?: string;
  change: "added" | "removed" | "changed";
  old?: RuleText;
  new?: RuleText;
  /** Missing when none was found. */
  witness?: Witness;
  /** The rule in the grammar, or the one after which a new rule belongs. */
  edit?: GrammarPlace;
  /** How the grammar departs from the rule, and from what form. */
  departure?: { reasons: string[]; published?: string };
  /** Where a later RFC replaces the rule. */
  replacedAt?: GrammarPlace;
  /** The properties whose productions reach the rule. */
  properties: string[];
  /** The parameters whose productions reach the rule. */
  parameters: string[];
}

/** A rule as one side has it. */
export interface RuleText {
  abnf: string;
  section?: string;
  /** In the document. */
  line?: number;
}

/** A string that one side accepts and the other refuses. A side without the rule refuses everything. */
export interface Witness {
  text: string;
  acceptedBy: "old" | "new";
}

/** Where a rule stands in pegcard's grammar. */
export interface GrammarPlace {
  file: string;
  line: number;
}

/** Text that looks like ABNF and does not parse. */
export interface UnparsedFragment {
  side: "old" | "new";
  name: string;
  scope?: string;
  section?: string;
  line: number;
  text: string;
  message: string;
  /** Why it makes no difference. Without this, its rule is among `rules`. */
  excuse?: "declared departure" | "same in both documents" | "not used by vCard" | "written in another notation";
}

/** A declared departure that the document no longer calls for. */
export interface StaleDeparture {
  name: string;
  scope?: string;
  reasons: string[];
  edit: GrammarPlace;
}

/** A MUST or SHOULD sentence that was added, removed or reworded. */
export interface RequirementChange {
  change: "added" | "removed" | "reworded";
  old?: Requirement;
  new?: Requirement;
  /** The diagnostic codes that cite its section. */
  codes: string[];
}

/** A MUST or SHOULD sentence, with its place. */
export interface Requirement {
  text: string;
  section?: string;
  line: number;
}
