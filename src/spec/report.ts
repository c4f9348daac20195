/** What a document changes. This is also the JSON that `pegcard spec-diff` prints. */
export interface SpecDiff {
  /** Missing when the old side is pegcard's grammar. */
  old?: DocumentSummary;
  /** The new document, or the only one. */
  new: DocumentSummary;
  /** A revision restates every rule. An update repeats only what it changes, so it removes nothing. */
  relation: "revision" | "update";
  /** The transcribed specification that the new document is, revises or updates. Missing if it has to do with none. */
  specification?: string;
  /** Whether `rules`, `constraints`, `staleDepartures` or `requirements` has any entry. */
  differs: boolean;
  /** The rules whose own definition differs. */
  rules: RuleChange[];
  /** The cardinalities that differ, and the comments of the ABNF that hold a number. */
  constraints: ConstraintChange[];
  /** The names that the new document uses and nothing defines. They make no difference. */
  undefinedNames: UndefinedName[];
  /** The rules that were read, but that the grammar has nothing to compare with. */
  uncompared: string[];
  /** What looks like ABNF and does not parse, whether or not it makes a difference. */
  unparsed: UnparsedFragment[];
  /** The grammar's declared departures from a specification that the document makes unnecessary. */
  staleDepartures: StaleDeparture[];
  /** MUST and SHOULD sentences. Empty unless two documents are compared. */
  requirements: RequirementChange[];
}

/** One of the documents that were compared. */
export interface DocumentSummary {
  /** Such as "RFC 6350", if the document says. */
  name?: string;
  /** How many ABNF rules it defines. */
  ruleCount: number;
  /** What could not be read, and signs that the document is damaged or incomplete. */
  warnings?: string[];
}

/** A rule whose own definition differs. */
export interface RuleChange {
  /** The rule's name. */
  name: string;
  /** For RFC 2426's many `param` and `value` rules, the type in the `;For name=` comment above this one. */
  scope?: string;
  /** What the new document does to the rule. */
  change: "added" | "removed" | "changed";
  /** Missing for an added rule. */
  old?: RuleText;
  /** Missing for a removed rule. */
  new?: RuleText;
  /** A string that shows the change. Missing when none was found. */
  witness?: Witness;
  /** Why there is no witness. "prose" also stands for a rule that is defined in another document. */
  noWitness?: "same language" | "prose" | "no parse" | "gave up";
  /** The rule in the grammar, or the one after which a new rule belongs. */
  edit?: GrammarPlace;
  /** How the grammar departs from the rule, and from what form. */
  departure?: {
    /** Why the grammar departs from the specification. */
    reasons: string[];
    /** The rule's ABNF as its specification has it. */
    published?: string;
  };
  /** Where a later RFC replaces the rule. */
  replacedAt?: GrammarPlace;
  /** The properties whose productions reach the rule. */
  properties: string[];
  /** The parameters whose productions reach the rule. */
  parameters: string[];
}

/** A rule as one side has it. */
export interface RuleText {
  /** The definition, without comments. */
  abnf: string;
  /** The section that defines it, such as "3.3". */
  section?: string;
  /** Its first line in the document, from 1. */
  line?: number;
}

/** A string that one side accepts and the other refuses. A side without the rule refuses everything. */
export interface Witness {
  /** The string. */
  text: string;
  /** The side that accepts it. */
  acceptedBy: "old" | "new";
}

/** A change to what binds a checker and is not in the ABNF itself. */
export interface ConstraintChange {
  /** A comment of a rule that holds a number, or the `Cardinality:` of a property. */
  kind: "comment" | "cardinality";
  /** The name of the rule or of the property. */
  name: string;
  /** As in `RuleChange`. */
  scope?: string;
  /** What the new document does to it. */
  change: "added" | "removed" | "changed";
  /** Missing if it was added. Against the grammar, it is what pegcard enforces, and has no line. */
  old?: Partial<Requirement> & { text: string };
  /** Missing if it was removed. */
  new?: Requirement;
  /** The files of pegcard that have to follow. */
  edit: { file: string; line?: number }[];
}

/** A name that no rule has, in the document or in what it builds on. */
export interface UndefinedName {
  /** As it is first written. */
  name: string;
  /** The rules that use it. */
  usedBy: string[];
  /** The section of the first of those. */
  section?: string;
  /** The first line of the first of those, from 1. */
  line?: number;
}

/** Where a rule stands in pegcard's grammar. */
export interface GrammarPlace {
  /** The grammar file. */
  file: string;
  /** The line in that file, from 1. */
  line: number;
}

/** Text that looks like ABNF and does not parse. */
export interface UnparsedFragment {
  /** The document that has it. */
  side: "old" | "new";
  /** The name of the rule that it seems to define. */
  name: string;
  /** As in `RuleChange`. */
  scope?: string;
  /** The section that has it, such as "3.3". */
  section?: string;
  /** Its first line in the document, from 1. */
  line: number;
  /** The text, without comments. */
  text: string;
  /** Why it does not parse. */
  message: string;
  /** Why it makes no difference. Without this, its rule is among `rules`. */
  excuse?: "declared departure" | "same in both documents" | "not used by vCard" | "written in another notation";
}

/** A rule where the grammar declares a departure from its specification, but the document now agrees with it. */
export interface StaleDeparture {
  /** The rule's name. */
  name: string;
  /** As in `RuleChange`. */
  scope?: string;
  /** The reasons that the grammar gives for the departure. */
  reasons: string[];
  /** The rule in the grammar. */
  edit: GrammarPlace;
}

/** A MUST or SHOULD sentence that was added, removed or reworded. */
export interface RequirementChange {
  /** What the new document does to the sentence. */
  change: "added" | "removed" | "reworded";
  /** Missing for an added sentence. */
  old?: Requirement;
  /** Missing for a removed sentence. */
  new?: Requirement;
  /** The diagnostic codes that cite its section. */
  codes: string[];
}

/** A MUST or SHOULD sentence, with its place. */
export interface Requirement {
  /** The sentence, without markup. */
  text: string;
  /** The section that has it, such as "3.3". */
  section?: string;
  /** Its first line in the document, from 1. */
  line: number;
}
