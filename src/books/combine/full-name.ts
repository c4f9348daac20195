// Two copies may each have a part of a name that the other lacks.

import { isRevisedLater } from "../../merge/index.js";
import { VCard, withValue } from "../../model/index.js";
import type { Name } from "../../values/index.js";
import { nameOf } from "../identity/names.js";
import { wordsIn } from "../identity/words.js";
import { uidKeyOf } from "../uids.js";
import type { Ledger } from "./ledger.js";

const PARTS = ["additional", "prefixes", "suffixes", "secondarySurnames", "generation"] as const;

const lettersOf = (items: string[]) => wordsIn(items).join("");

/** Whether a later copy under one UID has another name. Then the earlier name is not the fuller, but the old one. */
export function renames(winner: VCard, loser: VCard): boolean {
  if (!isRevisedLater(winner, loser) || uidKeyOf(winner) === undefined || uidKeyOf(winner) !== uidKeyOf(loser))
    return false;
  const [own, other] = [nameOf(winner), nameOf(loser)];
  return own !== undefined && other !== undefined && !own.keys.some((key) => other.keys.includes(key));
}

/** The winner, with those parts of the loser's N that its own lacks. They are what keeps it from a namesake. */
export function withFullName(winner: VCard, loser: VCard, ledger: Ledger): VCard {
  const [own, other] = [winner.get("N"), loser.get("N")];
  if (!own || !other || own.params.altid !== undefined || other.params.altid !== undefined) return winner;
  // An initial gives way to the name.
  const isFuller = (part: keyof Name) => {
    if (other.value[part].length === 0) return false;
    const [ours, theirs] = [lettersOf(own.value[part]), lettersOf(other.value[part])];
    return ours.length < Math.min(theirs.length, 2) && theirs.startsWith(ours);
  };
  const parts = PARTS.filter(isFuller);
  const agrees = (part: keyof Name) => lettersOf(own.value[part]) === lettersOf(other.value[part]);
  if (parts.length === 0 || !agrees("family") || !agrees("given")) return winner;
  const value = { ...own.value, ...Object.fromEntries(parts.map((part) => [part, other.value[part]])) };
  const full = ledger.derive(own, withValue(own, { type: "name", value }));
  return new VCard(
    winner.version,
    winner.properties.map((property) => (property === own ? full : property)),
  );
}
