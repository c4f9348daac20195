import { detached } from "../../values/index.js";

const MOST_REMEMBERED = 500;
const LONGEST_REMEMBERED = 40;

const keywords = new Map<string, string>();

/** A name or a keyword, trimmed and in lower case. Few occur, and changing case is slow once a text goes past Latin-1. */
export function keywordOf(written: string): string {
  const known = keywords.get(written);
  if (known !== undefined) return known;
  if (written.length > LONGEST_REMEMBERED) return written.trim().toLowerCase();
  const copy = detached(written);
  const keyword = copy.trim().toLowerCase();
  if (keywords.size === MOST_REMEMBERED) keywords.clear();
  keywords.set(copy, keyword);
  return keyword;
}
