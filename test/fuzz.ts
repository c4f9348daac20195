// `npm run fuzz -- MINUTES` tries the reader's invariants on mutated cards, with fresh seeds.

import fc from "fast-check";
import * as invariants from "./read/invariants.js";

const RUNS_PER_ROUND = 5000;
const minutes = Number(process.argv[2] ?? 10);
const deadline = Date.now() + minutes * 60_000;

let runs = 0;
while (Date.now() < deadline) {
  for (const invariant of Object.values(invariants)) {
    // A failure prints its seed and the smallest input that shows it.
    await fc.assert(invariant, { numRuns: RUNS_PER_ROUND });
    runs += RUNS_PER_ROUND;
  }
}
console.log(`${runs} inputs in ${minutes} minutes, and no fault`);
