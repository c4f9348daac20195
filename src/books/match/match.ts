// The rules by which cards are one contact.

import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { distinctions } from "../identity/traits.js";
import { uidKeyOf } from "../uids.js";
import { linksOfNameless } from "./nameless.js";
import { namesakesIn } from "./namesakes.js";
import { conflictOf, groupBy, Partition, type Contact, type Link, type Objection } from "./partition.js";
import { linksOfIdentical, linksOfSameContent, lookalikesAmong } from "./same-content.js";
import { haveRivalLines, sharedLinesAmong } from "./shared-lines.js";
import { sharersAmong } from "./sharers.js";

/** RFC 6350 §7.1.1. A UID that one book gives to several cards identifies nobody, so those are left to the other rules. */
export function linksOfUids(contacts: Contact[]): Link[] {
  const areOfDifferentBooks = (holders: Contact[]) =>
    holders.length > 1 && new Set(holders.map(({ copies }) => copies[0].book)).size === holders.length;
  return [...groupBy(contacts, ({ card }) => uidKeyOf(card)).values()].filter(areOfDifferentBooks).map((holders) => ({
    contacts: holders,
    evidence: [{ kind: "uid", value: holders[0].card.get("UID")?.value ?? "" }],
  }));
}

/** Every contact is in one of the results. `certain` links hold whatever the cards say. */
export function matchContacts(contacts: Contact[], certain: readonly Link[], numbers: PhoneNumbers): Link[] {
  const partition = new Partition(contacts);
  for (const link of certain) partition.join(link);
  const sharing = sharersAmong(contacts);
  const lookalikes = lookalikesAmong(contacts, sharing);
  partition.joinUnlessInConflict(linksOfIdentical(lookalikes));

  const shared = sharedLinesAmong(sharing);
  const namesakes = sharing.flatMap(namesakesIn);
  joinNamesakes(
    partition,
    namesakes.filter(({ channel }) => !shared.has(channel.key)),
  );
  // Only now, since it takes reading the cards in full, and most copies have been joined by their names.
  const unsettled = lookalikes.filter((all) => !partition.areOne(all));
  joinSameContent(partition, linksOfSameContent(unsettled, numbers));
  joinNamesakes(
    partition,
    namesakes.filter(({ channel }) => shared.has(channel.key)),
    (chain) => haveRivalLines(chain, shared, partition),
  );

  partition.joinUnlessInConflict(linksOfNameless(sharing, partition));
  return partition.matches();
}

/** Twins may differ in nothing but N. Each is still the same as its own copy. */
function joinSameContent(partition: Partition, links: Link[]): void {
  partition.joinUnlessInConflict(links);
  const ofTwins = links.filter((link) => conflictOf(link.contacts));
  partition.joinUnlessInConflict(ofTwins.flatMap((link) => divided(link, (traits) => JSON.stringify(traits))));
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

function divided(link: Link, distinction: (typeof distinctions)[number]): Link[] {
  const parts = groupBy(link.contacts, ({ profile }) => distinction(profile.traits));
  return Array.from(parts.values(), (part) =>
    part.length === link.contacts.length ? link : { contacts: part, evidence: link.evidence },
  );
}
