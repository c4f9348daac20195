// The merged card under construction. The winner is the copy that prevails in a conflict, and the loser the other. The
// card starts as the winner and is only added to, so merging either copy into it again changes nothing.

import { addTo, type Property, type VCard } from "../model/index.js";
import { languageOf } from "../rules/index.js";
import type { Version } from "../values/index.js";
import { groupOf, isSingle, logicalProperties } from "./logical-properties.js";
import type { Loss } from "./losses.js";
import { isOnePerLanguage, variantOf } from "./parameters.js";
import { sourceOf, type Sources } from "./sources.js";
import { valueKey } from "./value-key.js";

/** One property of the merged card. */
export interface Entry {
  property: Property;
  /** The property as it is in the card that it came from. */
  readonly original: Property;
  readonly isFromWinner: boolean;
  readonly valueKey: string;
  /** Shared by the forms of one logical property. */
  readonly altSet: AltSet;
}

/** The entries of one logical property: the alternatives that share an ALTID, or a single entry. */
export interface AltSet {
  readonly id: number;
  readonly entries: Entry[];
}

/** What a step would do. */
export interface Effect {
  isChange: boolean;
  losses: Loss[];
}

/** The keys by which entries are looked up. */
export const by = {
  name: (name: string) => `name ${name}`,
  value: (key: string) => `value ${key}`,
  likeness: (key: string, { group, params }: Property) => `like ${JSON.stringify([group, params])} ${key}`,
  identity: (identity: string) => `identity ${identity}`,
  propId: ({ name, params }: Property) => `prop-id ${name} ${params["prop-id"] ?? ""}`,
  valueInAltSet: (key: string, { id }: AltSet) => `form ${id} ${key}`,
  variant: (property: Property, { id }: AltSet) => `variant ${id} ${variantOf(property)}`,
  language: (property: Property, { id }: AltSet) =>
    `language ${property.name === "GRAMGENDER" ? property.name : id} ${languageOf(property)}`,
  valueInGroup: (key: string, group = "") => `grouped ${group.toLowerCase()} ${key}`,
  nameInGroup: (name: string, group: string) => `member ${group.toLowerCase()} ${name}`,
};

/** The most entries that a look-up gives. It keeps a merge linear, and is far more than any real card needs. */
export const MOST_CANDIDATES = 16;

export class MergedCard {
  readonly version: Version;
  readonly entries: Entry[] = [];
  readonly losses: Loss[] = [];
  readonly #index = new Map<string, Entry[]>();
  #altSets = 0;
  #changes = 0;
  /** Set during a trial. */
  #undo: (() => void)[] | undefined;

  constructor(
    winner: VCard,
    private readonly sources: Sources,
  ) {
    this.version = winner.version;
    const altSets = new Map<Property, AltSet>();
    for (const forms of logicalProperties(winner.properties, winner.version)) {
      const altSet = this.newAltSet();
      for (const form of forms) altSets.set(form, altSet);
    }
    for (const property of winner.properties) {
      const altSet = altSets.get(property) ?? this.newAltSet();
      this.#insert({ property, original: property, isFromWinner: true, valueKey: valueKey(property), altSet });
    }
  }

  /** The first few entries that have, or once had, a key of `by`. */
  find(key: string): Entry[] {
    return this.#index.get(key)?.slice(0, MOST_CANDIDATES) ?? [];
  }

  /** RFC 6350 §7.1.2: properties that share one of these must be matched. `pids` have the merged card's numbers. */
  identitiesOf(property: Property, pids = property.params.pid ?? []): string[] {
    const { name } = property;
    if (isSingle(name, this.version)) return [name];
    const source = sourceOf(property);
    const values = source ? [source.uri] : pids.flatMap((pid) => this.sources.globalValueOf(pid) ?? []);
    return values.map((value) => `${name} ${value}`);
  }

  newAltSet(): AltSet {
    return { id: this.#altSets++, entries: [] };
  }

  /** Adds a property of the loser. */
  add(property: Property, original: Property, altSet: AltSet): Entry {
    return this.#insert({ property, original, isFromWinner: false, valueKey: valueKey(property), altSet });
  }

  #insert(entry: Entry): Entry {
    this.#changes++;
    this.#push(this.entries, entry);
    this.#push(entry.altSet.entries, entry);
    for (const key of this.#keysOf(entry)) this.#addToIndex(key, entry);
    return entry;
  }

  /** Replaces an entry's property. `changed` must have the same value, and may only add to the rest. */
  update(entry: Entry, changed: Property): void {
    const { property } = entry;
    if (changed === property) return;
    const indexed = new Set(this.#keysOf(entry));
    this.#changes++;
    entry.property = changed;
    this.#undo?.push(() => (entry.property = property));
    for (const key of this.#keysOf(entry)) if (!indexed.has(key)) this.#addToIndex(key, entry);
  }

  lose(loss: Loss): void {
    this.#push(this.losses, loss);
  }

  /** Runs a step, undoes it, and returns what it did. */
  trial<Choice>(step: (choice: Choice) => void, choice: Choice): Effect {
    const [outer, changes, losses] = [this.#undo, this.#changes, this.losses.length];
    const undo: (() => void)[] = (this.#undo = []);
    step(choice);
    const effect = { isChange: this.#changes > changes, losses: this.losses.slice(losses) };
    for (const undoStep of undo.reverse()) undoStep();
    [this.#undo, this.#changes] = [outer, changes];
    return effect;
  }

  #keysOf({ property, valueKey: key, altSet }: Entry): string[] {
    const group = groupOf(property);
    const keys = [
      by.name(property.name),
      by.value(key),
      by.likeness(key, property),
      by.valueInGroup(key, group),
      by.valueInAltSet(key, altSet),
      by.variant(property, altSet),
    ];
    for (const identity of this.identitiesOf(property)) keys.push(by.identity(identity));
    if (group !== undefined) keys.push(by.nameInGroup(property.name, group));
    if (property.params["prop-id"] !== undefined) keys.push(by.propId(property));
    if (isOnePerLanguage(property)) keys.push(by.language(property, altSet));
    return keys;
  }

  #addToIndex(key: string, entry: Entry): void {
    addTo(this.#index, key, entry);
    this.#undo?.push(() => this.#index.get(key)?.pop());
  }

  #push<Item>(list: Item[], item: Item): void {
    list.push(item);
    this.#undo?.push(() => list.pop());
  }
}
