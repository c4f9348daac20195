class Exhausted extends Error {}

/**
 * Bounds a search by the work that it does, so that its result is the same on every machine. A unit is about one look
 * at one step of an automaton.
 */
export class Budget {
  spent = 0;
  #limit: number;
  #isAttempting = false;

  constructor(limit: number) {
    this.#limit = limit;
  }

  spend(units: number): void {
    this.spent += units;
    if (this.spent > this.#limit && this.#isAttempting) throw new Exhausted();
  }

  /** Runs a task on a share of what is left. Undefined if that was not enough. */
  attempt<Result>(task: () => Result, share = 1): Result | undefined {
    const limit = this.#limit;
    this.#limit = this.spent + (limit - this.spent) * share;
    this.#isAttempting = true;
    try {
      return task();
    } catch (error) {
      // Thousands of rules within one another use up the stack before the budget.
      if (error instanceof Exhausted || error instanceof RangeError) return undefined;
      throw error;
    } finally {
      this.#limit = limit;
      this.#isAttempting = false;
    }
  }
}
