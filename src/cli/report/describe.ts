import { printable, type Diagnostic } from "../../diagnostics/index.js";
import { authorityOf, labelOf } from "../../report/index.js";

/** All that a frame says, as lines of plain text, for the formats whose viewers show the source themselves. */
export function describe(diagnostic: Diagnostic): string {
  const { message, hint } = diagnostic;
  const lines = [message, labelOf(diagnostic), hint ? `hint: ${hint}` : "", authorityOf(diagnostic)];
  return lines.filter(Boolean).map(printable).join("\n");
}
