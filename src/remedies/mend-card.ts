// Mends the card as a whole, then each faulty property in a small card of its own, so that one that cannot be mended
// does not block the others.

import type { Code } from "../diagnostics/index.js";
import { CRLF, extentOf, fold } from "../write/index.js";
import { preservesData, mendStepwise, readAttempt, type Attempt, type AttemptSource } from "./attempt.js";
import { cardRemedies } from "./card.js";
import { applyEdits, type Edit } from "./edits.js";
import { contextOf } from "./faulty-line.js";
import { lineRemedies, mendProperty } from "./mend-property.js";
import { propertyIndexerOf, WHOLE_CARD } from "./places.js";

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

/** Mends only the existing properties of a nested card, since adding one would change the value of AGENT. */
function mendNestedCard(lines: string, source: AttemptSource): string {
  const start = lines.indexOf(CRLF) + CRLF.length;
  const nested = readAttempt(lines.slice(start), source);
  return nested ? lines.slice(0, start) + mendProperties(nested, source).text : lines;
}
