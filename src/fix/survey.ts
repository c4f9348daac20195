// What only the input as a whole can tell: whether its character set is in doubt, and whether it is text at all.

import type { Diagnostic } from "../diagnostics/index.js";
import type { ReadOptions, StreamItem } from "../read/index.js";
import { charsetNamed, encodeWithStrays, isFiller, NON_ASCII, originOf, type Origin } from "../source/index.js";

/** A control that no text has. NUL and Ctrl-Z end some text files, so a line of them alone is none of this. */
const BINARY = /[^\t-\r\x1B -~\x80-\uFFFF]/; // eslint-disable-line no-control-regex

function isDoubtful({ guess }: Diagnostic): boolean {
  return guess === "doubtful";
}

export class Survey {
  /** One line that may be in any character set puts all bytes in doubt, since a file has one. */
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
    if (!origin) return;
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
    // Any two bytes are a character of UTF-16, those of a UTF-8 file that was joined to it too.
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
