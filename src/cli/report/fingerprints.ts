import { createHash } from "node:crypto";
import type { Diagnostic } from "../../diagnostics/index.js";
import { shownNameOf } from "../../model/index.js";
import type { StreamItem } from "../../read/index.js";
import { LineIndex, originOf } from "../../source/index.js";

/** Enough to tell two lines of a card apart. */
const HASHED_LENGTH = 200;

/** Identifies the diagnostics of one file by their code, card and line's text, so that they stay the same when lines move. */
export class Fingerprints {
  readonly #counts = new Map<string, number>();

  /** One for each diagnostic, in GitHub's form: a hash, and which of those with that hash it is. */
  of({ card, diagnostics }: StreamItem): string[] {
    const origin = card && originOf(card);
    const lines = origin && new LineIndex(origin.text, origin.start);
    const lineOf = ({ start: { line } }: Diagnostic) => {
      const offset = lines?.offsetAt({ line, column: 1 }) ?? Infinity;
      return origin?.text.slice(offset, offset + HASHED_LENGTH).split(/[\r\n]/, 1)[0];
    };
    const uid = card?.get("UID")?.value;
    const owner = uid ?? (card && shownNameOf(card));
    return diagnostics.map((diagnostic) => {
      const hash = createHash("sha256")
        .update(JSON.stringify([diagnostic.code, owner?.slice(0, HASHED_LENGTH), lineOf(diagnostic)]))
        .digest("hex")
        .slice(0, 16);
      const count = (this.#counts.get(hash) ?? 0) + 1;
      this.#counts.set(hash, count);
      return `${hash}:${count}`;
    });
  }
}
