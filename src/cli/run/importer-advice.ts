// Tells of `convert --for` where cards conform and may still not arrive.

import { isVendorSpelling } from "../../importers/index.js";
import { importers, type VCard } from "../../model/index.js";
import { parseStream, type ReadOptions } from "../../read/index.js";

export const CONVERT_FOR = `\`pegcard convert --for ${importers.join("|")}\``;

/** Small enough that reading stops soon after the first card with an obstacle. */
const READ_AT_ONCE = 2 ** 16;

function obstacleIn(card: VCard, first: VCard): string | undefined {
  if (card.version !== first.version) return "Android refuses a file that mixes versions";
  if (card.version === "2.1") return "iCloud and CardDAV servers refuse vCard 2.1";
  if (card.properties.some(isVendorSpelling)) return "programs do not show what is in another vendor's spelling";
  return card.get("UID") ? undefined : "a CardDAV server refuses a card without UID";
}

/** A note on the first thing in a vCard file that would keep it from an importer. Nothing if there is none. */
export async function adviceOnImporting(bytes: Uint8Array, options: ReadOptions): Promise<string | undefined> {
  let first: VCard | undefined;
  for await (const { card } of parseStream(piecesOf(bytes), options)) {
    const obstacle = card && obstacleIn(card, (first ??= card));
    if (obstacle)
      return `note: conforming may not be enough, since ${obstacle}. ${CONVERT_FOR} writes what each needs.\n`;
  }
  return undefined;
}

function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += READ_AT_ONCE) yield bytes.subarray(start, start + READ_AT_ONCE);
}
