// Reads the lines of one card, and the cards inside it.

import { quote } from "../../diagnostics/index.js";
import { isDelimiterName, VCard, type Property } from "../../model/index.js";
import { setOrigin, spanIn, type CardLines } from "../../source/index.js";
import { CardContext, type Environment } from "../context.js";
import { dialects } from "../dialects.js";
import type { ContentLine } from "../lines/content-line.js";
import type { InPlaceReader, Stretch } from "../lines/in-place-reader.js";
import { reportBlock, withBlocksUnfolded } from "../lines/indented-properties.js";
import { toContentLines } from "../lines/join-lines.js";
import { countItems, readProperty, type ReadAgent } from "../value/read-property.js";
import { checkCardLines } from "./check-lines.js";
import { checkDelimiters, type Surroundings } from "./delimiters.js";
import { readAgent, readMembers } from "./nested-cards.js";
import { TextOrigin } from "./text-origin.js";
import { checkVersionLines, chooseVersion } from "./version.js";

export interface CardReading {
  card: VCard;
  /** As they were read. The card has a list of its own. */
  properties: Property[];
  /** The line of each. Without `check`, those that were read in place have none. */
  contents: ContentLine[];
  /** The cards of its distribution lists. */
  members: VCard[] | undefined;
  /** Where in the card's text a bare LF was read as a line break inside a value. */
  valueBreaks: number[] | undefined;
}

export type ReadCard = typeof readCard;

/** `inPlace` has the lines that are read already, and `lines` the rest. */
export function readCard(
  asCut: CardLines,
  around: Surroundings,
  environment: Environment,
  inPlace?: InPlaceReader,
): CardReading {
  const { card: lines, blocks } = withBlocksUnfolded(asCut, environment.settings.limits.properties);
  const stated = inPlace?.dialect;
  const { version, isGuess } = stated
    ? { version: stated.version, isGuess: false }
    : chooseVersion(lines, environment.outerVersion);
  const context = new CardContext(dialects[version], lines.lines, environment);
  if (inPlace) accountFor(inPlace, context);
  for (const block of blocks) reportBlock(block, context);

  const all = toContentLines(lines, context);
  const stretches = inPlace?.stretches ?? [];
  const whole = all.length === 0 && stretches.length === 1 ? stretches[0] : undefined;
  const { properties, contents } = whole ?? readProperties(all, stretches, context);
  for (const content of all)
    if (!isProperty(content) && !isVersionLine(content)) reportForeignDelimiter(content, context);
  if (!stated || all.length > 0)
    checkVersionLines(lines, all.filter(isVersionLine), stated ? "in place" : all[0], context);
  checkDelimiters(lines, around, context);

  const card = new VCard(version, properties);
  if (context.settings.check) checkCardLines(card, contents, lines, { isGuess, isEscaped: around.isEscaped }, context);
  const members = lines.members && readMembers(lines.members, context, readCard);
  const reading = { card, properties, contents, members, valueBreaks: context.valueBreaks };
  setOrigin(card, new TextOrigin(reading, lines, environment, readCard));
  return reading;
}

function accountFor({ stretches, parameterValues }: InPlaceReader, context: CardContext): void {
  context.lastReadInPlace = stretches.at(-1)?.number ?? 0;
  if (!context.mayHaveTooManyValues) return;
  context.countValues(parameterValues);
  for (const { properties } of stretches) for (const property of properties) context.countValues(countItems(property));
}

/** Reads the properties among `all`, and puts each between the stretches where it stood. */
function readProperties(all: ContentLine[], stretches: Stretch[], context: CardContext): Omit<Stretch, "number"> {
  const properties: Property[] = [];
  const contents: ContentLine[] = [];
  let next = 0;
  const addStretchesBefore = (number: number) => {
    for (let stretch = stretches[next]; stretch && stretch.number < number; stretch = stretches[++next]) {
      for (const property of stretch.properties) properties.push(property);
      for (const content of stretch.contents) contents.push(content);
    }
  };
  for (const content of all) {
    if (!isProperty(content)) continue;
    addStretchesBefore(content.first.number);
    properties.push(readProperty(content, context, readCardOfAgent));
    contents.push(content);
  }
  addStretchesBefore(Infinity);
  return { properties, contents };
}

const readCardOfAgent: ReadAgent = (content, text, context) => readAgent(content, text, context, readCard);

function isVersionLine({ head }: ContentLine): boolean {
  return head.name === "VERSION";
}

function isProperty({ head: { name, plan } }: ContentLine): boolean {
  return plan !== undefined || !isDelimiterName(name);
}

function reportForeignDelimiter({ line, valueStart, head: { name } }: ContentLine, context: CardContext): void {
  const message = `${name} must be followed by VCARD, not ${quote(line.text.slice(valueStart, line.end))}, and this line is not part of the card`;
  (context.unreadNames ??= new Set()).add(name);
  context.report({ code: "invalid-delimiter", message, rule: "vcard", skipped: true }, spanIn(line, valueStart));
}
