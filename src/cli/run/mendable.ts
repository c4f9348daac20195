import type { ReadOptions } from "../../read/options.js";
import type { StreamItem } from "../../read/reader.js";
import type { Tally } from "../report/tally.js";

/** Counting means mending, which takes several times as long as checking. */
const MOST_TRIED_CARDS = 10_000;

/** Counts the findings that `fix` can mend, for the summary of a check. */
export class MendableCounter {
  #tried = 0;
  /** Loaded at the first fault, so that a sound file is checked without it. */
  #mender: typeof import("../../fix/mend-item.js") | undefined;

  async count(item: StreamItem, options: ReadOptions, tally: Tally): Promise<void> {
    if (++this.#tried > MOST_TRIED_CARDS) {
      tally.untried += item.diagnostics.length;
      return;
    }
    this.#mender ??= await import("../../fix/mend-item.js");
    tally.mendable += this.#mender.countMendable(item, options);
  }
}
