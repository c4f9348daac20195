// Cards that are the same in all that they say.

import { bookkeeping } from "../../merge/index.js";
import { isSameData, shownNameOf } from "../../model/index.js";
import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { isEmpty, meaningsIn, statementOf, usesOf } from "../identity/statements.js";
import { folded } from "../identity/words.js";
import { groupBy, type Contact, type Contacts, type Link } from "./partition.js";
import { channelKeysOf, type ChannelLink } from "./sharers.js";

export function linksOfSameContent(
  contacts: readonly Contact[],
  sharing: readonly ChannelLink[],
  numbers: PhoneNumbers,
): Link[] {
  const links: Link[] = [];
  const addSameAmong = (candidates: Contact[]) => {
    // Only cards with one name and the same numbers and mail addresses are worth reading in full.
    for (const alike of severalBy(candidates, (one) => [nameKeyOf(one), ...channelKeysOf(one)].join("\n")))
      for (const same of areIdentical(alike) ? [alike] : severalBy(alike, (one) => contentOf(one, numbers)))
        links.push({ contacts: same, evidence: [{ kind: "content" }] });
  };
  // Such cards have their first number or address in common, or have none.
  for (const { contacts: sharers, channel } of sharing)
    addSameAmong(sharers.filter(({ profile }) => profile.channels[0]?.key === channel.key));
  addSameAmong(contacts.filter(({ profile }) => profile.channels.length === 0));
  return links;
}

function severalBy(contacts: Contact[], keyOf: (contact: Contact) => string): Contacts[] {
  return contacts.length < 2 ? [] : [...groupBy(contacts, keyOf).values()].filter(({ length }) => length > 1);
}

const areIdentical = (contacts: Contacts) => contacts.every(({ card }) => isSameData(card, contacts[0].card));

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
    return JSON.stringify([statement.subject, ...[...facts, ...usesOf(statement)].sort()]);
  });
  return [...new Set(lines)].sort().join();
}
