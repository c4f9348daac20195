import { CR, isBlank, LF } from "./characters.js";

const END_OF_CARD = /\nEND:VCARD\r?\n$/i;

/** Regroups chunks of text into segments that end where a line with all its folds ends. */
export class Segmenter {
  #pending: string[] = [];
  #pendingLength = 0;
  #lastCode = -1;

  /** A line that grows past `longestLine` is passed on in pieces, so that it need not be held. */
  constructor(private readonly longestLine: number) {}

  /** The next segment, or "" while its last line may go on. */
  push(chunk: string): string {
    if (chunk === "") return "";
    let cut = this.#lastBoundary(chunk);
    if (cut < 0 && this.#pendingLength > this.longestLine) cut = chunk.endsWith("\r") ? chunk.length - 1 : chunk.length;
    this.#lastCode = chunk.charCodeAt(chunk.length - 1);
    const segment = cut < 0 ? "" : this.end(chunk.slice(0, cut));
    const rest = chunk.slice(Math.max(cut, 0));
    this.#pending.push(rest);
    this.#pendingLength += rest.length;
    return segment;
  }

  /** All that is held, and `last`. */
  end(last: string): string {
    const segment = this.#pendingLength > 0 ? this.#pending.concat(last).join("") : last;
    this.#pending = [];
    this.#pendingLength = 0;
    return segment;
  }

  #lastBoundary(chunk: string): number {
    // Nothing is ever folded onto an END, so a card need not wait for the chunk after it.
    if (END_OF_CARD.test(chunk.slice(-16))) return chunk.length;
    for (let at = chunk.length - 1; at >= 0; at--) {
      const before = at > 0 ? chunk.charCodeAt(at - 1) : this.#lastCode;
      if (before !== LF && before !== CR) continue;
      const next = chunk.charCodeAt(at);
      if (!isBlank(next) && (before === LF || (next !== CR && next !== LF))) return at;
    }
    return -1;
  }
}
