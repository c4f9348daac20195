// Before two copies are merged by RFC 6350 §7, which knows only equal values, those that agree are made equal or one.

import { labelOf } from "../../importers/index.js";
import { areQualifiedAlike, describeLoss, hasTypeList, standsAlone, withTypesOf } from "../../merge/index.js";
import { addTo, isSameData, type VCard } from "../../model/index.js";
import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { isEmpty } from "../identity/statements.js";
import { claimsOf, covers, isLeft, isStandard, type Claim } from "./claims.js";
import { completeOne } from "./complete.js";
import { Edits } from "./edits.js";
import { renames, withFullName } from "./full-name.js";
import { giveWay } from "./give-way.js";
import { settleLabels } from "./labels.js";
import type { Ledger } from "./ledger.js";
import { uniteLists } from "./lists.js";
import { pairOff } from "./pairs.js";
import { uniteSounds } from "./sounds.js";

/** How many values of one subject are compared. It keeps the time linear. */
const MOST_RIVALS = 16;

/** Gives both copies anew. The loser keeps only what the merge has yet to look at. */
export function reconcile(winner: VCard, loser: VCard, numbers: PhoneNumbers, ledger: Ledger): [VCard, VCard] {
  const isRenamed = renames(winner, loser);
  const won = new Edits(isRenamed ? winner : withFullName(winner, loser, ledger), ledger);
  const lost = new Edits(loser, ledger);
  const [winners, losers] = claimsOf(won, lost, isRenamed ? ["FN", "N"] : [], numbers);
  dropEmpty(winners, losers, ledger);
  dropEmpty(losers, winners, ledger);

  const bySubject = new Map<string, Claim[]>();
  for (const claim of winners) addTo(bySubject, claim.subject, claim);
  const rivalsOf = (claim: Claim) =>
    (bySubject.get(claim.subject)?.slice(0, MOST_RIVALS) ?? []).filter(
      (rival) => isLeft(rival) && areQualifiedAlike(claim.meaning, rival.meaning),
    );

  // The winner takes every fuller value first, so that the loser's others are compared with what stays.
  for (const claim of losers.filter(isLeft)) {
    const rivals = rivalsOf(claim);
    if (rivals.some((rival) => covers(rival, claim) && !isBetterSpelled(claim, rival))) continue;
    const findLesser = () => rivals.find((rival) => covers(claim, rival));
    const lesser = findLesser() ?? (completeOne(claim, rivals, numbers, ledger) ? findLesser() : undefined);
    if (lesser) giveWay(lesser, claim, ledger);
  }
  const fullerThan = (claim: Claim) => rivalsOf(claim).filter((rival) => covers(rival, claim));
  for (const [claim, rival] of pairOff(losers.filter(isLeft), fullerThan)) {
    if (rival) {
      giveWay(claim, rival, ledger);
      settleLabels(claim, rival, ledger);
      poolTypes(claim, rival);
    } else if (standsAlone(claim.property)) lost.moveTo(won, claim.property);
  }
  uniteLists(won, lost, ledger);
  uniteSounds(won, lost, ledger);
  return [won.apply(), lost.apply()];
}

const isBetterSpelled = (claim: Claim, rival: Claim) => isStandard(claim) && !isStandard(rival) && covers(claim, rival);

/** An empty N, or a number in the place of FN, gives way to a real one. */
function dropEmpty(claims: Claim[], others: Claim[], ledger: Ledger): void {
  const empty = claims.filter((claim) => isEmpty(claim) && labelOf(claim.meaning) === undefined);
  if (empty.length === 0) return;
  const real = new Map(others.filter((other) => !isEmpty(other)).map(({ meaning }) => [meaning.name, meaning]));
  for (const { copy, property } of empty) {
    const rival = real.get(property.name);
    if (rival) ledger.report(describeLoss({ cause: "respelling", property, rival }), property);
    if (rival) copy.remove(property);
  }
}

/** Makes one of two properties that differ in nothing but their types. Any others are left to the merge. */
function poolTypes(claim: Claim, winner: Claim): void {
  const [property, rival] = [claim.copy.current(claim.property), winner.copy.current(winner.property)];
  if (!property || !rival || !standsAlone(property) || property.faultyParams) return;
  if (property.name !== rival.name || property.type !== rival.type || !isSameData(property.value, rival.value)) return;
  const canPool = hasTypeList(rival, winner.copy.card.version);
  const agrees = (param: string) =>
    (param === "type" && canPool) || isSameData(property.params[param], rival.params[param]);
  if (!Object.keys(property.params).every(agrees)) return;
  winner.copy.change(winner.property, (own) => withTypesOf(property, own));
  claim.copy.remove(claim.property);
}
