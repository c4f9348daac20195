// String work that stays within a small multiple of the text's size. The engine keeps 32 bytes for each `+=` until
// the result is read, and `replace` holds all its matches at once, so a value of millions of escapes would fill the heap.

/** Few enough to pass as the arguments of one call. */
const AT_ONCE = 8192;

/** Reading a character makes the engine join the pieces of a string. */
function flattened(text: string): string {
  text.charCodeAt(0);
  return text;
}

/** A copy to keep in a memo, where a slice would keep all of the input alive. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** Joins any number of pieces. */
export class TextBuilder {
  #done = "";
  #latest = "";
  #count = 0;

  get length(): number {
    return this.#done.length + this.#latest.length;
  }

  add(piece: string): void {
    this.#latest += piece;
    if (++this.#count % AT_ONCE > 0) return;
    this.#done += flattened(this.#latest);
    this.#latest = "";
  }

  toString(): string {
    return flattened(this.#done + this.#latest);
  }
}

/** `replace` for a global pattern that matches no empty text. */
export function replaceEach(text: string, pattern: RegExp, replacement: string | ((found: string) => string)): string {
  const replace = typeof replacement === "string" ? () => replacement : replacement;
  if (text.length <= AT_ONCE) return text.replace(pattern, replace);
  const builder = new TextBuilder();
  let copied = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    builder.add(text.slice(copied, index) + replace(found));
    copied = index + found.length;
  }
  builder.add(text.slice(copied));
  return builder.toString();
}

/** The text with these UTF-16 units. */
export function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += AT_ONCE)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + AT_ONCE)) as string;
  return text;
}
