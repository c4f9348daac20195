import { either, printable, type Diagnostic } from "../../diagnostics/index.js";
import { authorityOf } from "../../report/index.js";

/** All that a frame says, as lines of plain text, for the formats whose viewers show the source themselves. */
export function describe(diagnostic: Diagnostic): string {
  const { message, expected, hint } = diagnostic;
  const lines = [
    message,
    expected?.length ? `expected ${either(expected)}` : "",
    hint ? `hint: ${hint}` : "",
    authorityOf(diagnostic),
  ];
  return lines.filter(Boolean).map(printable).join("\n");
}
