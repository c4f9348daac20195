import type { Pass } from "../convert/index.js";
import type { VCard } from "../model/index.js";
import type { ParseOptions, StreamItem } from "../read/index.js";
import type { Version } from "../values/index.js";

/** Writes a document card by card. Without any card it writes nothing, since no format has an empty document. */
export interface DocumentWriter {
  /** The version that its cards must be in. */
  version: Version;
  /** The passes that respell a card on its way to that version. */
  between?: readonly Pass[];
  /** The conversion passes that fit a card of that version to the format. */
  passes: Pass[];
  write: (card: VCard) => string;
  /** Takes what `write` gave, and gives the next part of the document. */
  add(card: string): string;
  end(): string;
}

/** The choices that a format leaves to its writer. */
export interface WriterOptions {
  jscontactVersion?: "1.0" | "2.0";
  /** Whether to keep what JSContact has no member for. */
  leftovers?: boolean;
}

/** What the folder of a format offers. */
export interface Format {
  read(chunks: AsyncIterable<Uint8Array>, options: ParseOptions): AsyncGenerator<StreamItem>;
  createWriter(options?: WriterOptions): DocumentWriter;
}
