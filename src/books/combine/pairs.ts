// Which of the winner's values each of the loser's becomes one with.

import { valuesOf } from "../../convert/index.js";
import { labelOf } from "../../importers/index.js";
import { isSameData } from "../../model/index.js";
import { folded } from "../identity/words.js";
import type { Claim } from "./claims.js";

/**
 * Gives each claim that has rivals the best of them. A card that has one value twice, under two labels say, means the two
 * to be told apart: a rival takes a second claim only if that adds no type or label. Else the claim gets none.
 */
export function pairOff(claims: Claim[], rivalsOf: (claim: Claim) => Claim[]): Map<Claim, Claim | undefined> {
  const pairs = new Map<Claim, Claim | undefined>();
  const open = new Map<Claim, Claim[]>();
  for (const claim of claims) {
    const rivals = rivalsOf(claim);
    if (rivals.length === 0) continue;
    const alike = rivals.filter((rival) => hasUsesOf(rival, claim));
    pairs.set(claim, closestTo(claim, alike));
    if (alike.length === 0) open.set(claim, rivals);
  }
  if (open.size === 0) return pairs;
  const taken = new Set(pairs.values());
  for (const [claim, rivals] of open) {
    const free = rivals.filter((rival) => !taken.has(rival));
    const rival = closestTo(claim, free);
    pairs.set(claim, rival);
    taken.add(rival);
  }
  return pairs;
}

function closestTo({ property }: Claim, rivals: Claim[]): Claim | undefined {
  return rivals.find((rival) => isSameData(rival.property.value, property.value)) ?? rivals[0];
}

function hasUsesOf({ meaning: rival }: Claim, { meaning }: Claim): boolean {
  const [label, types] = [labelOf(meaning), new Set(valuesOf(rival, "type"))];
  if (label !== undefined && folded(label) !== folded(labelOf(rival) ?? "")) return false;
  return valuesOf(meaning, "type").every((type) => types.has(type));
}
