/** The minimal standard generator of Park and Miller, seeded with a text. */
export class Random {
  #state = 1;

  constructor(seed: string) {
    for (const character of seed) this.#state = (this.#state * 31 + character.charCodeAt(0)) % 0x7fffffff;
  }

  below(limit: number): number {
    this.#state = (this.#state * 48271) % 0x7fffffff;
    return Math.floor((this.#state / 0x7fffffff) * limit);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }
}
