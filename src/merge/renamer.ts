/** Finds names for the loser's groups, ALTIDs or sources that mean nothing else in the merged card. */
export class Renamer {
  readonly #renamed = new Map<string, string>();
  readonly #lastNumbers = new Map<string, number>();
  readonly #winners: ReadonlySet<string>;
  readonly #taken: Set<string>;

  constructor(winners: string[], losers: string[]) {
    this.#winners = new Set(winners);
    this.#taken = new Set([...winners, ...losers]);
  }

  /** The name itself unless the winner uses it. Then it ends in the lowest free number, the same each time. */
  rename(name: string): string {
    if (!this.#winners.has(name)) return name;
    const renamed = this.#renamed.get(name) ?? this.#nextFree(name.replace(/(?<!\d)\d+$/, ""));
    this.#renamed.set(name, renamed);
    return renamed;
  }

  #nextFree(stem: string): string {
    let number = (this.#lastNumbers.get(stem) ?? 0) + 1;
    while (this.#taken.has(`${stem}${number}`)) number++;
    this.#lastNumbers.set(stem, number);
    this.#taken.add(`${stem}${number}`);
    return `${stem}${number}`;
  }
}
