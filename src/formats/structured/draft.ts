// xCard and jCard both give a property already cut into its parts. A draft is those parts, not yet checked.

import type { Citation, Finding } from "../../diagnostics/index.js";
import type { ValueReader } from "../../read/index.js";

/** Offsets in the input. The end is exclusive. */
export interface Extent {
  start: number;
  end: number;
}

/** A piece of text with its escapes undone, and where it was written. */
export interface Token extends Extent {
  text: string;
}

export interface ParamDraft extends Extent {
  name: Token;
  values: Token[];
}

export interface PropertyDraft extends Extent {
  name: Token;
  group: Token | undefined;
  params: ParamDraft[];
  /** The name of the value type. Nothing stands for the property's default. */
  type: Token | undefined;
  /** The value's components (between semicolons in vCard text), each a list of items (between commas). */
  components: Token[][];
  /** Whether a fault of the value has been reported, so that further ones are not. */
  isFaulty: boolean;
}

export type ReportAt = (finding: Finding, where: Extent) => void;

/** What sets the two formats apart, once a property is a draft. */
export interface Notation {
  /** For dates, times and offsets, by the name of their type. */
  readers: ReadonlyMap<string, ValueReader>;
  /** Where the format's RFC says how these are written. */
  sections: Record<"names" | "groups" | "parameters" | "values", Citation>;
}

/**
 * The extent of part of a token, by offsets in its text. The whole token if it had escapes, which shift the offsets.
 */
export function partOf(token: Token, start: number, end: number): Extent {
  return token.end - token.start === token.text.length ? { start: token.start + start, end: token.start + end } : token;
}

/** From the first token of a value to its last. */
export function extentOfValue(draft: PropertyDraft): Extent {
  const tokens = draft.components.flat();
  return tokens.reduce<Extent>(
    (all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }),
    tokens[0] ?? draft,
  );
}
