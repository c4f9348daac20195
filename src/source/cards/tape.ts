/** The part of the input that no card has claimed yet, so that each card can keep its own text. */
export class Tape {
  #segments: string[] = [];
  /** Where the first segment starts in the whole input. */
  #base = 0;
  #claimed = 0;

  append(segment: string): void {
    this.#segments.push(segment);
  }

  /** By offsets in the whole input. */
  slice(from: number, to: number): string {
    let text = "";
    let base = this.#base;
    for (const segment of this.#segments) {
      if (base >= to) break;
      text += segment.slice(Math.max(from - base, 0), to - base);
      base += segment.length;
    }
    return text;
  }

  /** Takes the text from the last claim up to an offset. */
  claim(to: number): string {
    const text = this.slice(this.#claimed, to);
    this.release(to);
    return text;
  }

  /** Lets go of what stands before an offset. */
  release(to: number): void {
    this.#claimed = to;
    for (let first = this.#segments[0]; first && this.#base + first.length <= to; first = this.#segments[0]) {
      this.#base += first.length;
      this.#segments.shift();
    }
  }

  /** The same, if that is more than `allowance`. */
  trim(to: number, allowance: number): void {
    if (to - this.#claimed > allowance) this.release(to);
  }
}
