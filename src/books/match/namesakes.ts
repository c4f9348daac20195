// Contacts whose names agree.

import { indexBy, type Contact, type Link } from "./partition.js";
import { evidenceOf, type ChannelLink } from "./sharers.js";

export const nameKeysOf = ({ profile }: Contact) => profile.name?.keys ?? [];

/** The contacts of each name that several have. The orders of one name give one link, not one each. */
export function namesakesAmong(contacts: readonly Contact[]): Link[] {
  const seen = new Map<Contact, Contact[][]>();
  const links: Link[] = [];
  for (const namesakes of indexBy(contacts, nameKeysOf).values()) {
    if (namesakes.length < 2) continue;
    const [first] = namesakes;
    const earlier = seen.get(first) ?? [];
    if (earlier.some((one) => one.length === namesakes.length && one.every((is, at) => is === namesakes[at]))) continue;
    seen.set(first, [...earlier, namesakes]);
    links.push({ contacts: namesakes, evidence: [{ kind: "name", value: first.profile.name?.text ?? "" }] });
  }
  return links;
}

/** Those who share a name as well as the number or mail address. */
export function namesakesIn({ contacts: sharers, channel: shared }: ChannelLink): ChannelLink[] {
  return namesakesAmong(sharers).map(({ contacts, evidence }) => {
    // As one of the namesakes writes it.
    const channel = contacts[0].profile.channels.find(({ key }) => key === shared.key) ?? shared;
    return { contacts, evidence: evidence.concat(evidenceOf(channel)), channel };
  });
}
