// Renders a diagnostic as a frame: the message, the source line with the fault marked, and the section cited.

import { printable, quote, type Diagnostic, type Severity, type Span } from "../diagnostics/index.js";
import { authorityOf } from "./authority.js";
import { labelOf } from "./label.js";
import { markLine, type SourceExcerpt } from "./render-source.js";

/** A diagnostic of any kind. Those of `convert` and `merge` may have no position, and name their card. */
export type Remark = Omit<Diagnostic, keyof Span> & Partial<Span> & { card?: string; notes?: string[] };

export type Role = Severity | "success" | "message" | "margin";
export type Paint = (role: Role, text: string) => string;

export interface FrameContext {
  file: string;
  excerpt?: SourceExcerpt;
  paint?: Paint;
}

export const unpainted: Paint = (_role, text) => text;

export function renderFrame(remark: Remark, { file, excerpt, paint = unpainted }: FrameContext): string {
  const { severity, code, message, hint, start, end, card, notes = [] } = remark;
  const number = String(start?.line ?? "").padStart(2);
  const blank = " ".repeat(number.length);
  const place = printable(file) + (start ? `:${start.line}:${start.column}` : "");
  const hintNote = hint && `hint: ${hint}`;
  // What is not a vCard has no line worth showing.
  if (code === "no-card") {
    const heading = paint(severity, `${severity}[${code}]`) + paint("message", `: ${printable(`${file}: ${message}`)}`);
    return `${heading}\n${hintNote ? `${blank} ${paint("margin", "=")} ${printable(hintNote)}\n` : ""}`;
  }
  const lines = [
    paint(severity, `${severity}[${code}]`) + paint("message", `: ${printable(message)}`),
    `${blank}${paint("margin", "-->")} ${place}`,
  ];
  if (excerpt && start && end) {
    const { text, indent, width } = markLine(excerpt, { start, end });
    const carets = `${"^".repeat(width)} ${printable(labelOf(remark))}`.trimEnd();
    lines.push(
      paint("margin", `${blank} |`),
      `${paint("margin", `${number} |`)} ${text}`.trimEnd(),
      `${paint("margin", `${blank} |`)} ${" ".repeat(indent)}${paint(severity, carets)}`,
    );
  }
  const owner = card === undefined ? "" : card ? `in the card of ${quote(card)}` : "in a card with no name";
  for (const note of [owner, hintNote, authorityOf(remark), ...notes]) {
    if (note) lines.push(`${blank} ${paint("margin", "=")} ${printable(note)}`);
  }
  return `${lines.join("\n")}\n`;
}
