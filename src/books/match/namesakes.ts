// Contacts whose names agree.

import { channelOf } from "../identity/profile.js";
import { groupBy, indexBy, type Contact, type Contacts, type Link } from "./partition.js";
import { evidenceOf, type ChannelLink } from "./sharers.js";

export const nameKeysOf = ({ profile }: Contact) => profile.name?.keys ?? [];

/** The contacts of each name that several have. The orders of one name give one link, not one each. */
export function namesakesAmong(contacts: readonly Contact[]): Link[] {
  const seen = new Map<Contact, Contact[][]>();
  const links: Link[] = [];
  const groups = [...indexBy(contacts, nameKeysOf).values()];
  for (const namesakes of groups.filter(isSeveral).flatMap(byWordBreaks).filter(isSeveral)) {
    const [first] = namesakes;
    const earlier = seen.get(first) ?? [];
    if (earlier.some((one) => one.length === namesakes.length && one.every((is, at) => is === namesakes[at]))) continue;
    seen.set(first, [...earlier, namesakes]);
    links.push({ contacts: namesakes, evidence: [{ kind: "name", value: first.profile.name?.text ?? "" }] });
  }
  return links;
}

const isSeveral = ({ length }: Contacts) => length > 1;
const spacingOf = ({ profile }: Contact) => profile.name?.spacing;

/** A space more or less makes no other name, but a space in another place does: Li Nan is not Lin An. */
function byWordBreaks(namesakes: Contacts): Contacts[] {
  const first = spacingOf(namesakes[0]);
  if (namesakes.every((contact) => spacingOf(contact) === first)) return [namesakes];
  const bySpacing = groupBy(namesakes, spacingOf);
  const characters = new Set(Array.from(bySpacing.keys(), (spacing) => spacing.split("").sort().join("")));
  return characters.size < bySpacing.size ? [...bySpacing.values()] : [namesakes];
}

/** Those who share a name as well as the number or mail address. */
export function namesakesIn({ contacts: sharers, channel: shared }: ChannelLink): ChannelLink[] {
  return namesakesAmong(sharers).map(({ contacts, evidence }) => {
    // As one of the namesakes writes it.
    const channel = channelOf(contacts[0].profile, shared.key) ?? shared;
    return { contacts, evidence: evidence.concat(evidenceOf(channel)), channel };
  });
}
