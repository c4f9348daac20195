import { replaceEach, TextBuilder } from "./long-text.js";

/**
 * Undoes the escapes of 3.0 and 4.0 text. `\:` and `\"` lose their backslash too; any other
 * backslash that starts no escape stays, as in a Windows path.
 */
export function unescapeText(raw: string): string {
  return raw.length > 1 && raw.includes("\\") ? withoutEscapes(raw) : raw;
}

function withoutEscapes(raw: string): string {
  const text = new TextBuilder();
  let copied = 0;
  for (let at = raw.indexOf("\\"); at >= 0; at = raw.indexOf("\\", at + 2)) {
    const next = raw.charAt(at + 1);
    if (next === "n" || next === "N") {
      text.add(`${raw.slice(copied, at)}\n`);
      copied = at + 2;
    } else if (next === "," || next === ";" || next === "\\" || next === ":" || next === '"') {
      text.add(raw.slice(copied, at));
      copied = at + 1;
    }
  }
  text.add(raw.slice(copied));
  return text.toString();
}

/** The inverse of `unescapeText`. */
export function escapeText(text: string): string {
  return escapeMatches(text, /[\\,;\n]/g);
}

export function escapeMatches(text: string, special: RegExp): string {
  return replaceEach(text, special, (found) => (found === "\n" ? "\\n" : `\\${found}`));
}

/** 2.1 escapes only the semicolon, and only in N, ADR, ORG and parameter values. */
export function unescapeSemicolons(raw: string): string {
  return raw.includes("\\") ? replaceEach(raw, /\\;/g, ";") : raw;
}

/** In the model a line break is a line feed alone. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? replaceEach(text, /\r+\n?/g, (run) => (run.endsWith("\n") ? "\n" : run)) : text;
}
