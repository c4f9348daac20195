// Contacts that have a number or mail address in common. Nearly every rule starts from these.

import type { Channel } from "../identity/profile.js";
import type { Evidence } from "../result.js";
import type { Contact, Contacts, Link } from "./partition.js";

/** A link by one number or mail address. */
export interface ChannelLink extends Link {
  readonly channel: Channel;
}

export const channelKeysOf = ({ profile }: Contact) => profile.channels.map(({ key }) => key);

export const evidenceOf = ({ kind, value }: Channel): Evidence => ({ kind, value });

/** The contacts of each number or mail address that several have. */
export function sharersAmong(contacts: readonly Contact[]): ChannelLink[] {
  const holdings = new Map<string, { channel: Channel; holders: Contacts }>();
  for (const contact of contacts) {
    for (const channel of contact.profile.channels) {
      const holding = holdings.get(channel.key);
      if (holding) holding.holders.push(contact);
      else holdings.set(channel.key, { channel, holders: [contact] });
    }
  }
  return [...holdings.values()]
    .filter(({ holders }) => holders.length > 1)
    .map(({ channel, holders }) => ({ contacts: holders, evidence: [evidenceOf(channel)], channel }));
}
