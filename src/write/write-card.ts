// Writes a card line by line, in its own version.

import { tolerant } from "../../generated/parsers.js";
import { encodeBase64 } from "../model/base64.js";
import { inlineData } from "../model/inline-data.js";
import { withValue, type Property } from "../model/property.js";
import type { Version } from "../model/values.js";
import type { VCard } from "../model/vcard.js";
import { escapesOf } from "./escape.js";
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
}

export function writeCard(card: VCard, layout: Layout): string {
  const lines = ["BEGIN:VCARD", `VERSION:${card.version}`];
  let linesAsRead: ReturnType<typeof finderOfLinesAsRead> | undefined;
  for (const property of card.properties) {
    try {
      lines.push(writeLine(property, card, layout));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // One faulty line of the input should not keep a whole address book from being saved.
      const asRead = (linesAsRead ??= finderOfLinesAsRead(card))(property);
      if (asRead === undefined) throw error.toError(property, card.version);
      lines.push(asRead);
    }
  }
  // Joined, since the garbage collector would have to keep every piece of a concatenation.
  lines.push(`END:VCARD${CRLF}`);
  return lines.join(CRLF);
}

/** One property of a card, with its line break. */
export function writeProperty(property: Property, card: VCard, layout: Layout): string {
  try {
    return writeLine(property, card, layout) + CRLF;
  } catch (error) {
    throw error instanceof Refusal ? error.toError(property, card.version) : error;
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
    if (version === "2.1") return `${head}:${CRLF}${writeCard(property.value, { isFolded, enclosing }).trimEnd()}`;
    const inner = writeCard(property.value, { isFolded: false, enclosing });
    line = `${head}:${escapesOf[version].component(inner.replaceAll(CRLF, "\n"))}`;
  } else {
    if (property.name === "AGENT") refuseCardAsText(property, version);
    if (version === "2.1") return writeLegacyLine(head, property, isFolded);
    line = `${head}:${writeValue(property, version)}`;
  }
  return isFolded ? fold(line) : line;
}

/** 4.0 has no ENCODING. */
/** How 4.0 carries bytes. */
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
