// Mends the card as a whole, then each faulty property in a small card of its own, so that one that cannot be mended
// does not block the others.

import type { Code } from "../diagnostics/index.js";
import { isSameData, type Property } from "../model/index.js";
import { CRLF, extentOf, fold } from "../write/index.js";
import { preservesData, mendStepwise, readAttempt, type Attempt, type AttemptSource } from "./attempt.js";
import { mayBeMisread } from "./doubts.js";
import { applyEdits, type Edit } from "./edits.js";
import { contextOf, FaultyLine, type LineContext } from "./faulty-line.js";
import { propertyIndexerOf, WHOLE_CARD } from "./places.js";
import { cardRemedies } from "./card.js";
import { encodingRemedies } from "./encoding.js";
import { headRemedies } from "./head.js";
import { layoutRemedies } from "./layout.js";
import { valueRemedies } from "./value.js";

const lineRemedies = [...encodingRemedies, ...headRemedies, ...valueRemedies, ...layoutRemedies];

/** The codes that some remedy may mend. */
export const mendableCodes: ReadonlySet<Code> = new Set(
  [...cardRemedies, ...lineRemedies].flatMap(({ codes }) => codes),
);

/** Mends a card. With `followsText` no BEGIN is added, since the text before the card may be a damaged one. */
export function mendCard(first: Attempt, source: AttemptSource, followsText: boolean): Attempt {
  const remedies = cardRemedies.filter(({ codes }) => !followsText || !codes.includes("missing-begin"));
  const mendWhole = (attempt: Attempt) =>
    mendStepwise(
      attempt,
      remedies,
      (subject) => subject,
      (text) => readAttempt(text, source),
    );
  const whole = mendWhole(first);
  const mended = mendProperties(whole, source);
  return mended === whole ? whole : mendWhole(mended);
}

function mendProperties(attempt: Attempt, source: AttemptSource): Attempt {
  const { text, card, origin, diagnostics } = attempt;
  if (diagnostics.length === 0) return attempt;
  const indexOf = propertyIndexerOf(origin);
  // Leave the properties alone if the version is uncertain: a fault in one version is valid in another.
  const isVersionInDoubt = diagnostics.some(
    (one) => (one.code === "missing-version" || one.code === "invalid-version") && indexOf(one) === WHOLE_CARD,
  );
  if (isVersionInDoubt) return attempt;

  const context = contextOf(attempt);
  const faulty = new Set(diagnostics.filter(({ code }) => mendableCodes.has(code)).map(indexOf));
  // Only the first long line of a card is reported.
  const hasLongLines = card.version !== "2.1" && diagnostics.some(({ code }) => code === "long-line");
  const edits = card.properties.flatMap((property, index): Edit[] => {
    const [start, end] = extentOf(origin, index);
    const lines = text.slice(start, end);
    if (!faulty.has(index) && !(hasLongLines && lines.split(CRLF).some((line) => fold(line) !== line))) return [];
    const mended =
      property.type === "vcard" && card.version === "2.1"
        ? mendNestedCard(lines, source)
        : mendProperty(lines, property, context, source);
    return mended === lines ? [] : [{ start, end, text: mended }];
  });
  const next = edits.length > 0 ? readAttempt(applyEdits(text, edits), source) : undefined;
  return next && preservesData(attempt, next) ? next : attempt;
}

function mendProperty(lines: string, property: Property, context: LineContext, source: AttemptSource): string {
  const opening = `BEGIN:VCARD${CRLF}VERSION:${context.version}${CRLF}`;
  const closing = `END:VCARD${CRLF}`;
  const read = (text: string) => readAttempt(opening + text + closing, source);
  const linesOf = ({ text }: Attempt) => text.slice(opening.length, -closing.length);
  const line = FaultyLine.from(lines, property, context);
  const first = line && !mayBeMisread(line) ? read(lines) : undefined;
  if (!first || !isSameData(first.card.properties, [property])) return lines;
  if (first.diagnostics.some(({ code }) => code === "ambiguous-charset" || code === "parameter-in-value")) return lines;
  return linesOf(
    mendStepwise(first, lineRemedies, (attempt) => FaultyLine.from(linesOf(attempt), property, context), read),
  );
}

/** Mends only the existing properties of a nested card, since adding one would change the value of AGENT. */
function mendNestedCard(lines: string, source: AttemptSource): string {
  const start = lines.indexOf(CRLF) + CRLF.length;
  const nested = readAttempt(lines.slice(start), source);
  return nested ? lines.slice(0, start) + mendProperties(nested, source).text : lines;
}
