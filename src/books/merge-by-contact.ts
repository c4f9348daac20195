// RFC 6350 §7.1.1 leaves it to us to match cards whose UIDs do not. docs/merging.md gives the rules.

import type { CountryCode } from "libphonenumber-js/min";
import { combine } from "./combine/combine.js";
import { redirectReferences } from "./combine/references.js";
import { entriesOf, type Books } from "./entries.js";
import { inferCountry } from "./identity/country.js";
import { PhoneNumbers } from "./identity/phone-numbers.js";
import { profileOf, type Profile } from "./identity/profile.js";
import { withTraitsOf } from "./identity/traits.js";
import { doubtsAbout } from "./match/doubts.js";
import { linksOfUids, matchContacts } from "./match/match.js";
import type { Contact, Link } from "./match/partition.js";
import { asItIs, assemble, type Outcome } from "./outcomes.js";
import type { BookDiagnostic, MergedBooks } from "./result.js";
import { repeatedUid, uidKeyOf } from "./uids.js";

export function mergeByContact(
  books: Books,
  country: CountryCode | undefined,
  onProgress?: (share: number) => void,
): MergedBooks {
  const entries = entriesOf(books);
  const international = new PhoneNumbers();
  const inferred = country ? { country, notes: [] } : inferCountry(entries, international);
  const numbers = international.inCountry(inferred.country);

  // Each card is profiled once, and most are combined once at most.
  let steps = 0;
  const advance = (cards: number) => onProgress?.(Math.min((steps += cards) / (2 * entries.length), 1));
  const successorOf = (earlier: readonly Contact[], outcome: Outcome): Contact => {
    const unchanged = earlier.find(({ card }) => card === outcome.card);
    const { name, channels, traits: own } = unchanged?.profile ?? profileOf(outcome.card, numbers);
    // Copies with one UID may disagree, and what lost there is no longer true of the contact.
    const copies = outcome.evidence.some(({ kind }) => kind === "uid") ? [] : earlier;
    const traits = withTraitsOf(
      own,
      copies.map(({ profile }) => profile.traits),
    );
    return contactOf(outcome, { name, channels, traits });
  };
  const join = ({ contacts, evidence }: Link): Contact => {
    if (contacts.length === 1) return contacts[0];
    advance(contacts.length);
    return successorOf(contacts, combine(contacts, evidence, numbers));
  };

  let contacts = entries.map((entry) => {
    advance(1);
    return contactOf(asItIs(entry), profileOf(entry.card, numbers));
  });
  // A join can settle a doubt. Going on until nothing matches is also why merging the result again changes nothing.
  let matches = matchContacts(contacts, linksOfUids(contacts), numbers);
  while (matches.length < contacts.length) {
    contacts = redirectReferences(matches.map(join));
    matches = matchContacts(contacts, [], numbers);
  }
  onProgress?.(1);
  return { ...assemble(contacts, [...inferred.notes, ...repeatedUids(contacts)]), doubts: doubtsAbout(contacts) };
}

function contactOf({ card, copies, evidence, diagnostics }: Outcome, profile: Profile): Contact {
  return { card, copies, evidence, diagnostics, profile };
}

function repeatedUids(contacts: Contact[]): BookDiagnostic[] {
  const seen = new Set<string>();
  return contacts.flatMap(({ card, copies }) => {
    const uid = uidKeyOf(card);
    if (uid === undefined) return [];
    if (seen.has(uid))
      return repeatedUid(copies.find((copy) => uidKeyOf(copy.card) === uid) ?? copies[0], "an earlier card");
    seen.add(uid);
    return [];
  });
}
