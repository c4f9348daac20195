// The rules by which cards are one contact, the surest first.

import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { distinctions } from "../identity/traits.js";
import { uidKeyOf } from "../uids.js";
import { linksOfNameless } from "./nameless.js";
import { namesakesIn } from "./namesakes.js";
import { conflictOf, groupBy, Partition, type Contact, type Link, type Objection } from "./partition.js";
import { linksOfSameContent } from "./same-content.js";
import { haveRivalLines, sharedLinesAmong } from "./shared-lines.js";
import { sharersAmong } from "./sharers.js";

/** RFC 6350 §7.1.1. A UID that one book gives to several cards identifies nobody, so those are left to the other rules. */
export function matchUids(contacts: Contact[]): Link[] {
  const partition = new Partition(contacts);
  for (const holders of groupBy(contacts, ({ card }) => uidKeyOf(card)).values()) {
    if (holders.length < 2 || new Set(holders.map(({ copies }) => copies[0].book)).size < holders.length) continue;
    partition.join({ contacts: holders, evidence: [{ kind: "uid", value: holders[0].card.get("UID")?.value ?? "" }] });
  }
  return partition.matches();
}

export function matchContacts(contacts: Contact[], numbers: PhoneNumbers): Link[] {
  const partition = new Partition(contacts);
  const sharing = sharersAmong(contacts);
  const alike = linksOfSameContent(contacts, sharing, numbers);
  partition.joinUnlessInConflict(alike);
  // Twins may differ in nothing but N. Each is still the same as its own copy.
  partition.joinUnlessInConflict(
    alike
      .filter((link) => conflictOf(link.contacts))
      .flatMap((link) => divided(link, (traits) => JSON.stringify(traits))),
  );

  const shared = sharedLinesAmong(sharing);
  const namesakes = sharing.flatMap(namesakesIn);
  joinNamesakes(
    partition,
    namesakes.filter(({ channel }) => !shared.has(channel.key)),
  );
  const areRivals = (chain: readonly Contact[]) => haveRivalLines(chain, shared, partition);
  joinNamesakes(
    partition,
    namesakes.filter(({ channel }) => shared.has(channel.key)),
    areRivals,
  );

  partition.joinUnlessInConflict(linksOfNameless(sharing, partition));
  return partition.matches();
}

/** Where a father and a son share a name and a number, only the cards that say which of them they are can join. */
function joinNamesakes(partition: Partition, links: Link[], objection?: Objection): void {
  let open = links;
  for (const distinction of distinctions) {
    open = open.filter(({ contacts }) => !partition.areOne(contacts));
    partition.joinUnlessInConflict(
      open.flatMap((link) => divided(link, distinction)),
      objection,
    );
  }
}

function divided({ contacts, evidence }: Link, distinction: (typeof distinctions)[number]): Link[] {
  const parts = groupBy(contacts, ({ profile }) => distinction(profile.traits));
  return Array.from(parts.values(), (part) => ({ contacts: part, evidence }));
}
