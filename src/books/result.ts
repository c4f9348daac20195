// What a merge of address books gives. All but the cards is plain data.

import type { Diagnostic, Span } from "../diagnostics/index.js";
import type { Property, VCard } from "../model/index.js";

/** One of the given cards. */
export interface CardPlace {
  /** The index of its book. */
  book: number;
  /** Its index in that book. */
  index: number;
  /** Its FN, or what stands in for that. It may be empty. */
  name: string;
  /** The line where it starts, if it was read from an input. */
  line?: number;
}

/** Something that cards have in common. */
export type Evidence =
  /** All that they say. */
  | { kind: "content" }
  /** `value` is as one of the cards writes it. */
  | { kind: "uid" | "name" | "phone" | "email"; value: string };

/** Cards that became one. */
export interface Join {
  /** The index of the merged card among the result's `cards`. */
  into: number;
  /** Two or more, in the order given. */
  cards: CardPlace[];
  /** What joined them. Each item holds for at least two of the cards. */
  evidence: Evidence[];
  /** The evidence in English. */
  message: string;
  /** Whether they disagreed, so that something was left out. The diagnostics say what. */
  hasConflict: boolean;
}

/** Contacts that may be one, and were left apart. */
export interface Doubt {
  /** Why they were left apart. */
  reason:
    /** They have a name in common, and no number or mail address. */
    | "name-only"
    /** They have a number or mail address in common, and not a name. */
    | "different-names"
    | "different-birthdays"
    /** Such as a person and a group. */
    | "different-kinds"
    /** One of them may as well be somebody else. */
    | "ambiguous";
  /** Two or more: the first card of each contact, in the order given. */
  cards: CardPlace[];
  /** What they have in common. */
  evidence: Evidence[];
  /** The evidence and the reason in English. */
  message: string;
}

/** A diagnostic about one of the given cards. It has a position if that was read from an input. */
export type BookDiagnostic = Omit<Diagnostic, keyof Span> &
  Partial<Span> &
  Pick<CardPlace, "book" | "index"> & {
    /** The property concerned, unless it is about the card as a whole. */
    property?: Property;
  };

/** What `mergeBooks` gives. */
export interface MergedBooks {
  /** Each contact, where its first card stood. A card that needs no change is the given object. */
  cards: VCard[];
  /** Who was joined, in the order of `cards`. */
  joined: Join[];
  /** Who was left apart in doubt. Matching by UID has no doubts. */
  doubts: Doubt[];
  /** What was left out, changed or assumed. */
  diagnostics: BookDiagnostic[];
}
