const NODES = 4096;
const LONGEST_HEAD = 160;

/**
 * Remembers what the heads of lines mean, since an address book uses the same few again and again.
 * It is a trie over ASCII, so that looking a line up costs one pass over its head and no string.
 */
export class HeadMemo<Meaning> {
  /** For each node, 128 children. 0 is none, and a negative number the end of a head. */
  #children: Int16Array | undefined;
  #meanings: Meaning[] = [];
  #nodeCount = 1;

  /** The meaning of the remembered head with which the line starts. */
  find(text: string, start: number, end: number): Meaning | undefined {
    const children = this.#children;
    if (!children) return undefined;
    let node = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      node = code < 128 ? (children[node * 128 + code] ?? 0) : 0;
      if (node <= 0) break;
    }
    return node < 0 ? this.#meanings[-node - 1] : undefined;
  }

  static canHold(head: string): boolean {
    return head.length <= LONGEST_HEAD && /^[ -~]+$/.test(head);
  }

  /** No head may be the start of another. When the memo is full, it starts afresh. */
  remember(head: string, meaning: Meaning): void {
    if (!this.#children || this.#nodeCount + head.length > NODES || this.#meanings.length === NODES) {
      this.#children = this.#children?.fill(0) ?? new Int16Array(NODES * 128);
      this.#meanings = [];
      this.#nodeCount = 1;
    }
    let node = 0;
    for (let at = 0; at < head.length - 1; at++)
      node = this.#children[node * 128 + head.charCodeAt(at)] ||= this.#nodeCount++;
    this.#children[node * 128 + head.charCodeAt(head.length - 1)] = -this.#meanings.push(meaning);
  }
}
