// Where the versions differ outside their grammars. The reader asks these, and never which version it is reading.

import type { Folding } from "../source/index.js";
import type { Version } from "../values/index.js";

export interface Traits {
  readonly version: Version;
  readonly folding: Folding;
  /** Where a card may have an empty line. */
  readonly emptyLines: "anywhere" | "after BEGIN" | "nowhere";
  /** What may stand between this card and the next. */
  readonly betweenCards: "white space" | "empty lines" | "nothing";
  /** Whether the input may end with a card that has no line break after END, or even no END. */
  readonly mayEndAbruptly: boolean;
  /** Whether VERSION stands once, with no group, straight after BEGIN. */
  readonly versionComesFirst: boolean;
  /** Whether a parameter may lack its name, and have white space round it. */
  readonly hasBareParameters: boolean;
  /** Whether the grammar has a production for each of IANA's parameters, and RFC 6868's `^` escapes in them. */
  readonly hasRegisteredParameters: boolean;
  /** Whether text has backslash escapes. If not, only a semicolon inside a component has one. */
  readonly hasEscapes: boolean;
  /** Whether text is ASCII unless a CHARSET says otherwise. If not, it is UTF-8. */
  readonly hasCharsets: boolean;
  /** What ENCODING may name: MIME's transfer encodings, or base64 as `b`. */
  readonly encodings: "MIME" | "b" | "none";
  /** What VALUE may name: where the value is, any type, or one that the property lists. */
  readonly valueTypes: "location" | "any" | "listed";
  /** How AGENT holds a card: on lines of its own, or as escaped text. */
  readonly agent: "nested" | "escaped" | "none";
  /** Whether a date may lack its year or its day. Such dates have no hyphens. */
  readonly hasPartialDates: boolean;
  readonly offsetHasColon: boolean;
  /** Whether N and ADR have all their components: those of RFC 6350, or those of RFC 9554. */
  readonly hasAllComponents: boolean;
}

export const traitsOf: Readonly<Record<Version, Traits>> = {
  "2.1": {
    version: "2.1",
    folding: "keep",
    emptyLines: "anywhere",
    betweenCards: "white space",
    mayEndAbruptly: true,
    versionComesFirst: false,
    hasBareParameters: true,
    hasRegisteredParameters: false,
    hasEscapes: false,
    hasCharsets: true,
    encodings: "MIME",
    valueTypes: "location",
    agent: "nested",
    hasPartialDates: false,
    offsetHasColon: false,
    hasAllComponents: false,
  },
  "3.0": {
    version: "3.0",
    folding: "drop",
    emptyLines: "after BEGIN",
    betweenCards: "empty lines",
    mayEndAbruptly: false,
    versionComesFirst: false,
    hasBareParameters: false,
    hasRegisteredParameters: false,
    hasEscapes: true,
    hasCharsets: false,
    encodings: "b",
    valueTypes: "any",
    agent: "escaped",
    hasPartialDates: false,
    offsetHasColon: true,
    hasAllComponents: false,
  },
  "4.0": {
    version: "4.0",
    folding: "drop",
    emptyLines: "nowhere",
    betweenCards: "nothing",
    mayEndAbruptly: false,
    versionComesFirst: true,
    hasBareParameters: false,
    hasRegisteredParameters: true,
    hasEscapes: true,
    hasCharsets: false,
    encodings: "none",
    valueTypes: "listed",
    agent: "none",
    hasPartialDates: true,
    offsetHasColon: false,
    hasAllComponents: true,
  },
};
