// The contacts that are left apart though they have something in common.

import { placeOf } from "../entries.js";
import { eachOnce, inWords } from "../evidence.js";
import type { Doubt } from "../result.js";
import { namesakesAmong, namesakesIn } from "./namesakes.js";
import { conflictOf, Partition, type Contact, type Link } from "./partition.js";
import { sharersAmong } from "./sharers.js";

/** All who share one thing are one doubt, since a switchboard would make millions of pairs. The closest come first. */
export function doubtsAbout(contacts: readonly Contact[]): Doubt[] {
  const positions = new Map(contacts.map((contact, position) => [contact, position]));
  const doubts = new Map<string, Omit<Doubt, "message">>();
  const add = ({ contacts: sharers, evidence }: Link, reason: Doubt["reason"]) => {
    const key = sharers.map((contact) => positions.get(contact)).join();
    const doubt = doubts.get(key) ?? { reason, cards: sharers.map(({ copies }) => placeOf(copies[0])), evidence: [] };
    doubts.set(key, doubt);
    for (const item of evidence) doubt.evidence.push(item);
  };
  const sharing = sharersAmong(contacts);
  for (const link of sharing.flatMap(namesakesIn)) add(link, conflictOf(link.contacts) ?? "ambiguous");
  for (const link of circlesOfNamesakes(contacts)) add(link, "name-only");
  for (const link of sharing) add(link, reasonAgainstSharers(link.contacts));
  return Array.from(doubts.values(), ({ reason, cards, evidence: all }) => {
    const evidence = eachOnce(all);
    return { reason, cards, evidence, message: inWords(evidence, reason) };
  });
}

/** A card may agree with two spellings of a name that do not agree with each other. All three are one doubt. */
function circlesOfNamesakes(contacts: readonly Contact[]): Link[] {
  const partition = new Partition(contacts);
  for (const link of namesakesAmong(contacts)) partition.join(link);
  return partition.matches().filter((circle) => circle.contacts.length > 1);
}

function reasonAgainstSharers(sharers: readonly Contact[]): Doubt["reason"] {
  if (sharers.every(({ profile }) => profile.name)) return "different-names";
  return (sharers.length === 2 ? conflictOf(sharers) : undefined) ?? "ambiguous";
}
