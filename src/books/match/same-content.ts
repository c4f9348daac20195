// Cards that are the same in all that they say.

import { meaningsIn } from "../../importers/index.js";
import { bookkeeping } from "../../merge/index.js";
import { isSameData, shownNameOf } from "../../model/index.js";
import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { isEmpty, statementOf, usesOf } from "../identity/statements.js";
import { folded } from "../identity/words.js";
import { groupBy, type Contact, type Contacts, type Link } from "./partition.js";
import { channelKeysOf, type ChannelLink } from "./sharers.js";

/** The contacts with one name and the same numbers and mail addresses. Only such can be the same in all. */
export function lookalikesAmong(contacts: readonly Contact[], sharing: readonly ChannelLink[]): Contacts[] {
  const byFirstChannel = sharing.map((link) =>
    link.contacts.filter(({ profile }) => profile.channels[0]?.key === link.channel.key),
  );
  const withoutChannels = contacts.filter(({ profile }) => profile.channels.length === 0);
  return [...byFirstChannel, withoutChannels].flatMap((candidates) =>
    severalBy(candidates, (contact) => [nameKeyOf(contact), ...channelKeysOf(contact)].join("\n")),
  );
}

const byContent = (contacts: Contacts): Link => ({ contacts, evidence: [{ kind: "content" }] });

/** The same to the letter. */
export function linksOfIdentical(lookalikes: Contacts[]): Link[] {
  return lookalikes.filter((all) => all.every(({ card }) => isSameData(card, all[0].card))).map(byContent);
}

/** The same in meaning, whatever the version and the spelling. */
export function linksOfSameContent(lookalikes: Contacts[], numbers: PhoneNumbers): Link[] {
  return lookalikes.flatMap((all) => severalBy(all, (contact) => contentOf(contact, numbers))).map(byContent);
}

function severalBy(contacts: Contact[], keyOf: (contact: Contact) => string): Contacts[] {
  return contacts.length < 2 ? [] : [...groupBy(contacts, keyOf).values()].filter(({ length }) => length > 1);
}

/** To the letter but for case, since cards that say little else have nothing more to go by. */
const nameKeyOf = ({ card, profile }: Contact) =>
  profile.name || profile.channels.length === 0 ? folded(profile.name?.text ?? shownNameOf(card) ?? "") : "";

/** Names have been compared by then. */
const isContent = (name: string) => name !== "FN" && name !== "N" && !bookkeeping.has(name);

/** Each program gives a card a UID of its own, so that counts only where there is nothing else but a name. */
function contentOf({ card }: Contact, numbers: PhoneNumbers): string {
  const statements = meaningsIn(card)
    .filter(({ meaning }) => isContent(meaning.name))
    .map((one) => statementOf(one, numbers))
    .filter((one) => !isEmpty(one));
  const aboutContact = statements.filter(({ meaning }) => meaning.name !== "UID");
  const lines = (aboutContact.length > 0 ? aboutContact : statements).map((statement) => {
    const facts = statement.meaning.name === "TEL" ? [] : statement.facts;
    const service = statement.meaning.params["service-type"]?.toLowerCase();
    return JSON.stringify([statement.subject, service, ...[...facts, ...usesOf(statement)].sort()]);
  });
  return [...new Set(lines)].sort().join();
}
