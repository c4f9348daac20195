// A number or mail address that strangers have in common, such as a switchboard's, says little of who is who.

import { wordsOf } from "../identity/words.js";
import { nameKeysOf } from "./namesakes.js";
import type { Contact, Partition } from "./partition.js";
import type { ChannelLink } from "./sharers.js";

/** The keys of the numbers and mail addresses whose holders have no name in common, not even a family's. */
export function sharedLinesAmong(sharing: readonly ChannelLink[]): Set<string> {
  const areStrangers = ({ contacts }: ChannelLink) => {
    const named = contacts.filter(({ profile }) => profile.name);
    return named.length > 1 && !haveInCommon(named, nameKeysOf) && !haveInCommon(named, nameWordsOf);
  };
  return new Set(sharing.filter(areStrangers).map(({ channel }) => channel.key));
}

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
