import type { Position } from "../../diagnostics/index.js";
import type { Property, VCard } from "../../model/index.js";
import { cutAll, NO_LIMITS, type CardLines, type InputEncoding, type Origin } from "../../source/index.js";
import type { Version } from "../../values/index.js";
import type { Environment } from "../context.js";
import type { CardReading, ReadCard } from "./read-card.js";

/** Few callers ask where a property stood or what it held, so that is not kept, but read again from the card's text. */
export class TextOrigin implements Origin {
  before = "";
  after = "";
  readonly version: Version;
  readonly properties: readonly Property[];
  readonly text: string;
  readonly isNested: boolean;
  readonly hasEnd: boolean;
  readonly encoding: InputEncoding | undefined;
  readonly members: readonly VCard[] | undefined;
  readonly valueBreaks: readonly number[] | undefined;
  private readonly settings: Environment["settings"];
  private readonly line: number;
  private readonly column: number;
  private layout: { extents: number[]; endLine: number } | undefined;

  constructor(
    { card, properties, members, valueBreaks }: CardReading,
    { first, end }: CardLines,
    { text, depth, encoding, settings }: Environment,
    private readonly read: ReadCard,
  ) {
    this.version = card.version;
    this.properties = properties;
    this.text = text;
    this.isNested = depth > 0;
    this.hasEnd = end !== undefined;
    this.encoding = encoding;
    this.members = members;
    this.valueBreaks = valueBreaks;
    this.settings = settings;
    this.line = first.number;
    this.column = first.column;
  }

  get start(): Position {
    return { line: this.line, column: this.column };
  }

  get extents(): number[] {
    return (this.layout ?? this.readAgain().layout).extents;
  }

  get endLine(): number {
    return (this.layout ?? this.readAgain().layout).endLine;
  }

  reread(edited?: string): Property[] {
    return this.readAgain(edited).properties;
  }

  private readAgain(text = this.text) {
    const { encoding, version } = this;
    // The card has passed the limits, and an edit may take it past them.
    const settings = { ...this.settings, limits: NO_LIMITS };
    const lines = cutAll(text, settings.limits).cuts[0]?.card;
    const around = { followsText: false, endsInput: false, isUtf16: false, isEscaped: false };
    const quietly: Environment = {
      settings: { ...settings, check: false },
      encoding,
      text,
      offset: 0,
      depth: 0,
      outerVersion: version,
      findings: { add: () => undefined },
      room: { values: Infinity },
    };
    const { properties = [], contents = [] } = lines ? this.read(lines, around, quietly) : {};
    // A nested card without an END runs as far as the card round it.
    const extents = contents.flatMap(({ first, last, agent }) => [
      first.from,
      agent ? (agent.end?.to ?? text.length) : last.to,
    ]);
    const layout = { extents, endLine: lines?.end?.from ?? text.length };
    if (text === this.text) this.layout = layout;
    return { properties, layout };
  }
}
