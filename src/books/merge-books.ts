import { quote } from "../diagnostics/index.js";
import type { VCard } from "../model/index.js";
import { addPositions } from "./entries.js";
import { countryNamed } from "./identity/country.js";
import { mergeByContact } from "./merge-by-contact.js";
import { mergeByUid } from "./merge-by-uid.js";
import type { MergedBooks } from "./result.js";

/** The options of `mergeBooks`. */
export interface MergeBooksOptions {
  /** By `"uid"` alone, which is the default, or by `"contact"`: also by name, number and mail address. */
  match?: "uid" | "contact";
  /** Where numbers without a country code belong, such as `"US"`. By default, where the books' other numbers plainly do. */
  country?: string;
  /** Called often with the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/**
 * Joins address books into one, and changes none of them. Where copies of a contact conflict, the one with the later
 * REV wins, else the first.
 */
export function mergeBooks(books: readonly (readonly VCard[])[], options: MergeBooksOptions = {}): MergedBooks {
  const { country: code, onProgress } = options;
  const match: string = options.match ?? "uid";
  const country = code === undefined ? undefined : countryNamed(code);
  if (code !== undefined && country === undefined)
    throw new RangeError(`A country is a code of ISO 3166 such as "US" or "GB", not ${quote(code)}`);
  if (match !== "uid" && match !== "contact")
    throw new RangeError(`Cards match by "uid" or "contact", not by ${quote(match)}`);
  const merged = match === "uid" ? mergeByUid(books, onProgress) : mergeByContact(books, country, onProgress);
  addPositions(merged.diagnostics, books);
  return merged;
}
