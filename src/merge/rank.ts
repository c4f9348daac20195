// Some properties need PREF once there are several, though neither copy needed it.

import { languageOf, repeatsIn } from "../rules/index.js";
import type { Entry, MergedCard } from "./merged-card.js";
import { withParam } from "./parameters.js";

const LEAST_PREFERRED = 100;

/** Gives PREF to the earlier of such properties, which are the winner's, and returns their entries. */
export function rankProperties(draft: MergedCard): Entry[] {
  if (draft.version !== "4.0") return [];
  return Object.entries({ "CONTACT-URI": unrankedContactUris, PRONOUNS: unrankedPronouns }).flatMap(([name, pick]) => {
    const lines = draft.lines.filter(({ property }) => property.name === name);
    const picked = lines.some(isChanged) ? pick(lines) : [];
    let pref = lines.reduce((last, { property }) => Math.max(last, property.params.pref ?? 0), 0);
    for (const line of picked) draft.update(line, withParam(line.property, "pref", Math.min(++pref, LEAST_PREFERRED)));
    return picked;
  });
}

function isChanged({ property, original, isWinners }: Entry): boolean {
  return !isWinners || property !== original;
}

function isUnranked({ property }: Entry): boolean {
  return property.params.pref === undefined && !property.faultyParams?.pref;
}

/** RFC 8605 §2.1. */
function unrankedContactUris(lines: Entry[]): Entry[] {
  return lines.length > 1 && lines.every(isUnranked) ? lines.slice(0, 1) : [];
}

/** RFC 9554 §3.4. The last of a language and type can do without. */
function unrankedPronouns(lines: Entry[]): Entry[] {
  const useOf = ({ property }: Entry) => `${languageOf(property)} ${property.params.type?.join() ?? ""}`;
  return repeatsIn(lines.filter(isUnranked).reverse(), useOf).toReversed();
}
