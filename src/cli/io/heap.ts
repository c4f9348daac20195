import { setFlagsFromString } from "node:v8";

/**
 * For work that holds all its input. Left alone, V8 lets the heap grow to four times what is in use before it collects,
 * which takes a merge of 100,000 cards past a gigabyte.
 */
export function collectGarbageSooner(): void {
  setFlagsFromString("--heap-growing-percent=30");
}
