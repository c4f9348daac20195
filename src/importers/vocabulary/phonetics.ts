import type { Name } from "../../values/index.js";

/** The property that Android, Apple and Google have for the sound of each component of N, in the order of N. */
export const phoneticNames = [
  ["family", "X-PHONETIC-LAST-NAME"],
  ["given", "X-PHONETIC-FIRST-NAME"],
  ["additional", "X-PHONETIC-MIDDLE-NAME"],
] as const satisfies readonly (readonly [keyof Name, string])[];
