// The repairs of one card or one line. `fix` makes them, and hints show them.

export { readAttempt, type AttemptSource } from "./attempt.js";
export { applyEdits, removal, type Edit } from "./edits.js";
export { mendableCodes, mendCard } from "./mend-card.js";
export { fixedBetween } from "./places.js";
