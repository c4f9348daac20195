import type { MendableCount } from "../../fix/index.js";
import type { ReadOptions, StreamItem } from "../../read/index.js";
import { originOf } from "../../source/index.js";
import type { Tally } from "../report/tally.js";

/** Counting stops at the first of these limits, since it runs the repair, which is many times slower than checking. */
const MOST_TRIED = { cards: 10_000, diagnostics: 20_000, characters: 2 ** 21 };

/** Counts the findings that `fix` can mend, for the summary of a check. */
export class MendableCounter {
  readonly #left = { ...MOST_TRIED };
  /** The count for the open file. `fix` is loaded at the first fault, so that a valid file is checked without it. */
  #count: MendableCount | undefined;

  constructor(private readonly options: ReadOptions) {}

  async add(item: StreamItem, tally: Tally): Promise<void> {
    this.#count ??= new (await import("../../fix/index.js")).MendableCount(this.options);
    const isTried = this.#affords(item);
    if (!isTried) tally.untried += item.diagnostics.length;
    this.#count.add(item, isTried);
  }

  endFile(tally: Tally): void {
    tally.mendable = this.#count?.total ?? 0;
    this.#count = undefined;
  }

  #affords({ card, diagnostics }: StreamItem): boolean {
    const left = this.#left;
    const characters = (card && originOf(card)?.text.length) ?? 0;
    const isTruncated = diagnostics.some(({ code }) => code === "too-many-diagnostics");
    if (left.cards === 0 || diagnostics.length > left.diagnostics || characters > left.characters || isTruncated)
      return false;
    left.cards--;
    left.diagnostics -= diagnostics.length;
    left.characters -= characters;
    return true;
  }
}
