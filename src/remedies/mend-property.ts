// Mends one property, in a small card of its own.

import { isSameData, type Property } from "../model/index.js";
import type { Version } from "../values/index.js";
import { CRLF } from "../write/index.js";
import { mendStepwise, readAttempt, type Attempt, type AttemptSource } from "./attempt.js";
import { mayBeMisread } from "./doubts.js";
import { encodingRemedies } from "./encoding.js";
import { FaultyLine, type LineContext } from "./faulty-line.js";
import { headRemedies } from "./head.js";
import { layoutRemedies } from "./layout.js";
import { valueRemedies } from "./value.js";

export const lineRemedies = [...encodingRemedies, ...headRemedies, ...valueRemedies, ...layoutRemedies];

const openingOf = (version: Version) => `BEGIN:VCARD${CRLF}VERSION:${version}${CRLF}`;
const CLOSING = `END:VCARD${CRLF}`;

/** The line on which `readAlone` puts the property. */
export const LINE_WHEN_ALONE = 3;

/** Reads the physical lines of a property as all that a card has. */
export function readAlone(lines: string, version: Version, source: AttemptSource): Attempt | undefined {
  return readAttempt(openingOf(version) + lines + CLOSING, source);
}

export function mendProperty(lines: string, property: Property, context: LineContext, source: AttemptSource): string {
  const read = (text: string) => readAlone(text, context.version, source);
  const linesOf = ({ text }: Attempt) => text.slice(openingOf(context.version).length, -CLOSING.length);
  const line = FaultyLine.from(lines, property, context);
  const first = line && !mayBeMisread(line) ? read(lines) : undefined;
  if (!first || !isSameData(first.card.properties, [property])) return lines;
  if (first.diagnostics.some(({ code }) => code === "ambiguous-charset" || code === "parameter-in-value")) return lines;
  return linesOf(
    mendStepwise(first, lineRemedies, (attempt) => FaultyLine.from(linesOf(attempt), property, context), read),
  );
}
