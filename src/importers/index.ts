// What the programs that import cards need: vendors' spellings lifted to the standard's, and spelled for each program.

export { liftingOf } from "./lift/lift.js";
