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

/** Contacts that a rule takes for one, and why. */
export interface Link {
  readonly contacts: readonly Contact[];
  readonly evidence: readonly Evidence[];
}

/** One set of a partition, in the order given. */
export interface Match extends Link {
  readonly contacts: readonly [Contact, ...Contact[]];
}

/** Whether something besides their traits speaks against these contacts being one. */
export type Objection = (contacts: readonly Contact[]) => boolean;

export const conflictOf = (contacts: readonly Contact[]) =>
  conflictAmong(contacts.map(({ profile }) => profile.traits));

/** The contacts under each key. Every look-up is one of these, so that no rule compares all pairs. */
export function indexBy(contacts: Iterable<Contact>, keysOf: (contact: Contact) => Iterable<string>) {
  const index = new Map<string, Contact[]>();
  for (const contact of contacts) for (const key of keysOf(contact)) addTo(index, key, contact);
  return index;
}

/** Disjoint sets, each known by one of its members. */
class Sets {
  readonly #parents = new Map<Contact, Contact>();

  find(contact: Contact): Contact {
    let root = contact;
    for (let parent = this.#parents.get(root); parent; parent = this.#parents.get(root)) {
      const next = this.#parents.get(parent) ?? parent;
      this.#parents.set(root, next);
      root = next;
    }
    return root;
  }

  unite([first, ...others]: readonly Contact[]): void {
    if (!first) return;
    const root = this.find(first);
    for (const other of others) if (this.find(other) !== root) this.#parents.set(this.find(other), root);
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

  join(link: Link): void {
    this.#sets.unite(link.contacts);
    this.#links.push(link);
  }

  /**
   * Follows the links, except where a chain of them would lead from one birthday or kind to another. All of such a
   * chain is left, since to cut it anywhere would be a guess, and would depend on the order of the cards.
   */
  joinUnlessInConflict(all: readonly Link[], objection: Objection = () => false): void {
    const links = all.filter(({ contacts }) => new Set(contacts.map((one) => this.find(one))).size > 1);
    const sound = links.filter(({ contacts }) => !conflictOf(contacts));
    if (sound.length === 0) return;
    const trial = new Sets();
    for (const { contacts } of sound) trial.unite(contacts.map((contact) => this.find(contact)));
    const chainOf = (contact: Contact) => trial.find(this.find(contact));

    const concerned = new Set(sound.map(({ contacts }) => contacts[0] && chainOf(contacts[0])));
    const chains = new Map<Contact, Contact[]>();
    for (const contact of new Set([...this.#links, ...sound].flatMap(({ contacts }) => contacts)))
      if (concerned.has(chainOf(contact))) addTo(chains, chainOf(contact), contact);
    const isTorn = (chain: Contact[]) => chain.length > 1 && (conflictOf(chain) !== undefined || objection(chain));
    const torn = new Set([...chains.values()].filter(isTorn).flat());
    for (const link of sound) if (!link.contacts.some((contact) => torn.has(contact))) this.join(link);
  }

  /** Every set, also those of one contact, in the order of their first members. */
  matches(): Match[] {
    const sets = new Map<Contact, { contacts: [Contact, ...Contact[]]; evidence: Evidence[] }>();
    for (const contact of this.contacts) {
      const set = sets.get(this.find(contact));
      if (set) set.contacts.push(contact);
      else sets.set(this.find(contact), { contacts: [contact], evidence: [] });
    }
    for (const { contacts, evidence } of this.#links) {
      const set = contacts[0] && sets.get(this.find(contacts[0]));
      for (const item of evidence) set?.evidence.push(item);
    }
    return [...sets.values()];
  }
}
