// Puts a parser's failure into the words of the RFCs.

import { END_OF_INPUT, type Failure } from "../../generated/runtime.js";
import { codePointOf, type Finding } from "../diagnostics/index.js";

const ends = { value: "the end of the value", parameter: "the end of the parameter", line: "the end of the line" };

/** What would have been taken, with the end named for what it ends. */
export function expectedAt({ expected }: Failure, what: keyof typeof ends): string[] {
  return expected.map((one) => (one === END_OF_INPUT ? ends[what] : one));
}

/** A finding if the character that stopped a parser is a control, which no production takes. */
export function controlCharacterAt(text: string, offset: number, end: number): Finding | undefined {
  const code = offset < end ? text.charCodeAt(offset) : NaN;
  if (!(code < 0x20 || code === 0x7f) || code === 0x09) return undefined;
  return {
    code: "control-character",
    message: `the control character ${codePointOf(text.charAt(offset))} is not allowed`,
    hint: "remove it",
  };
}

/** The end of the character at an offset, so that a span never halves a surrogate pair. */
export function endOfCharacter(text: string, offset: number, end: number): number {
  return Math.min(offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1), end);
}

export const loneSurrogate: Finding = {
  code: "not-utf8",
  message: "half of a surrogate pair is no character, and has no UTF-8",
};

export const splitCharacter: Finding = {
  code: "split-character",
  message: "the line is folded inside a character",
  hint: "fold between two characters",
};
