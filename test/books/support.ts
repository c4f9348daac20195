import { mergeBooks, type MergeBooksOptions } from "../../src/books.js";
import { parse, stringify } from "../../src/index.js";
import { card, unfolded } from "../acceptance/scenario.mjs";

/** A 3.0 card whose N and FN are of one name, with the family name last. */
export function contact(name, ...lines): string {
  const [family, ...given] = name.split(" ").reverse();
  return card("3.0", `N:${family};${given.reverse().join(" ")};;;`, `FN:${name}`, ...lines);
}

export const v21 = (...lines): string => card("2.1", ...lines);
export const v3 = (...lines): string => card("3.0", ...lines);
export const v4 = (...lines): string => card("4.0", ...lines);

/** Merges the cards as one book, by contact. */
export function merged(cards: string[], options: MergeBooksOptions = { country: "US" }) {
  return mergeBooks([parse(cards.join("")).cards], { match: "contact", ...options });
}

/** The indexes of the cards of each join. */
export const joinsOf = ({ joined }: ReturnType<typeof merged>) =>
  joined.map(({ cards }) => cards.map(({ index }) => index));

/** Without BEGIN, VERSION and END. */
export const linesOf = (one): string[] => unfolded(stringify(one)).slice(2, -2);

export function permutations<Item>(items: Item[]): Item[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}
