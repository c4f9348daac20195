// Sometimes neither of two values that agree can stand in for the other, but one can be completed from it.

import { withValue, type Property } from "../../model/index.js";
import { componentsOf, toAddress, type TypedValue } from "../../values/index.js";
import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { statementOf } from "../identity/statements.js";
import { foldedIn } from "../identity/words.js";
import { isStandard, type Claim } from "./claims.js";
import { giveWay } from "./give-way.js";
import type { Ledger } from "./ledger.js";

/**
 * Completes a rival from the claim, or the claim from it, and returns whether it did. Where several would do, to choose
 * one would be a guess.
 */
export function completeOne(claim: Claim, rivals: Claim[], numbers: PhoneNumbers, ledger: Ledger): boolean {
  const completion = (lesser: Claim, other: Claim) => {
    const full = completedFrom(lesser, other);
    return full && { lesser, full };
  };
  const [only, second] = rivals.flatMap((rival) => completion(rival, claim) ?? completion(claim, rival) ?? []);
  if (!only || second) return false;
  const { lesser, full } = only;
  giveWay(lesser, { ...statementOf({ property: full, meaning: full }, numbers), copy: lesser.copy }, ledger);
  return true;
}

/** The claim's property with what the other adds. Nothing if they disagree. */
function completedFrom(claim: Claim, other: Claim): Property | undefined {
  const property = claim.copy.current(claim.property);
  if (!property || !isStandard(claim)) return undefined;
  if (property.type === "address") return unitedAddress(property, other.meaning);
  // A BDAY without its year, and Android's row with it.
  const isFuller = other.facts.length > claim.facts.length && other.meaning.type === "date-and-or-time";
  return isFuller && claim.facts.every((fact) => other.facts.includes(fact)) ? other.meaning : undefined;
}

/** One street in one town, where one copy has the postcode, say, and the other the country. */
function unitedAddress(own: Property & TypedValue<"address">, other: Property): Property | undefined {
  if (other.type !== "address") return undefined;
  const isPlaced = ({ value }: TypedValue<"address">) => value.street.length > 0 && value.locality.length > 0;
  if (!isPlaced(own) || !isPlaced(other)) return undefined;
  const parts = componentsOf(own);
  for (const [at, part] of componentsOf(other).entries()) {
    const [ours, theirs] = [foldedIn(parts[at]), foldedIn(part)];
    if (ours && theirs && ours !== theirs) return undefined;
    if (!parts[at]?.length) parts[at] = part;
  }
  return withValue(own, { type: "address", value: toAddress(parts) });
}
