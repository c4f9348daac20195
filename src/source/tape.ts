/** The part of the input that no card has claimed yet, so that each card can keep its own text. */
export class Tape {
  #segments: string[] = [];
  /** Where the first segment starts in the whole input. */
  #base = 0;
  #claimed = 0;

  append(segment: string): void {
    this.#segments.push(segment);
  }

  /** The text from the last claim up to an offset in the whole input. */
  claim(to: number): string {
    let text = "";
    let passed = 0;
    for (const segment of this.#segments) {
      text += segment.slice(Math.max(this.#claimed - this.#base, 0), to - this.#base);
      if (this.#base + segment.length > to) break;
      this.#base += segment.length;
      passed++;
    }
    if (passed > 0) this.#segments.splice(0, passed);
    this.#claimed = to;
    return text;
  }

  /** Lets go of what stands before `to`, if it is more than `allowance`. */
  trim(to: number, allowance: number): void {
    if (to - this.#claimed > allowance) this.claim(to);
  }
}
