import type { Excerpt } from "../protocol.js";
import type { Book } from "./book.js";
import { isUndecoded, linesOf } from "./text.js";

/** An editor takes longer than a blink to load more. */
const LARGEST_EDITABLE = 2 ** 23;
const LINES_EACH_WAY = 1000;
const LONGEST_SHOWN_LINE = 2000;

const linesOfBook = new WeakMap<Book, string[]>();

export function excerptOf(book: Book, line: number): Excerpt {
  const lines = linesOfBook.get(book) ?? linesOf(book.input, book.charset);
  linesOfBook.set(book, lines);
  if (book.input.length <= LARGEST_EDITABLE) {
    const isLossy = typeof book.input !== "string" && lines.some(isUndecoded) && !isUtf8(book.input);
    return { text: lines.join("\n"), firstLine: 1, obstacle: isLossy ? "undecoded" : undefined };
  }
  const firstLine = Math.max(line - LINES_EACH_WAY, 1);
  const shown = lines.slice(firstLine - 1, line + LINES_EACH_WAY).map((one) => one.slice(0, LONGEST_SHOWN_LINE));
  return { text: shown.join("\n"), firstLine, obstacle: "large" };
}

/** U+FFFD may stand in a file as a character of its own. */
function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
