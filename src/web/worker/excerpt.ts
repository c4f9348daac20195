import { convert, parse, stringify, type VCard } from "../../index.js";
import type { Excerpt } from "../protocol.js";
import type { Book } from "./book.js";
import { encodingOf, isUndecoded, labelOf, linesOf } from "./text.js";

/** An editor takes longer than a blink to load more. */
const LARGEST_EDITABLE = 2 ** 23;
const LINES_EACH_WAY = 1000;
const LONGEST_SHOWN_LINE = 2000;

const linesOfBook = new WeakMap<Book, string[]>();

export function excerptOf(book: Book, line: number): Excerpt {
  const lines = linesOfBook.get(book) ?? linesOf(book.input, book.charset);
  linesOfBook.set(book, lines);
  if (book.input.length <= LARGEST_EDITABLE) {
    const text = lines.join("\n");
    return { text, firstLine: 1, obstacle: obstacleToEditing(book, text) };
  }
  const firstLine = Math.max(line - LINES_EACH_WAY, 1);
  const shown = lines.slice(firstLine - 1, line + LINES_EACH_WAY).map((one) => one.slice(0, LONGEST_SHOWN_LINE));
  return { text: shown.join("\n"), firstLine, obstacle: "large" };
}

/** Edited text is UTF-8. That must not change what the cards say, or leave a line that names another character set. */
function obstacleToEditing({ input, charset, cards }: Book, text: string): Excerpt["obstacle"] {
  if (typeof input === "string" || encodingOf(input) !== "utf-8" || isUtf8(input)) return undefined;
  if (linesOf(input, undefined).some((line) => labelOf(line) !== undefined && /[^ -~]/.test(line))) return "encoded";
  if (isUndecoded(text)) return "undecoded";
  const contentOf = (some: VCard[]) => stringify(some.map((card) => convert(card, "4.0").card));
  return contentOf(parse(text, { charset }).cards) === contentOf(cards) ? undefined : "encoded";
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
