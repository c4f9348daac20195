// Which contacts are one, so far.

import { addTo } from "../../model/index.js";
import type { Profile } from "../identity/profile.js";
import { conflictAmong } from "../identity/traits.js";
import type { Outcome } from "../outcomes.js";
import type { Evidence } from "../result.js";

/** One card, or several that have been joined. */
export interface Contact extends Outcome {
  readonly profile: Profile;
}

/** One or more, in the order given. */
export type Contacts = [Contact, ...Contact[]];

/** Contacts that a rule takes for one, and why. */
export interface Link {
  readonly contacts: Readonly<Contacts>;
  readonly evidence: readonly Evidence[];
}

/** Whether something besides their traits speaks against these contacts being one. */
export type Objection = (contacts: readonly Contact[]) => boolean;

export const conflictOf = (contacts: readonly Contact[]) =>
  conflictAmong(contacts.map(({ profile }) => profile.traits));

/** The contacts under each key. Every look-up is one of these, so that no rule compares all pairs. */
export function indexBy(contacts: Iterable<Contact>, keysOf: (contact: Contact) => Iterable<string>) {
  const index = new Map<string, Contacts>();
  for (const contact of contacts) for (const key of keysOf(contact)) addTo(index, key, contact);
  return index;
}

/** The same where each has one key, or none. */
export function groupBy(contacts: Iterable<Contact>, keyOf: (contact: Contact) => string | undefined) {
  const groups = new Map<string, Contacts>();
  for (const contact of contacts) {
    const key = keyOf(contact);
    if (key !== undefined) addTo(groups, key, contact);
  }
  return groups;
}

/** Disjoint sets, each known by its first member. A contact that was never united is a set by itself. */
class Sets {
  readonly #setOf = new Map<Contact, Contacts>();

  find(contact: Contact): Contact {
    return this.#setOf.get(contact)?.[0] ?? contact;
  }

  membersOf(contact: Contact): Contacts {
    return this.#setOf.get(contact) ?? [contact];
  }

  /** The smaller set moves into the larger, so that no contact moves often. */
  unite(contacts: readonly Contact[]): void {
    for (const contact of contacts) {
      const [own, first] = [this.membersOf(contact), this.membersOf(contacts[0] ?? contact)];
      if (own[0] === first[0]) continue;
      const [larger, smaller] = first.length < own.length ? [own, first] : [first, own];
      this.#setOf.set(larger[0], larger);
      for (const member of smaller) {
        larger.push(member);
        this.#setOf.set(member, larger);
      }
    }
  }
}

export class Partition {
  readonly #sets = new Sets();
  readonly #links: Link[] = [];

  constructor(private readonly contacts: readonly Contact[]) {}

  /** The same contact for all that are one. */
  find(contact: Contact): Contact {
    return this.#sets.find(contact);
  }

  areOne(contacts: Readonly<Contacts>): boolean {
    const first = this.find(contacts[0]);
    return contacts.every((contact) => this.find(contact) === first);
  }

  join(link: Link): void {
    this.#sets.unite(link.contacts);
    this.#links.push(link);
  }

  /**
   * Follows the links, except where a chain of them would lead from one birthday or kind to another. All of such a
   * chain is left, since to cut it anywhere would be a guess, and would depend on the order of the cards.
   */
  joinUnlessInConflict(all: readonly Link[], objection: Objection = () => false): void {
    const links = all.filter(({ contacts }) => !this.areOne(contacts) && !conflictOf(contacts));
    const chains = new Sets();
    for (const { contacts } of links) chains.unite(contacts.map((contact) => this.find(contact)));
    const chainOfLink = links.map(({ contacts: [first] }) => chains.find(this.find(first)));
    const isTorn = (chain: Contact) => {
      const members = chains.membersOf(chain).flatMap((one) => this.#sets.membersOf(one));
      return conflictOf(members) !== undefined || objection(members);
    };
    const torn = new Set<Contact | undefined>([...new Set(chainOfLink)].filter(isTorn));
    for (const [at, link] of links.entries()) if (!torn.has(chainOfLink[at])) this.join(link);
  }

  /** Every set, also those of one contact, in the order of their first members. */
  matches(): Link[] {
    const sets = new Map<Contact, { contacts: Contacts; evidence: Evidence[] }>();
    for (const contact of this.contacts) {
      const set = sets.get(this.find(contact));
      if (set) set.contacts.push(contact);
      else sets.set(this.find(contact), { contacts: [contact], evidence: [] });
    }
    for (const { contacts, evidence } of this.#links) {
      const set = sets.get(this.find(contacts[0]));
      for (const item of evidence) set?.evidence.push(item);
    }
    return [...sets.values()];
  }
}
