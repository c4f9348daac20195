// Mends the properties that the writer refuses, so that one cannot keep an address book from being written.

import { mendingOf } from "../convert/index.js";
import type { Finding } from "../diagnostics/index.js";
import { isExtensionName, registeredProperties, VCard, type Property } from "../model/index.js";
import { finderOfLinesAsRead, refusalOf } from "../write/index.js";

/**
 * Returns the card itself if each property can be written or copied from its source. Otherwise it mends all the refused
 * ones as `convert` would, together, so that a renamed group stays one group.
 */
export function makeWritable(card: VCard, report: (finding: Finding, index: number) => void): VCard {
  const refused = card.properties.filter((property) => refusalOf(property, card));
  if (refused.length === 0) return card;
  const linesAsRead = finderOfLinesAsRead(card);
  if (refused.every((property) => hasKnownName(property) && linesAsRead(property) !== undefined)) return card;

  const mending = mendingOf(new VCard(card.version, refused));
  const mended = new Map(mending.run().properties.map((property) => [mending.sourceOf(property), property]));
  const indexes = new Map(card.properties.map((property, index) => [property, index]));
  for (const { property, ...finding } of mending.diagnostics()) report(finding, indexes.get(property) ?? 0);
  const replaced = new Set(refused);
  return new VCard(
    card.version,
    card.properties.flatMap((property) => (replaced.has(property) ? (mended.get(property) ?? []) : property)),
  );
}

/** Whether a name is registered or an extension. A line with any other may be read as continuing a NOTE before it. */
function hasKnownName({ name }: Property): boolean {
  return registeredProperties.has(name) || isExtensionName(name);
}
