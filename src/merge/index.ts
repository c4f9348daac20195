// Joins copies of a contact, and address books.

export { mergeBooks } from "./merge-books.js";
export { merge, type MergeDiagnostic } from "./merge.js";
