// A card without a name joins the one contact that its numbers and mail addresses belong to.

import { channelKeysOf, evidenceOf } from "./namesakes.js";
import { indexBy, type Contact, type Link, type Partition } from "./partition.js";

export function linksOfNameless(contacts: readonly Contact[], partition: Partition): Link[] {
  const nameless = contacts.filter(({ profile }) => !profile.name && profile.channels.length > 0);
  if (nameless.length === 0) return [];
  // Cards with the very same numbers and addresses go together, and so do not count as each other's rivals.
  const kinds = [...indexBy(nameless, (contact) => [channelKeysOf(contact).join("\n")]).values()];
  const named = contacts.filter(({ profile }) => profile.name);
  const namedOwners = ownersIn(named, (contact) => partition.find(contact));
  const namelessOwners = ownersIn(
    kinds.flatMap((alike) => alike.slice(0, 1)),
    (contact) => contact,
  );

  return kinds.flatMap((alike) => {
    const [first] = alike;
    if (!first) return [];
    const keys = channelKeysOf(first);
    const index = keys.some((key) => namedOwners.has(key)) ? namedOwners : namelessOwners;
    const owners = keys.map((key) => (index.get(key) ?? []).filter((owner) => owner !== first));
    const all = new Set(owners.flat());
    // A number that its owner lacks may be that of somebody else in the house.
    const isSettled = all.size === 0 || (all.size === 1 && owners.every(({ length }) => length > 0));
    return isSettled ? { contacts: [...alike, ...all], evidence: first.profile.channels.map(evidenceOf) } : [];
  });
}

/** Enough to tell that a card has more than one owner besides itself. */
const MOST_OWNERS = 3;

function ownersIn(contacts: readonly Contact[], ownerOf: (contact: Contact) => Contact): Map<string, Contact[]> {
  const owners = indexBy(contacts, channelKeysOf);
  for (const [key, holders] of owners) owners.set(key, [...new Set(holders.map(ownerOf))].slice(0, MOST_OWNERS));
  return owners;
}
