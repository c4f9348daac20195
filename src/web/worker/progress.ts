import type { Reply } from "../protocol.js";

export function tellProgress(doing: string, share?: number): void {
  self.postMessage({ progress: { doing, share } } satisfies Reply);
}

const STEPS = 50;

/** Gives the function to call with the share that is done. It may be called often. */
export function progressOf(doing: string): (share: number) => void {
  let told = -1;
  return (share) => {
    if (share < told + 1 / STEPS) return;
    told = share;
    tellProgress(doing, share);
  };
}

/** Gives the items, and tells how far it has come. */
export function* withProgress<Item>(doing: string, items: readonly Item[]): Generator<Item> {
  const tell = progressOf(doing);
  for (const [index, item] of items.entries()) {
    tell(index / items.length);
    yield item;
  }
}
