import { comparePositions, isError, toDiagnostic, VCardError, type Diagnostic } from "../diagnostics/index.js";
import { toCards, VCard } from "../model/index.js";
import { CRLF, refusalOf, stringify } from "../write/index.js";
import { checkText, type CheckOptions, type CheckResult } from "./check-text.js";

/**
 * Says whether an input conforms, to the grammar and to the prose of the specifications.
 * Cards are judged as `stringify` writes them, and positions are in that text.
 */
export function check(input: string | Uint8Array | VCard | Iterable<VCard>, options: CheckOptions = {}): CheckResult {
  if (typeof input === "string" || ArrayBuffer.isView(input)) return checkText(input, options);
  const refusals: Diagnostic[] = [];
  let text = "";
  let line = 1;
  for (const card of toCards(input)) {
    const { written, errors } = writeWhatCanBe(card);
    for (const { message } of errors) {
      const span = { start: { line, column: 1 }, end: { line, column: "BEGIN:VCARD".length + 1 } };
      refusals.push(toDiagnostic({ code: "unwritable-property", message }, card.version, span));
    }
    text += written;
    line += written.split(CRLF).length - 1;
  }
  const diagnostics = [...refusals, ...checkText(text, options).diagnostics];
  return {
    valid: !diagnostics.some(isError),
    diagnostics: diagnostics.sort((a, b) => comparePositions(a.start, b.start)),
  };
}

/** Writes a card without the properties for which `stringify` would throw, and returns their errors. */
function writeWhatCanBe(card: VCard): { written: string; errors: VCardError[] } {
  try {
    return { written: stringify(card), errors: [] };
  } catch (error) {
    if (!(error instanceof VCardError)) throw error;
    const refusals = card.properties.map((property) => refusalOf(property, card));
    const rest = card.properties.filter((_, index) => !refusals[index]);
    return { written: stringify(new VCard(card.version, rest)), errors: refusals.filter((one) => one !== undefined) };
  }
}
