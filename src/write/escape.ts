// How each version keeps text from being read as structure.

import { withLineFeeds } from "../model/escapes.js";
import type { Version } from "../model/values.js";
import { refuseCharacters, UNWRITABLE } from "./refusal.js";

export interface Escapes {
  /** A whole value, or an item of a list. */
  text: (text: string) => string;
  /** A part of N, ADR, ORG or GENDER. */
  component: (text: string) => string;
  /** What has no escapes, such as a URI, or has them already. */
  verbatim: (text: string) => string;
}

/** Nearly all text has none of these, and is written after this one test. */
const NOT_PLAIN = /[^ -+\--:<-[\]-~\x80-\uD7FF]/;

function escaping(special: RegExp): (text: string) => string {
  return (text) => {
    if (!NOT_PLAIN.test(text)) return text;
    const lines = withLineFeeds(text);
    refuseCharacters(lines, UNWRITABLE);
    return lines.replace(special, (character) => (character === "\n" ? "\\n" : `\\${character}`));
  };
}

const component = escaping(/[\\,;\n]/g);

function verbatim(text: string): string {
  refuseCharacters(text, UNWRITABLE);
  if (!text.includes("\n")) return text;
  // A lone backslash before the line break would swallow the escape.
  return text.replace(/\\?\n|\\./gs, (found) => (found === "\n" ? "\\n" : found === "\\\n" ? "\\\\\\n" : found));
}

/** The escapes of 2.1, around a transfer encoding. */
export function legacyEscapes(encode: (text: string) => string): Escapes {
  return { text: encode, verbatim: encode, component: (text) => encode(text).replaceAll(";", "\\;") };
}

export const escapesOf: Readonly<Record<Version, Escapes>> = {
  "2.1": legacyEscapes((text) => text),
  "3.0": { text: component, component, verbatim },
  // The ABNF of 4.0 has no `\;` in text, and some readers would keep its backslash.
  "4.0": { text: escaping(/[\\,\n]/g), component, verbatim },
};
