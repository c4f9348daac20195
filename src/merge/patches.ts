// The JSPROPs of a card are one patch of its JSContact Card, which finds its way by PROP-IDs (RFC 9555 §3.2.1).

import { rfc } from "../diagnostics/index.js";
import type { Property } from "../model/index.js";
import type { Loss } from "./losses.js";
import type { Entry, MergedCard } from "./merged-card.js";

/** Those of the loser's JSPROPs that would spoil the winner's patch, or land on another entry than their own. */
export function strayPatches({ entries, losses }: MergedCard): Map<Entry, Loss> {
  const strays = new Map<Entry, Loss>();
  const patches = entries.filter(({ property }) => property.name === "JSPROP");
  if (patches.length === 0) return strays;
  const lostIds = new Set(losses.map(({ property, param }) => param === "prop-id" && property.params["prop-id"]));
  const ofWinner = new Map<string | undefined, Property>();
  for (const entry of patches) {
    const { original: property, isFromWinner } = entry;
    const { jsptr } = property.params;
    const rival = ofWinner.get(jsptr);
    if (isFromWinner) ofWinner.set(jsptr, property);
    else if (jsptr?.split("/").some((key) => lostIds.has(key))) {
      const reason = "the entry that it belongs to has lost its PROP-ID";
      strays.set(entry, { cause: "rule", property, reason, spec: rfc(9555, "3.2.1") });
    } else if (rival) strays.set(entry, { cause: "conflict", property, rival });
  }
  return strays;
}
