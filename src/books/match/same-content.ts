// Cards that are the same in all that they say.

import { bookkeeping } from "../../merge/index.js";
import { isSameData, shownNameOf } from "../../model/index.js";
import type { PhoneNumbers } from "../identity/phone-numbers.js";
import { isEmpty, statementsOf, usesOf, type Statement } from "../identity/statements.js";
import { folded } from "../identity/words.js";
import { channelKeysOf } from "./namesakes.js";
import { indexBy, type Contact, type Link } from "./partition.js";

export function linksOfSameContent(contacts: readonly Contact[], numbers: PhoneNumbers): Link[] {
  // Only cards with one name and the same numbers and mail addresses are worth reading in full.
  const candidates = indexBy(contacts, (contact) => [[nameKeyOf(contact), ...channelKeysOf(contact)].join("\n")]);
  return [...candidates.values()]
    .filter(({ length }) => length > 1)
    .flatMap((alike) =>
      areIdentical(alike) ? [alike] : [...indexBy(alike, (contact) => [contentOf(contact, numbers)]).values()],
    )
    .map((same) => ({ contacts: same, evidence: [{ kind: "content" }] }));
}

const areIdentical = (contacts: Contact[]) => contacts.every(({ card }) => isSameData(card, contacts[0]?.card));

/** To the letter but for case, since cards that say little else have nothing more to go by. */
const nameKeyOf = ({ card, profile }: Contact) =>
  profile.name || profile.channels.length === 0 ? folded(profile.name?.text ?? shownNameOf(card) ?? "") : "";

const isName = ({ meaning }: Statement) => meaning.name === "FN" || meaning.name === "N";

/** Each program gives a card a UID of its own, so that counts only where there is nothing else but a name. */
function contentOf({ card }: Contact, numbers: PhoneNumbers): string {
  const statements = statementsOf(card, numbers).filter(
    (one) => !isEmpty(one) && !isName(one) && !bookkeeping.has(one.meaning.name),
  );
  const aboutContact = statements.filter(({ meaning }) => meaning.name !== "UID");
  const lines = (aboutContact.length > 0 ? aboutContact : statements).map((statement) => {
    const facts = statement.meaning.name === "TEL" ? [] : statement.facts;
    return JSON.stringify([statement.subject, ...[...facts, ...usesOf(statement)].sort()]);
  });
  return [...new Set(lines)].sort().join();
}
