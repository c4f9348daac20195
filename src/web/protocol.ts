// What the page asks of its worker, and what it gets back. All of it is plain data, and none of it is long.

import type { Citation, Diagnostic, Importer, Severity, Version } from "../index.js";
import type { RuleExplanation } from "../spec.js";

/** A file as it was given, or the editor's text. */
export interface Source {
  content: Blob | string;
  charset: string | undefined;
}

export type FormatTitle = "vCard" | "xCard" | "jCard" | "JSContact";

export interface Verdict {
  format: FormatTitle;
  versions: string[];
  cards: number;
  errors: number;
  warnings: number;
  /** The first of them. */
  diagnostics: Diagnostic[];
}

/** Lines for the editor: all of a source, or those round a place in a large one. */
export interface Excerpt {
  text: string;
  firstLine: number;
  /** Why it cannot be edited without loss. */
  obstacle?: "large" | "undecoded" | "encoded";
}

export interface Contact {
  name: string;
  /** The title and the organisation. */
  occupation: string;
  photo?: Blob;
  hasLinkedPhoto: boolean;
  details: { label: string; text: string }[];
}

/** Remarks of one kind, with a count. */
export interface Remark {
  severity: Severity;
  /** The first of them, each with the name of its card. */
  messages: string[];
  count: number;
}

export interface Hunk {
  line: number;
  /** Each starts with "+", "-" or a space. */
  lines: string[];
}

/** Cards that are, or may be, one contact. */
export interface Match {
  cards: string[];
  evidence: string;
}

/** What an action made. */
export interface Outcome {
  /** Missing if there is nothing to save. */
  file?: Blob;
  /** If it is not "vcf". */
  extension?: string;
  summary: string;
  remarks?: Remark[];
  mended?: Remark[];
  hunks?: Hunk[];
  joined?: Match[];
  doubts?: Match[];
}

export type Target = Version | Importer | "xcard" | "jcard" | "jscontact";

/** All but `open` and `explain` work on the source that was opened last. */
export interface Calls {
  open(source: Source): Verdict;
  excerpt(line: number): Excerpt;
  contacts(wanted: { query: string; from: number }): { total: number; contacts: Contact[] };
  fix(): Outcome;
  convert(target: Target): Outcome;
  join(country: string): Outcome;
  explain(wanted: { rule: string; spec: Citation | undefined }): RuleExplanation | undefined;
}

export interface Progress {
  doing: string;
  /** From 0 to 1. Missing if it is not known. */
  share?: number;
}

export type Request = {
  [Name in keyof Calls]: { id: number; name: Name; argument: Parameters<Calls[Name]>[0] };
}[keyof Calls];

export type Reply = { progress: Progress } | { id: number; result: unknown } | { id: number; failure: string };
