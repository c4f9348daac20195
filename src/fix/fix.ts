import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { isFiller } from "../read/frame.js";
import type { ReadOptions } from "../read/options.js";
import { check } from "../read/parse.js";
import { Reader } from "../read/reader.js";
import { InputDecoder } from "../source/input-decoder.js";
import { LineIndex } from "../source/line-index.js";
import { originOf } from "../source/origin.js";
import { encodeWithStrays } from "../source/utf8.js";
import { withCrlf } from "../write/fold.js";
import { applyEdits, removal, type Edit } from "./edits.js";
import { isPastALimit, mayEndLines, mendItem } from "./mend-item.js";

export { countMendable } from "./mend-item.js";

/** A repaired input, and an account of the repair. */
export interface FixResult<Output extends string | Uint8Array = string | Uint8Array> {
  output: Output;
  /** What `check` said of the input and no longer says, with positions in the input. */
  fixed: Diagnostic[];
  /** What `check` says of the output. */
  remaining: Diagnostic[];
}

/** Mends the faults that have one plain remedy, in each card's own version, and leaves every other byte alone. */
export function fix(input: string, options?: ReadOptions): FixResult<string>;
export function fix(input: Uint8Array, options?: ReadOptions): FixResult<Uint8Array>;
export function fix(input: string | Uint8Array, options?: ReadOptions): FixResult;
export function fix(input: string | Uint8Array, options: ReadOptions = {}): FixResult {
  const found: Diagnostic[] = [];
  const fixed: Diagnostic[] = [];
  const parts: Part[] = [];
  let offset = 0;
  let gap = newGap();
  new Reader({ ...options, check: true }, (item) => {
    const repair = mendItem(item, options);
    for (const diagnostic of item.diagnostics) found.push(diagnostic);
    gap.filler.push(...repair.filler);
    gap.holdsCard ||= isPastALimit(item);
    const origin = item.card && originOf(item.card);
    const isLeftAlone = ({ code, start }: Diagnostic) =>
      code === "invalid-line-ending" && gap.holdsCard && (!origin || start.line < origin.start.line);
    for (const diagnostic of repair.fixed) if (!isLeftAlone(diagnostic)) fixed.push(diagnostic);
    if (!origin) return;
    const start = offset + origin.before.length;
    offset = start + origin.text.length;
    parts.push({ gap, start, end: offset, mended: repair.text, mayEndLines: mayEndLines(origin, options) });
    gap = newGap();
  }).end(input);
  if (fixed.length === 0) return { output: input, fixed, remaining: found };

  const text = typeof input === "string" ? input : new InputDecoder().decode(input, true);
  parts.push({ gap, start: text.length, end: text.length, mended: "", mayEndLines: true });
  const mended = assemble(text, parts);
  const output = typeof input === "string" ? mended : encodeWithStrays(mended);
  return { output, fixed, remaining: check(output, options).diagnostics };
}

/** What stands between two cards that were read. */
interface Gap {
  filler: Diagnostic[];
  /** Whether a card past a limit stands in it. */
  holdsCard: boolean;
}

const newGap = (): Gap => ({ filler: [], holdsCard: false });

/** A card, by its offsets in the input, and the gap before it. */
interface Part {
  gap: Gap;
  start: number;
  end: number;
  mended: string | undefined;
  mayEndLines: boolean;
}

function assemble(text: string, parts: Part[]): string {
  const pieces: string[] = [];
  let lines: LineIndex | undefined;
  let from = 0;
  for (const { gap, start, end, mended, mayEndLines } of parts) {
    const between = text.slice(from, start);
    const edits = gap.filler.map((fault) =>
      fillerAt(between, (lines ??= new LineIndex(text)).offsetAt(fault.start) - from),
    );
    const kept = applyEdits(between, edits);
    const card = text.slice(start, end);
    pieces.push(gap.holdsCard ? kept : withCrlf(kept));
    pieces.push(mended ?? (mayEndLines ? withCrlf(card) : card));
    from = end;
  }
  return pieces.join("");
}

/** Takes out the line that starts at an offset, and the lines of filler next to it. */
function fillerAt(text: string, offset: number): Edit {
  let start = offset;
  while (start > 0 && isFiller(text.charAt(start - 1))) start--;
  let end = offset;
  while (end < text.length && isFiller(text.charAt(end))) end++;
  // The lines of text on either side keep their own white space and line break.
  if (start > 0) start += /^[^\r\n]*(?:\r*\n|\r)/.exec(text.slice(start, offset))?.[0].length ?? 0;
  while (end < text.length && end > offset && text[end - 1] !== "\n" && text[end - 1] !== "\r") end--;
  return removal(start, end);
}
