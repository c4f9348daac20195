// A card without a name joins the one contact that all its numbers and mail addresses belong to.

import { groupBy, type Contact, type Link, type Partition } from "./partition.js";
import { channelKeysOf, evidenceOf, type ChannelLink } from "./sharers.js";

/** The contacts that have each number or mail address. */
type Owners = Map<string, Set<Contact>>;

const isNameless = ({ profile }: Contact) => !profile.name;

export function linksOfNameless(sharing: readonly ChannelLink[], partition: Partition): Link[] {
  const concerned = sharing.filter(({ contacts }) => contacts.some(isNameless));
  const contacts = new Set(concerned.flatMap((link) => link.contacts));
  const nameless = [...contacts].filter(isNameless);
  // Cards with the very same numbers and addresses go together, and the first stands for them all.
  const alike = [...groupBy(nameless, (contact) => channelKeysOf(contact).join("\n")).values()];

  const owners: Owners = new Map();
  for (const contact of contacts) if (!isNameless(contact)) addOwner(owners, contact, partition.find(contact));
  // One that fits no named contact is a contact of its own, and a rival to the named ones.
  const unclaimed = alike.map(([first]) => first).filter((contact) => !soleOwnerOf(contact, owners));
  for (const contact of unclaimed) addOwner(owners, contact, contact);

  return alike.flatMap((cards): Link | [] => {
    const [first] = cards;
    const owner = soleOwnerOf(first, owners);
    const isAlone = channelKeysOf(first).every((key) => othersOf(first, owners.get(key)).length === 0);
    const evidence = first.profile.channels.map(evidenceOf);
    return owner || isAlone ? { contacts: owner ? [...cards, owner] : cards, evidence } : [];
  });
}

function addOwner(owners: Owners, contact: Contact, owner: Contact): void {
  for (const key of channelKeysOf(contact)) owners.set(key, (owners.get(key) ?? new Set<Contact>()).add(owner));
}

/** The owner must have them all, since a number that it lacks may be that of somebody else in the house. */
function soleOwnerOf(contact: Contact, owners: Owners): Contact | undefined {
  const ofEach = channelKeysOf(contact).map((key) => othersOf(contact, owners.get(key)));
  const owner = ofEach[0]?.[0];
  return ofEach.every((others) => others.length === 1 && others[0] === owner) ? owner : undefined;
}

/** Two at most, which is enough to tell that there are several. */
function othersOf(contact: Contact, owners: Iterable<Contact> = []): Contact[] {
  const others: Contact[] = [];
  for (const owner of owners) if (owner !== contact && others.push(owner) === 2) break;
  return others;
}
