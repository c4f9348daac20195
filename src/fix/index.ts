// Repairs the faults that have one clear fix, and leaves every other byte.

export type { Change } from "./assembly.js";
export { fix, repair, type FixResult, type Obstacle } from "./fix.js";
export { isPastALimit } from "./mend-item.js";
export { MendableCount } from "./mendable-count.js";
