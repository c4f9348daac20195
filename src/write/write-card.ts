// Writes a card line by line, in its own version.

import { tolerant } from "../../generated/parsers.js";
import { VCardError } from "../diagnostics/index.js";
import { inlineData, withValue, type Property, type VCard } from "../model/index.js";
import { encodeBase64, escapeText, type Version } from "../values/index.js";
import { CRLF, fold } from "./fold.js";
import { finderOfLinesAsRead } from "./lines-as-read.js";
import { Refusal } from "./refusal.js";
import { writeHead } from "./write-head.js";
import { writeLegacyBase64, writeLegacyLine } from "./write-legacy-line.js";
import { writeValue } from "./write-value.js";

export interface Layout {
  readonly isFolded: boolean;
  /** The cards round this one, if it is the value of an AGENT. */
  readonly enclosing: readonly VCard[];
  /** Writes the card of an AGENT, in place of `writeCard`. */
  readonly writeNested?: (card: VCard, layout: Layout) => string;
}

const DEFAULT_LAYOUT: Layout = { isFolded: true, enclosing: [] };

export function writeCard(card: VCard, layout: Layout): string {
  const lines = ["BEGIN:VCARD", `VERSION:${card.version}`];
  let linesAsRead: ReturnType<typeof finderOfLinesAsRead> | undefined;
  const asRead = (property: Property) => (linesAsRead ??= finderOfLinesAsRead(card))(property);
  for (const property of card.properties) {
    try {
      // Copy the source lines if the ENCODING is unknown, since the value cannot be encoded again.
      lines.push((property.faultyParams?.encoding && asRead(property)) ?? writeLine(property, card, layout));
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof VCardError)) throw error;
      // Fall back to the source lines, so that one faulty line does not keep an address book from being saved.
      const line = asRead(property);
      if (line === undefined) throw error instanceof Refusal ? error.toError(property, card.version) : error;
      lines.push(line);
    }
  }
  // Joined, since the garbage collector would have to keep every piece of a concatenation.
  lines.push(`END:VCARD${CRLF}`);
  return lines.join(CRLF);
}

/** One property of a card, with its line break. */
export function writeProperty(property: Property, card: VCard, layout = DEFAULT_LAYOUT): string {
  try {
    return writeLine(property, card, layout) + CRLF;
  } catch (error) {
    throw error instanceof Refusal ? error.toError(property, card.version) : error;
  }
}

/** Why a property cannot be written from the model, if it cannot. */
export function refusalOf(property: Property, card: VCard): VCardError | undefined {
  try {
    writeProperty(property, card);
    return undefined;
  } catch (error) {
    if (error instanceof VCardError) return error;
    throw error;
  }
}

function writeLine(given: Property, card: VCard, layout: Layout): string {
  const { version } = card;
  const { isFolded } = layout;
  const property = version === "4.0" && given.type === "binary" ? asDataUri(given, given.value) : given;
  const head = writeHead(property, version);
  let line: string;
  if (property.type === "binary") {
    const digits = encodeBase64(property.value);
    if (version === "2.1") return writeLegacyBase64(head, digits, isFolded);
    line = `${head};ENCODING=b:${digits}`;
  } else if (property.type === "vcard") {
    const enclosing = [...layout.enclosing, card];
    if (enclosing.includes(property.value)) throw new Refusal("it holds a card that it is part of");
    const { writeNested = writeCard } = layout;
    const inner = writeNested(property.value, { ...layout, isFolded: isFolded && version === "2.1", enclosing });
    if (version === "2.1") return `${head}:${CRLF}${inner.trimEnd()}`;
    line = `${head}:${escapeText(inner.replaceAll(CRLF, "\n"))}`;
  } else {
    if (property.name === "AGENT") refuseCardAsText(property, version);
    if (version === "2.1") return writeLegacyLine(head, property, isFolded);
    line = `${head}:${writeValue(property, version)}`;
  }
  return isFolded ? fold(line) : line;
}

/** Turns bytes into a `data:` URI, since 4.0 has no ENCODING. */
export function asDataUri(property: Property, bytes: Uint8Array): Property {
  const mediaType = inlineData(property)?.mediaType ?? "";
  return withValue(property, { type: "uri", value: `data:${encodeURI(mediaType)};base64,${encodeBase64(bytes)}` });
}

function refuseCardAsText({ value }: Property, version: Version): void {
  if (typeof value !== "string") return;
  // 2.1 has no VALUE=text to say that the lines of a card are only text.
  const lines = version === "2.1" ? value.split(/[\r\n]/) : [value];
  if (lines.some((line) => tolerant.agent.parse(`AGENT:${line}`)?.cardStart))
    throw new Refusal("its text would be read as the start of a card");
}
