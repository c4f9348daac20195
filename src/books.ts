// `pegcard/books`: joins address books, also those whose cards have no UID.

export { mergeBooks } from "./books/index.js";
export type {
  BookDiagnostic,
  CardPlace,
  Doubt,
  Evidence,
  Join,
  MergeBooksOptions,
  MergedBooks,
} from "./books/index.js";
