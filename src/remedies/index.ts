// The repairs of one card or one line. `fix` makes them, and hints show them.

export { readAttempt, type Attempt, type AttemptSource } from "./attempt.js";
export { applyEdits, removal, type Edit } from "./edits.js";
export { contextOf } from "./faulty-line.js";
export { mendableCodes, mendCard } from "./mend-card.js";
export { LINE_WHEN_ALONE, lineRemedies, mendProperty, readAlone } from "./mend-property.js";
export { fixedBetween, propertyIndexerOf, WHOLE_CARD } from "./places.js";
export { holdsSeveral } from "./value.js";
