// Finds where each item of a JSON array ends, and measures it before the grammar builds its tree. It does not validate.

import { DEEPEST_NESTING } from "../structured/index.js";

/** The text from one cut to the next. */
export interface Piece {
  /** An item of the outer array ends with the comma or bracket after it. The rest is what follows that array. */
  kind: "document" | "first item" | "next item" | "rest";
  /** Where its value starts, in the whole text. */
  valueStart: number | undefined;
  /** Where its first string starts, which in a jCard is "vcard". */
  firstString?: number;
  /** How many values it has, at most. */
  nodes: number;
  /** How many arrays it has at the depth of a jCard's properties. */
  properties: number;
}

export interface CutListener {
  /** `end` is an offset in the whole text. */
  cut(piece: Piece, end: number): void;
  /** Called at a bracket that is nested too deep for the recursive parser. */
  tooDeep(offset: number): void;
}

const newPiece = (kind: Piece["kind"]): Piece => ({ kind, valueStart: undefined, nodes: 0, properties: 0 });

/** Cuts an array of jCards into its items. An array that starts with a string is one jCard, and is not cut. */
export class JsonCutter {
  piece = newPiece("document");
  /** The greatest depth so far. */
  deepest = 0;
  #offset = 0;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;
  #awaitsFirstItem = false;
  #isStopped = false;

  constructor(private readonly listener: CutListener) {}

  stop(): void {
    this.#isStopped = true;
  }

  write(text: string): void {
    for (let at = 0; at < text.length && !this.#isStopped; at++) {
      const character = text.charAt(at);
      if (this.#isEscaped) this.#isEscaped = false;
      else if (!this.#isInString) this.#take(character, this.#offset + at);
      else if (character === "\\") this.#isEscaped = true;
      else if (character === '"') this.#isInString = false;
    }
    this.#offset += text.length;
  }

  #take(character: string, offset: number): void {
    if (character <= " " || character === "\uFEFF") return;
    const { piece } = this;
    if (this.#awaitsFirstItem && character !== '"' && character !== "]") {
      piece.kind = "first item";
      piece.valueStart = offset;
    }
    this.#awaitsFirstItem = character === "[" && piece.kind === "document" && piece.valueStart === undefined;
    piece.valueStart ??= offset;
    const isItem = piece.kind === "first item" || piece.kind === "next item";
    if (character === '"') {
      this.#isInString = true;
      piece.firstString ??= offset;
    } else if (character === "[" || character === "{") {
      piece.nodes++;
      this.deepest = Math.max(this.deepest, ++this.#depth);
      if (this.#depth > DEEPEST_NESTING) this.listener.tooDeep(offset);
      else if (character === "[" && this.#depth === (isItem ? 4 : 3)) piece.properties++;
    } else if (isItem && this.#depth === 1 && (character === "," || character === "]" || character === "}")) {
      this.piece = newPiece(character === "," ? "next item" : "rest");
      this.listener.cut(piece, offset + 1);
    } else if (character === "]" || character === "}") {
      this.#depth--;
    } else if (character === "," || character === ":") {
      piece.nodes++;
    }
  }
}

/** How deep the arrays and objects of a text are nested. */
export function depthOf(text: string): number {
  const cutter = new JsonCutter({ cut: () => undefined, tooDeep: () => undefined });
  cutter.write(text);
  return cutter.deepest;
}
