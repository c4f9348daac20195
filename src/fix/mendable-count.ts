import type { ReadOptions, StreamItem } from "../read/index.js";
import { mendItem } from "./mend-item.js";
import { Survey } from "./survey.js";

/** Counts the diagnostics that `fix` would mend, as the items of `parseStream` with `check: true` pass. */
export class MendableCount {
  readonly #survey: Survey;
  /** Both counts are kept, since only the whole input shows whether its character set is in doubt. */
  #ifCharsetIsPlain = 0;
  #ifCharsetIsInDoubt = 0;

  constructor(private readonly options: ReadOptions) {
    this.#survey = new Survey(options);
  }

  get total(): number {
    if (!this.#survey.isText) return 0;
    return this.#survey.isCharsetInDoubt ? this.#ifCharsetIsInDoubt : this.#ifCharsetIsPlain;
  }

  /** Adds an item. Without `isTried` it is not counted, but still informs the survey of the input. */
  add(item: StreamItem, isTried = true): void {
    this.#survey.add(item);
    if (!isTried || item.diagnostics.length === 0) return;
    const count = (isInDoubt: boolean) => mendItem(item, this.options, isInDoubt).fixed.length;
    const inDoubt = count(true);
    const mayDiffer = item.diagnostics.some(
      ({ code, guess }) => guess !== undefined || code === "missing-charset" || code === "missing-property",
    );
    this.#ifCharsetIsInDoubt += inDoubt;
    this.#ifCharsetIsPlain += mayDiffer && !this.#survey.isCharsetInDoubt ? count(false) : inDoubt;
  }
}
