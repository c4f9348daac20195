// The letters of a name, in each order that it may be written in.

/** A longer text is no personal name, and is compared in its own order only. */
const MOST_WORDS = 8;

/** The family name may start at any word, and come first or last. Mary Ann Lee is Lee Mary Ann, but not Ann Mary Lee. */
export function ordersOf(words: string[]): string[] {
  let order = words.join("");
  if (words.length > MOST_WORDS) return [order];
  return words.map((word) => (order = order.slice(word.length) + word));
}
