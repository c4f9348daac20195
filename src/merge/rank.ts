// Some properties need PREF once there are several, though neither copy needed it.

import { languageOf, repeatsIn } from "../rules/index.js";
import type { Entry, MergedCard } from "./merged-card.js";
import { withParam } from "./parameters.js";

const LEAST_PREFERRED = 100;

/** Gives PREF to the earlier of such properties, which are the winner's, and returns their entries. */
export function rankProperties(merged: MergedCard): Entry[] {
  if (merged.version !== "4.0") return [];
  return Object.entries({ "CONTACT-URI": unrankedContactUris, PRONOUNS: unrankedPronouns }).flatMap(([name, pick]) => {
    const entries = merged.entries.filter(({ property }) => property.name === name);
    const picked = entries.some(isChanged) ? pick(entries) : [];
    let pref = entries.reduce((last, { property }) => Math.max(last, property.params.pref ?? 0), 0);
    for (const entry of picked)
      merged.update(entry, withParam(entry.property, "pref", Math.min(++pref, LEAST_PREFERRED)));
    return picked;
  });
}

function isChanged({ property, original, isFromWinner }: Entry): boolean {
  return !isFromWinner || property !== original;
}

function isUnranked({ property }: Entry): boolean {
  return property.params.pref === undefined && !property.faultyParams?.pref;
}

/** RFC 8605 §2.1. */
function unrankedContactUris(entries: Entry[]): Entry[] {
  return entries.length > 1 && entries.every(isUnranked) ? entries.slice(0, 1) : [];
}

/** RFC 9554 §3.4. The last of a language and type can do without. */
function unrankedPronouns(entries: Entry[]): Entry[] {
  const useOf = ({ property }: Entry) => `${languageOf(property)} ${property.params.type?.join() ?? ""}`;
  return repeatsIn(entries.filter(isUnranked).reverse(), useOf).toReversed();
}
