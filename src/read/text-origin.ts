import type { Position } from "../diagnostics/diagnostic.js";
import type { Property } from "../model/property.js";
import type { Version } from "../model/values.js";
import { cutAll } from "../source/cut-cards.js";
import type { Origin } from "../source/origin.js";
import { toContentLines } from "./content-lines.js";
import { CardContext, type Environment } from "./context.js";
import { dialects } from "./dialects.js";
import { isProperty } from "./read-card.js";

/** Few callers ask where a property stood, so that is not kept, but found again from the card's text. */
export class TextOrigin implements Origin {
  after = "";
  #layout: { extents: number[]; endLine: number } | undefined;

  constructor(
    readonly properties: readonly Property[],
    readonly before: string,
    readonly text: string,
    private readonly line: number,
    private readonly column: number,
    private readonly version: Version,
    private readonly reading: Pick<Environment, "settings" | "isFromBytes">,
    readonly isFromBytes: boolean,
  ) {}

  get start(): Position {
    return { line: this.line, column: this.column };
  }

  get extents(): number[] {
    return (this.#layout ??= this.#findLayout()).extents;
  }

  get endLine(): number {
    return (this.#layout ??= this.#findLayout()).endLine;
  }

  #findLayout(): { extents: number[]; endLine: number } {
    const { length } = this.text;
    const card = cutAll(this.text, this.reading.settings.limits).cuts[0]?.card;
    if (!card) return { extents: [], endLine: length };
    const quietly: Environment = {
      ...this.reading,
      depth: 0,
      outerVersion: undefined,
      findings: { add: () => undefined },
    };
    const contents = toContentLines(card, new CardContext(dialects[this.version], card.lines, quietly)).filter(
      isProperty,
    );
    // A nested card without an END runs as far as the card round it.
    const extents = contents.flatMap(({ first, last, agent }) => [
      first.from,
      agent ? (agent.end?.to ?? length) : last.to,
    ]);
    return { extents, endLine: card.end?.from ?? length };
  }
}
