// Contacts whose names agree.

import type { Channel } from "../identity/profile.js";
import type { Evidence } from "../result.js";
import { indexBy, type Contact, type Link } from "./partition.js";

export const channelKeysOf = ({ profile }: Contact) => profile.channels.map(({ key }) => key);

/** A link by one number or mail address. */
export interface ChannelLink extends Link {
  readonly channel: Channel;
}

export const evidenceOf = ({ kind, value }: Channel): Evidence => ({ kind, value });

/** The contacts of each name that several have. The orders of one name give one link, not one each. */
export function namesakesAmong(contacts: readonly Contact[]): Link[] {
  const seen = new Map<Contact, Contact[][]>();
  const links: Link[] = [];
  for (const namesakes of indexBy(contacts, ({ profile }) => profile.name?.keys ?? []).values()) {
    const [first, second] = namesakes;
    if (!first || !second) continue;
    const earlier = seen.get(first) ?? [];
    if (earlier.some((one) => one.length === namesakes.length && one.every((is, at) => is === namesakes[at]))) continue;
    seen.set(first, [...earlier, namesakes]);
    links.push({ contacts: namesakes, evidence: [{ kind: "name", value: first.profile.name?.text ?? "" }] });
  }
  return links;
}

/** The contacts of each number or mail address that several have. */
export function sharersAmong(contacts: readonly Contact[]): ChannelLink[] {
  const holders = indexBy(contacts, channelKeysOf);
  return contacts.flatMap((contact) =>
    contact.profile.channels.flatMap((channel) => {
      const sharers = holders.get(channel.key) ?? [];
      const isFirstOfSeveral = sharers.length > 1 && sharers[0] === contact;
      return isFirstOfSeveral ? { contacts: sharers, evidence: [evidenceOf(channel)], channel } : [];
    }),
  );
}

export function namesakesSharingAChannel(contacts: readonly Contact[]): ChannelLink[] {
  return namesakesAmong(contacts).flatMap((name) =>
    sharersAmong(name.contacts).map((link) => ({ ...link, evidence: [...name.evidence, ...link.evidence] })),
  );
}

export function thoseSharingAChannel(contacts: readonly Contact[]): Contact[] {
  const isShared = new Map<string, boolean>();
  for (const { profile } of contacts) for (const { key } of profile.channels) isShared.set(key, isShared.has(key));
  return contacts.filter(({ profile }) => profile.channels.some(({ key }) => isShared.get(key)));
}
