// The steps of one merge, once it is known which copy wins.

import type { Finding } from "../diagnostics/index.js";
import type { Property, VCard } from "../model/index.js";
import { describe, describeLoss, type Loss } from "./losses.js";
import { matchProperties } from "./match-properties.js";
import type { Entry } from "./merged-card.js";
import { startMerging } from "./merging.js";
import { strayPatches } from "./patches.js";
import { rankProperties } from "./rank.js";

/** Gives the winner's properties, then what the loser adds. The two cards are of one version. */
export function absorb(
  winner: VCard,
  loser: VCard,
  report: (finding: Finding, property: Property, isFromWinner: boolean) => void,
): Entry[] {
  const merging = startMerging(winner, loser);
  const { merged } = merging;
  matchProperties(merging);
  const strays = strayPatches(merged);
  for (const loss of inOrderOf(loser, [...merged.losses, ...strays.values()]))
    report(describeLoss(loss), loss.property, false);

  for (const { property, original, isFromWinner } of rankProperties(merged)) {
    const message = `${describe(property)} gets PREF=${property.params.pref ?? ""}, since there are now several`;
    report({ code: "assumed-preference", message }, original, isFromWinner);
  }
  return merged.entries.filter((entry) => !strays.has(entry));
}

/** A label that is lost to several properties of its group is given once. */
function inOrderOf(loser: VCard, losses: Loss[]): Loss[] {
  if (losses.length === 0) return [];
  const lossesOf = new Map(loser.properties.map((property) => [property, new Map<string | undefined, Loss>()]));
  for (const loss of losses) lossesOf.get(loss.property)?.set(loss.param, loss);
  return [...lossesOf.values()].flatMap((own) => [...own.values()]);
}
