import type { Position, Span } from "../../diagnostics/index.js";
import { LineIndex, positionAfter } from "../../source/index.js";
import type { Extent } from "./draft.js";

/** A stretch of the document, addressed by offsets in the whole of it. */
export class Passage {
  #lines: LineIndex | undefined;

  constructor(
    private text = "",
    public start = 0,
    private position: Position = { line: 1, column: 1 },
  ) {}

  get end(): number {
    return this.start + this.text.length;
  }

  append(text: string): void {
    this.text += text;
    this.#lines = undefined;
  }

  slice(start: number, end = this.end): string {
    return this.text.slice(start - this.start, end - this.start);
  }

  spanOf({ start, end }: Extent): Span {
    return { start: this.#positionAt(start), end: this.#positionAt(end) };
  }

  copyTo(offset: number): Passage {
    return new Passage(this.slice(this.start, offset), this.start, this.position);
  }

  /** Removes and returns the text before an offset, so that a stream holds only the card that is being read. */
  cutAt(offset: number): Passage {
    const before = this.copyTo(offset);
    this.text = this.slice(offset);
    this.start = offset;
    this.position = positionAfter(before.text, before.position);
    this.#lines = undefined;
    return before;
  }

  #positionAt(offset: number): Position {
    return (this.#lines ??= new LineIndex(this.text, this.position)).positionAt(offset - this.start);
  }
}
