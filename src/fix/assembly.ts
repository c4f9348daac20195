// Puts the mended cards together again, with what stood between them.

import type { Diagnostic } from "../diagnostics/index.js";
import type { ReadOptions, StreamItem } from "../read/index.js";
import { applyEdits, removal, type Edit } from "../remedies/index.js";
import { isFiller, LineIndex, originOf } from "../source/index.js";
import { withCrlf } from "../write/index.js";
import { isPastALimit, canUseCrlf, type ItemRepair } from "./mend-item.js";

/** A card with the text before it, as it was and as it is to be. */
export interface Change {
  before: string;
  after: string;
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
  mended: string;
}

export class Assembly {
  readonly fixed: Diagnostic[] = [];
  readonly #parts: Part[] = [];
  #gap = newGap();
  #offset = 0;

  constructor(private readonly options: ReadOptions) {}

  add(item: StreamItem, repair: ItemRepair): void {
    const gap = this.#gap;
    gap.filler.push(...repair.filler);
    gap.holdsCard ||= isPastALimit(item);
    const origin = item.card && originOf(item.card);
    const isLeftAlone = ({ code, start }: Diagnostic) =>
      code === "invalid-line-ending" && gap.holdsCard && (!origin || start.line < origin.start.line);
    for (const diagnostic of repair.fixed) if (!isLeftAlone(diagnostic)) this.fixed.push(diagnostic);
    if (!origin || origin.isNested) return;
    const start = this.#offset + origin.before.length;
    const end = (this.#offset = start + origin.text.length);
    const mended =
      repair.text ?? (canUseCrlf(origin, this.options) ? withCrlf(origin.text, origin.valueBreaks) : origin.text);
    this.#parts.push({ gap, start, end, mended });
    this.#gap = newGap();
  }

  /** `text` is the whole input. */
  changesTo(text: string): Change[] {
    const last: Part = { gap: this.#gap, start: text.length, end: text.length, mended: "" };
    let lines: LineIndex | undefined;
    let from = 0;
    return [...this.#parts, last].map(({ gap, start, end, mended }) => {
      const between = text.slice(from, start);
      const edits = gap.filler.map((fault) =>
        fillerAt(between, (lines ??= new LineIndex(text)).offsetAt(fault.start) - from),
      );
      const kept = applyEdits(between, edits);
      const card = text.slice(start, end);
      from = end;
      const after = (gap.holdsCard ? kept : withCrlf(kept)) + mended;
      return { before: between + card, after };
    });
  }
}

/** The edit that removes the line at an offset, and the filler lines next to it. */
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
