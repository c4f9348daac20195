import { codePointOf, excerpt, quote, VCardError } from "../diagnostics/index.js";
import type { Property } from "../model/index.js";
import type { Version } from "../values/index.js";

/** Says why part of a line cannot be written. It becomes a `VCardError` where the property is known. */
export class Refusal extends Error {
  toError({ name }: Property, version: Version): VCardError {
    return new VCardError(`${excerpt(name)} cannot be written in vCard ${version}: ${this.message}`);
  }
}

/** The controls but tab and line feed, and half of a surrogate pair. */
export const UNWRITABLE = /[^\t\n\x20-\x7E\x80-\uD7FF\uE000-\u{10FFFF}]/u;

export function refuseCharacters(text: string, forbidden: RegExp, where = "its value"): void {
  const [found] = forbidden.exec(text) ?? [];
  if (found === undefined) return;
  const character = found === "\n" ? "a line break" : /[!-~]/.test(found) ? quote(found) : codePointOf(found);
  throw new Refusal(`${where} has ${character}${found === "\r" ? " (a line break is \\n alone)" : ""}`);
}
