// A number or mail address that different names have, such as a family's or a switchboard's, says little of who is who.

import type { Channel } from "../identity/profile.js";
import { channelKeysOf } from "./namesakes.js";
import { indexBy, type Contact, type Partition } from "./partition.js";

/** The keys of the numbers and mail addresses whose holders have no name in common. */
export function sharedLinesAmong(contacts: readonly Contact[]): Set<string> {
  const named = contacts.filter(({ profile }) => profile.name);
  const shared = new Set<string>();
  for (const [key, holders] of indexBy(named, channelKeysOf)) {
    const isNameOfAll = (name: string) => holders.every((holder) => nameKeysOf(holder).includes(name));
    if (holders[0] && !nameKeysOf(holders[0]).some(isNameOfAll)) shared.add(key);
  }
  return shared;
}

const nameKeysOf = ({ profile }: Contact) => profile.name?.keys ?? [];

/**
 * Whether two of these namesakes each have a number of their own, or each a mail address, and are not yet one by it.
 * Two John Smiths behind one switchboard look like that.
 */
export function haveRivalLines(namesakes: readonly Contact[], shared: Set<string>, partition: Partition): boolean {
  const owners = new Map<Channel["kind"], Contact>();
  for (const contact of namesakes) {
    const owner = partition.find(contact);
    for (const { key, kind } of contact.profile.channels) {
      if (shared.has(key)) continue;
      if ((owners.get(kind) ?? owner) !== owner) return true;
      owners.set(kind, owner);
    }
  }
  return false;
}
