import type { VCard } from "../model/index.js";
import { detached, type Version } from "../values/index.js";
import { textOf } from "./vocabulary/text.js";

/** What has to be known of the cards before this one, where several go to one importer. */
export class Book {
  /** The number of cards so far in the current file. */
  cardsInFile = 0;
  /** That of the file's first card. */
  version: Version | undefined;
  readonly #uids = new Set<string>();
  readonly #copies = new Map<string, number>();

  startFile(): void {
    this.cardsInFile = 0;
    this.version = undefined;
  }

  add(card: VCard): void {
    this.cardsInFile++;
    this.version ??= card.version;
    const uid = card.get("UID");
    if (uid) this.#uids.add(detached(textOf(uid) ?? ""));
  }

  hasUid(uid: string): boolean {
    return this.#uids.has(uid);
  }

  /** Counts a further card with this content, from 1. */
  countCopy(content: string): number {
    const count = (this.#copies.get(content) ?? 0) + 1;
    this.#copies.set(content, count);
    return count;
  }
}
