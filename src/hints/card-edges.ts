// Hints for BEGIN, END and what stands between cards.

import type { Diagnostic } from "../diagnostics/index.js";
import type { Origin } from "../source/index.js";

export function withHintOnEdge(diagnostic: Diagnostic, origin: Origin | undefined): Diagnostic {
  const hint = diagnostic.hint === undefined ? hintOnEdge(diagnostic, origin) : undefined;
  return hint === undefined ? diagnostic : { ...diagnostic, hint };
}

function hintOnEdge({ code, start, skipped }: Diagnostic, origin: Origin | undefined): string | undefined {
  // Text before a card that has no BEGIN is most likely that BEGIN, misspelt.
  const lacksBegin = origin?.text.startsWith("VERSION") === true;
  if (code === "missing-begin" || (code === "text-outside-card" && lacksBegin))
    return "the line before VERSION must be BEGIN:VCARD";
  if (code === "text-outside-card") return "remove it; if it is a property, move it into its card";
  if (code !== "invalid-delimiter" || !origin) return undefined;
  if (skipped) return "write exactly END:VCARD to end the card, or else remove the line";
  const isBegin = start.line === origin.start.line;
  const line = origin.text.slice(isBegin ? 0 : origin.endLine);
  if (/^\uFEFF?[ \t]/.test(line)) return `remove the indentation${isBegin ? ", from every line of the card" : ""}`;
  return /^[^\r\n]*[ \t]/.test(line)
    ? "remove the space"
    : `write only ${isBegin ? "BEGIN" : "END"}:VCARD on this line`;
}
