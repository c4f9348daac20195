// Joins address books: finds the cards that are one contact, and makes one of them.

export type { Books } from "./entries.js";
export { countryNamed } from "./identity/country.js";
export { mergeBooks, type MergeBooksOptions } from "./merge-books.js";
export type { BookDiagnostic, CardPlace, Doubt, Evidence, Join, MergedBooks } from "./result.js";
