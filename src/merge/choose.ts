// Chooses among several possible matches by trying each.

import type { Loss } from "./losses.js";
import type { Effect, MergedCard } from "./merged-card.js";

/** What speaks against a match, the worst first. */
const drawbacks: ((effect: Effect) => boolean)[] = [
  ({ losses }) => losses.some((loss) => isConflict(loss) && !loss.param),
  hasConflict,
  ({ isChange }) => isChange,
  ({ losses }) => losses.length > 0,
];

/** Whether a loss is a conflict. PROP-ID does not count, since which one an entry gets depends on the other entries. */
function isConflict({ cause, param }: Loss): boolean {
  return cause === "conflict" && param !== "prop-id";
}

export function hasConflict({ losses }: Effect): boolean {
  return losses.some(isConflict);
}

/** Tries each choice and gives the one with the least drawbacks, the first among equals. The card is not changed. */
export function choose<Choice>(
  merged: MergedCard,
  choices: Choice[],
  step: (choice: Choice) => void,
): Choice | undefined {
  if (choices.length < 2) return choices[0];
  let best: { choice: Choice; cost: number } | undefined;
  for (const choice of choices) {
    const effect = merged.trial(step, choice);
    const cost = drawbacks.reduce((sum, applies) => 2 * sum + Number(applies(effect)), 0);
    if (cost === 0) return choice;
    if (!best || cost < best.cost) best = { choice, cost };
  }
  return best?.choice;
}
