// Makes one card of the copies of a contact.

import { conversionOf } from "../../convert/index.js";
import { absorb, isRevisedLater, makeWritable, onlyAdds } from "../../merge/index.js";
import { isSameData, VCard, type Property } from "../../model/index.js";
import { withOriginsOf } from "../../source/index.js";
import { versions, type Version } from "../../values/index.js";
import type { BookEntry } from "../entries.js";
import { eachOnce } from "../evidence.js";
import type { PhoneNumbers } from "../identity/phone-numbers.js";
import type { Outcome } from "../outcomes.js";
import type { Evidence } from "../result.js";
import { withLabelsApart } from "./address-labels.js";
import { Ledger } from "./ledger.js";
import { reconcile } from "./reconcile.js";

/** It starts again from the given cards, so that the result is the same in whatever steps they were matched. */
export function combine(
  parts: readonly [Outcome, ...Outcome[]],
  evidence: readonly Evidence[],
  numbers: PhoneNumbers,
): Outcome {
  const [first = parts[0].copies[0], ...others] = parts
    .flatMap(({ copies }) => copies)
    .sort((a, b) => a.book - b.book || a.index - b.index);
  const copies = [first, ...others] as const;
  const given = copies.map(({ card }) => card);
  const distinct = [first, ...others.filter((_, at) => !repeatsAnEarlier(given, at + 1))] as const;
  const ledger = new Ledger(distinct);
  const united = mergeAll(inOneVersion(distinct, ledger), (a, b) => mergeTwo(a, b, numbers, ledger));
  const merged = withLabelsApart(united, distinct, ledger);

  const isUnchanged = (card: VCard) => isSameData(card, merged);
  const card = makeWritable(given.find(isUnchanged) ?? withOriginsOf(given, merged), (finding, index) => {
    const property = merged.properties[index];
    if (property) ledger.report(finding, property);
  });
  const all = eachOnce([...parts.flatMap((part) => part.evidence), ...evidence]);
  return { card, copies, evidence: all, diagnostics: ledger.diagnostics };
}

/** How far back a card is compared. It keeps the time linear. */
const MOST_COMPARED = 8;

function repeatsAnEarlier(cards: VCard[], at: number): boolean {
  return cards.slice(Math.max(at - MOST_COMPARED, 0), at).some((earlier) => isSameData(earlier, cards[at]));
}

/** The latest that any copy has. An FN or N that converting makes up is left out if another copy has a real one. */
function inOneVersion(copies: readonly BookEntry[], ledger: Ledger): VCard[] {
  const version: Version = versions.findLast((one) => copies.some(({ card }) => card.version === one)) ?? "4.0";
  const inSomeCopy = ["FN", "N"].filter((name) => copies.some(({ card }) => card.get(name)));
  return copies.map(({ card, book, index }) => {
    if (card.version === version) return card;
    const conversion = conversionOf(card, version);
    const isSpare = ({ name }: Property) => inSomeCopy.includes(name) && !card.get(name);
    const properties = conversion.run().properties.filter((property) => !isSpare(property));
    for (const property of properties) ledger.derive(conversion.sourceOf(property), property);
    for (const diagnostic of conversion.diagnostics())
      if (!isSpare(diagnostic.property)) ledger.diagnostics.push({ ...diagnostic, book, index });
    return new VCard(version, properties);
  });
}

/** In halves, so that thousands of copies do not each go through a card that has grown to hold them all. */
function mergeAll(cards: VCard[], merge: (a: VCard, b: VCard) => VCard): VCard {
  if (cards.length < 2) return cards[0] ?? new VCard();
  const half = Math.ceil(cards.length / 2);
  return merge(mergeAll(cards.slice(0, half), merge), mergeAll(cards.slice(half), merge));
}

function mergeTwo(a: VCard, b: VCard, numbers: PhoneNumbers, ledger: Ledger): VCard {
  if (isSameData(a, b)) return a;
  const [winner, loser] = isRevisedLater(b, a) ? reconcile(b, a, numbers, ledger) : reconcile(a, b, numbers, ledger);
  if (onlyAdds(loser, winner)) return new VCard(winner.version, winner.properties.concat(loser.properties));
  return absorbRest(winner, loser, ledger);
}

/** Most of the winner cannot be touched by the little that is left of the loser, and merging it would only take time. */
function absorbRest(winner: VCard, loser: VCard, ledger: Ledger): VCard {
  const names = new Set(["KIND", "CLIENTPIDMAP", ...loser.properties.map(({ name }) => name)]);
  const hasGroups = loser.properties.some(({ group }) => group);
  const isConcerned = ({ name, group, params }: Property) =>
    names.has(name) || params.pid !== undefined || (hasGroups && group !== undefined);
  const concerned = new VCard(winner.version, winner.properties.filter(isConcerned));
  const entries = absorb(concerned, loser, (finding, property) => {
    ledger.report(finding, property);
  });
  const merged = entries.map(({ original, property }) => ledger.derive(original, property));
  let next = 0;
  const own = winner.properties.map((property) => (isConcerned(property) ? (merged[next++] ?? property) : property));
  return new VCard(winner.version, [...own, ...merged.slice(next)]);
}
