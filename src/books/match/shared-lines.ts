// A number or mail address that strangers have in common, such as a switchboard's, says little of who is who.

import { wordsOf } from "../identity/words.js";
import { channelKeysOf } from "./namesakes.js";
import { indexBy, type Contact, type Partition } from "./partition.js";

/** The keys of the numbers and mail addresses whose holders have no name in common, not even a family's. */
export function sharedLinesAmong(contacts: readonly Contact[]): Set<string> {
  const named = contacts.filter(({ profile }) => profile.name);
  const shared = new Set<string>();
  for (const [key, holders] of indexBy(named, channelKeysOf))
    if (holders.length > 1 && !haveInCommon(holders, nameKeysOf) && !haveInCommon(holders, nameWordsOf))
      shared.add(key);
  return shared;
}

const nameKeysOf = ({ profile }: Contact) => profile.name?.keys ?? [];
const nameWordsOf = ({ profile }: Contact) => wordsOf(profile.name?.text ?? "");

function haveInCommon([first, ...others]: Contact[], itemsOf: (contact: Contact) => readonly string[]): boolean {
  return first !== undefined && itemsOf(first).some((item) => others.every((other) => itemsOf(other).includes(item)));
}

/**
 * Whether two of these namesakes each have a number of their own, or each a mail address at one domain, and are not yet
 * one by it. Two John Smiths behind one switchboard look like that.
 */
export function haveRivalLines(namesakes: readonly Contact[], shared: Set<string>, partition: Partition): boolean {
  const owners = new Map<string, Contact>();
  for (const contact of namesakes) {
    const owner = partition.find(contact);
    for (const { key, kind } of contact.profile.channels) {
      if (shared.has(key)) continue;
      const sort = kind === "email" ? key.slice(key.lastIndexOf("@")) : kind;
      if ((owners.get(sort) ?? owner) !== owner) return true;
      owners.set(sort, owner);
    }
  }
  return false;
}
