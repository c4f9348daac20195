// A line that is right in another version. `convert` knows how this one says the same.

import { convert } from "../../convert/index.js";
import { VCardError } from "../../diagnostics/index.js";
import { VCard } from "../../model/index.js";
import { versions } from "../../values/index.js";
import { writeProperty } from "../../write/index.js";
import type { Advice, Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";

export const otherVersionSlips: Slip[] = [
  { codes: ["invalid-encoding"], advise: quotedPrintable },
  {
    codes: ["unlisted-parameter", "unregistered-value", "unknown-parameter", "invalid-value-type", "invalid-encoding"],
    advise: spellingOfOtherVersion,
  },
];

/** Its CHARSET is part of the same slip. */
function quotedPrintable(line: SuspectLine): Advice | undefined {
  const fixed = line.version !== "2.1" && /QUOTED-PRINTABLE/i.test(line.headText) ? line.fixed() : line;
  return fixed === line ? undefined : { hint: "only 2.1 has quoted-printable, so write plain UTF-8", line: fixed.text };
}

function spellingOfOtherVersion(line: SuspectLine): Advice | undefined {
  // 3.0 takes any word as a type, so a line can be right there by chance.
  const isMeant = line.version !== "4.0" || /\b(?:pref|internet|jpe?g|png|gif|binary)\b|ENCODING=/i.test(line.headText);
  if (!isMeant || line.fixed() !== line) return undefined;
  for (const version of versions.toReversed()) {
    const { property, faults } = version === line.version ? line : line.rewritten(line.text, version);
    if (!property || faults.length > 0) continue;
    // The other properties of the converted card are those that every card must have.
    const { card } = convert(new VCard(version, [property]), line.version);
    const [converted, second] = card.getAll(property.name);
    const hasMore = card.properties.some(({ name }) => ![property.name, "FN", "N"].includes(name));
    try {
      const hint = `this is vCard ${version}'s way`;
      if (!converted || second || hasMore) return { hint: `${hint}; \`pegcard convert\` translates a card` };
      return { hint: `${hint}, so write it as ${line.version} does`, line: writeProperty(converted, card) };
    } catch (error) {
      if (!(error instanceof VCardError)) throw error;
    }
  }
  return undefined;
}
