// The escapes of each version.

import { escapeMatches, withLineFeeds, type Spelling } from "../values/index.js";
import { refuseCharacters, UNWRITABLE } from "./refusal.js";

export type Escapes = Pick<Spelling, "text" | "component" | "verbatim">;

/** Nearly all text has none of these, and is written after this one test. */
const NOT_PLAIN = /[^ -+\--:<-[\]-~\x80-\uD7FF]/;

function escaping(special: RegExp): (text: string) => string {
  return (text) => {
    if (!NOT_PLAIN.test(text)) return text;
    const lines = withLineFeeds(text);
    refuseCharacters(lines, UNWRITABLE);
    return escapeMatches(lines, special);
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

export const escapesOf: Readonly<Record<"3.0" | "4.0", Escapes>> = {
  "3.0": { text: component, component, verbatim },
  // The ABNF of 4.0 has no `\;` in text, and some readers would keep its backslash.
  "4.0": { text: escaping(/[\\,\n]/g), component, verbatim },
};
