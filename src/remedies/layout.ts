// Remedies for how a property stands on its physical lines.

import { VCard } from "../model/index.js";
import { CRLF, fold, writeProperty } from "../write/index.js";
import type { Remedy } from "./attempt.js";
import { unlessRefused, type FaultyLine } from "./faulty-line.js";

export const layoutRemedies: Remedy<FaultyLine>[] = [
  { codes: ["empty-fold"], mend: ({ text }) => text.replace(/\r\n[ \t](?=\r\n)/g, "") },
  { codes: ["empty-line"], mend: ({ text }) => text.replace(/(?:\r\n){2,}/g, CRLF) },
  { codes: ["unescaped-line-break"], mend: escapeNestedCard },
  { codes: ["long-line"], mend: foldLongLines },
];

function escapeNestedCard({ property, context }: FaultyLine): string | undefined {
  if (property.type !== "vcard" || context.version === "2.1" || context.isCharsetInDoubt) return undefined;
  return unlessRefused(() => writeProperty(property, new VCard(context.version)));
}

/**
 * Folds long lines, except in 2.1, where a fold adds a space, and in bytes that are not UTF-8, where it might split a
 * character.
 */
function foldLongLines({ text, context }: FaultyLine): string | undefined {
  return context.version === "2.1" || !text.isWellFormed() ? undefined : text.split(CRLF).map(fold).join(CRLF);
}
