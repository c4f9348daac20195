// One odd line must not keep an address book from being written.

import { mendingOf } from "../convert/index.js";
import type { Finding } from "../diagnostics/index.js";
import { isExtensionName, registeredProperties, VCard, type Property } from "../model/index.js";
import { finderOfLinesAsRead, refusalOf } from "../write/index.js";

/**
 * The card itself if the writer takes each property, or can carry it as it stood. Otherwise its odd properties are
 * mended as `convert` would, all of them, so that a group that is renamed stays one.
 */
export function makeWritable(card: VCard, report: (finding: Finding, index: number) => void): VCard {
  const odd = card.properties.filter((property) => refusalOf(property, card));
  if (odd.length === 0) return card;
  const linesAsRead = finderOfLinesAsRead(card);
  if (odd.every((property) => standsAnywhere(property) && linesAsRead(property) !== undefined)) return card;

  const mending = mendingOf(new VCard(card.version, odd));
  const mended = new Map(mending.run().properties.map((property) => [mending.sourceOf(property), property]));
  const indexes = new Map(card.properties.map((property, index) => [property, index]));
  for (const { property, ...finding } of mending.diagnostics()) report(finding, indexes.get(property) ?? 0);
  const replaced = new Set(odd);
  return new VCard(
    card.version,
    card.properties.flatMap((property) => (replaced.has(property) ? (mended.get(property) ?? []) : property)),
  );
}

/** After a note, a line with any other name may be read as more of the note. */
function standsAnywhere({ name }: Property): boolean {
  return registeredProperties.has(name) || isExtensionName(name);
}
