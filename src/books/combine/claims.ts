// What each of two copies says about the things that both speak of.

import { meaningsIn, type Meant } from "../../importers/index.js";
import { standsAlone } from "../../merge/index.js";
import { addTo, isSameData, type Property } from "../../model/index.js";
import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { statementOf, usesOf, type Statement } from "../identity/statements.js";
import type { Edits } from "./edits.js";

/** A statement of one of the two copies. */
export type Claim = Statement & { copy: Edits };

export const isLeft = ({ copy, property }: Claim) => copy.current(property) !== undefined;
export const isStandard = ({ property, meaning }: Claim) => property.name === meaning.name;

/**
 * Whether one says all that the other does. Two standard properties can pool their types and labels; others cannot.
 * A vendor's property never stands in for a standard one, since most programs would not show it.
 */
export function covers(claim: Claim, other: Claim): boolean {
  if (isStandard(other) && !isStandard(claim)) return false;
  const canPool = isStandard(claim) && isStandard(other);
  const own = canPool ? claim.facts : [...claim.facts, ...usesOf(claim)];
  const wanted = canPool ? other.facts : [...other.facts, ...usesOf(other)];
  if (wanted.every((fact, at) => fact === own[at])) return true;
  const facts = new Set(own.concat(claim.respellings?.() ?? []));
  return wanted.every((fact) => facts.has(fact));
}

/** Only a name that both have can be at issue. CLIENTPIDMAP is left to the merge, which renumbers the PIDs that rest on it. */
export function claimsOf(won: Edits, lost: Edits, exempt: string[], numbers: PhoneNumbers): [Claim[], Claim[]] {
  const [ofWinner, ofLoser] = [meaningsIn(won.card), meaningsIn(lost.card)];
  const [winnersByName, losersByName] = [byName(ofWinner), byName(ofLoser)];
  const atIssue = new Set<string>();
  for (const [name, losers] of losersByName) {
    const winners = winnersByName.get(name);
    if (!winners || name === "CLIENTPIDMAP" || exempt.includes(name)) continue;
    // Most of what copies say, they say to the letter alike.
    if (losers.every(standsAlone) && isSameData(winners, losers)) for (const one of losers) lost.remove(one);
    else atIssue.add(name);
  }
  const claimsIn = (all: Meant[], copy: Edits) =>
    all
      .filter(({ meaning }) => atIssue.has(meaning.name))
      .map((one) => Object.assign(statementOf(one, numbers), { copy }));
  return [claimsIn(ofWinner, won), claimsIn(ofLoser, lost)];
}

/** The properties under the names that the standard has for them. */
function byName(all: Meant[]): Map<string, Property[]> {
  const properties = new Map<string, Property[]>();
  for (const { property, meaning } of all) addTo(properties, meaning.name, property);
  return properties;
}
