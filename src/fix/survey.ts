// What only the input as a whole can tell: whether its character set is in doubt, and whether it is text at all.

import type { Diagnostic } from "../diagnostics/index.js";
import type { ReadOptions, StreamItem } from "../read/index.js";
import { charsetNamed, encodeWithStrays, isFiller, NON_ASCII, originOf, type Origin } from "../source/index.js";

/** Controls that mark binary data. A line of only NUL or Ctrl-Z does not count, since those end some text files. */
const BINARY = /[^\t-\r\x1B -~\x80-\uFFFF]/; // eslint-disable-line no-control-regex

function isDoubtful({ guess }: Diagnostic): boolean {
  return guess === "doubtful";
}

export class Survey {
  /** Set by any doubtful guess. It holds for the whole input, since a file has one character set. */
  isCharsetInDoubt = false;
  #isText = true;
  #last: Origin | undefined;

  constructor(private readonly options: ReadOptions) {}

  /** Whether all that stands outside the cards is text. To mend an archive's line ends would destroy it. */
  get isText(): boolean {
    return this.#isText && (!this.#last || this.#passesForText(this.#last.after, this.#last));
  }

  add({ card, diagnostics }: StreamItem): void {
    this.isCharsetInDoubt ||= diagnostics.some(isDoubtful);
    const origin = card && originOf(card);
    if (!origin || origin.isNested) return;
    this.#last = origin;
    // A card without an END takes in whatever follows it.
    const isUnended = diagnostics.some(({ code }) => code === "missing-end");
    this.#isText &&=
      this.#passesForText(origin.before, origin) &&
      !(isUnended && hasBinaryLine(origin.text)) &&
      (!origin.encoding?.startsWith("utf-16") || origin.text.isWellFormed());
  }

  #passesForText(gap: string, { encoding }: Origin): boolean {
    if (isFiller(gap)) return true;
    if (hasBinaryLine(gap)) return false;
    // Require ASCII, since any bytes decode as UTF-16, even those of an appended UTF-8 file.
    if (encoding?.startsWith("utf-16")) return !NON_ASCII.test(gap.replaceAll("\uFEFF", ""));
    const { charset } = this.options;
    return (
      gap.isWellFormed() ||
      (charset !== undefined && charsetNamed(charset)?.decode(encodeWithStrays(gap)) !== undefined)
    );
  }
}

function hasBinaryLine(text: string): boolean {
  if (!BINARY.test(text)) return false;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) if (BINARY.test(line) && !isFiller(line)) return true;
  return false;
}
