import { VCardError } from "../diagnostics/index.js";
import type { Property } from "../model/index.js";
import { encodingNamed, looseHeadsOf, roleOf, type HeadNode, type ParamNode } from "../read/index.js";
import { LineIndex, LineScanner, spanIn, unfold, type LogicalLine } from "../source/index.js";
import type { Version } from "../values/index.js";
import { Refusal } from "../write/index.js";
import type { Attempt } from "./attempt.js";
import { applyEdits, removal, type Edit } from "./edits.js";

/** What the remedies of a line may assume of the card round it. */
export interface LineContext {
  readonly version: Version;
  /** The caller's character set. */
  readonly charset: string | undefined;
  /** Whether the input was bytes, so that a CHARSET may apply to them. */
  readonly isFromBytes: boolean;
  /** Whether some bytes of the card were read by a guess that may well be wrong. */
  readonly isCharsetInDoubt: boolean;
  /** The same for any card of the input. */
  readonly isInputInDoubt: boolean;
}

export function contextOf({ card, diagnostics, source }: Attempt): LineContext {
  const { charset, isFromBytes, isInputInDoubt } = source;
  const isCharsetInDoubt = isInputInDoubt && diagnostics.some(({ guess }) => guess);
  return { version: card.version, charset, isFromBytes, isCharsetInDoubt, isInputInDoubt };
}

/** The text of one property, to be edited by offsets in its unfolded line, so that its folds stay where they are. */
export class FaultyLine {
  private constructor(
    /** All its physical lines, each with its CRLF. */
    readonly text: string,
    readonly property: Property,
    readonly context: LineContext,
    readonly unfolded: LogicalLine,
    readonly head: HeadNode,
  ) {}

  static from(text: string, property: Property, context: LineContext): FaultyLine | undefined {
    const scanner = new LineScanner();
    scanner.load(text);
    const line = scanner.next(true);
    const [head] = looseHeadsOf([line]);
    return head && new FaultyLine(text, property, context, unfold(line, "drop"), head);
  }

  get value(): string {
    return this.written({ start: this.head.valueStart, end: this.unfolded.end });
  }

  get charsetLabel(): string | undefined {
    return this.paramsFor("charset")[0]?.values[0];
  }

  get isQuotedPrintable(): boolean {
    return this.paramsFor("encoding").some(({ values }) => encodingNamed(values.join()) === "quoted-printable");
  }

  /** Where the colon stands. */
  get headEnd(): number {
    return this.head.valueStart - 1;
  }

  written({ start, end }: { start: number; end: number }): string {
    return this.unfolded.text.slice(start, end);
  }

  paramsFor(...roles: string[]): ParamNode[] {
    return this.head.params.filter((param) => roles.includes(roleOf(param)));
  }

  /** Takes out a parameter with its semicolon. */
  removalOf({ start, end }: ParamNode): Edit {
    return removal(this.unfolded.text.lastIndexOf(";", start - 1), end);
  }

  edit(edits: readonly Edit[]): string | undefined {
    if (edits.length === 0) return undefined;
    const index = new LineIndex(this.text);
    const inPlace = edits.map(({ start, end, text }) => {
      const span = spanIn(this.unfolded, start, end);
      return { start: index.offsetAt(span.start), end: index.offsetAt(span.end), text };
    });
    return applyEdits(this.text, inPlace);
  }

  /** Replaces each match of a global pattern in the value. */
  editValue(pattern: RegExp, replace: (found: string) => string): string | undefined {
    const edits: Edit[] = [];
    for (const { 0: found, index } of this.value.matchAll(pattern)) {
      const text = replace(found);
      const start = this.head.valueStart + index;
      if (text !== found) edits.push({ start, end: start + found.length, text });
    }
    return this.edit(edits);
  }
}

/** Gives undefined if the writer refuses, so that the fault is left as it is. */
export function unlessRefused<Result>(write: () => Result): Result | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof Refusal || error instanceof VCardError) return undefined;
    throw error;
  }
}
