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
  readonly isWinners: boolean;
  readonly valueKey: string;
  /** Shared by the forms of one logical property. */
  readonly family: Family;
}

/** The entries of one logical property: the alternatives that share an ALTID, or a single entry. */
export interface Family {
  readonly id: number;
  readonly lines: Entry[];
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
  valueInFamily: (key: string, { id }: Family) => `form ${id} ${key}`,
  variant: (property: Property, { id }: Family) => `variant ${id} ${variantOf(property)}`,
  language: (property: Property, { id }: Family) =>
    `language ${property.name === "GRAMGENDER" ? property.name : id} ${languageOf(property)}`,
  valueInGroup: (key: string, group = "") => `grouped ${group.toLowerCase()} ${key}`,
  nameInGroup: (name: string, group: string) => `member ${group.toLowerCase()} ${name}`,
};

/** The most entries that a look-up gives. It keeps a merge linear, and is far more than any real card needs. */
export const MOST_CANDIDATES = 16;

export class MergedCard {
  readonly version: Version;
  readonly lines: Entry[] = [];
  readonly losses: Loss[] = [];
  readonly #index = new Map<string, Entry[]>();
  #families = 0;
  #changes = 0;
  /** Set during a trial. */
  #undo: (() => void)[] | undefined;

  constructor(
    winner: VCard,
    private readonly sources: Sources,
  ) {
    this.version = winner.version;
    const families = new Map<Property, Family>();
    for (const forms of logicalProperties(winner.properties, winner.version)) {
      const family = this.newFamily();
      for (const form of forms) families.set(form, family);
    }
    for (const property of winner.properties) {
      const family = families.get(property) ?? this.newFamily();
      this.#insert({ property, original: property, isWinners: true, valueKey: valueKey(property), family });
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

  newFamily(): Family {
    return { id: this.#families++, lines: [] };
  }

  /** Adds a property of the loser. */
  add(property: Property, original: Property, family: Family): Entry {
    return this.#insert({ property, original, isWinners: false, valueKey: valueKey(property), family });
  }

  #insert(line: Entry): Entry {
    this.#changes++;
    this.#push(this.lines, line);
    this.#push(line.family.lines, line);
    for (const key of this.#keysOf(line)) this.#file(key, line);
    return line;
  }

  /** Replaces an entry's property. `changed` must have the same value, and may only add to the rest. */
  update(line: Entry, changed: Property): void {
    const { property } = line;
    if (changed === property) return;
    const filed = new Set(this.#keysOf(line));
    this.#changes++;
    line.property = changed;
    this.#undo?.push(() => (line.property = property));
    for (const key of this.#keysOf(line)) if (!filed.has(key)) this.#file(key, line);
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
    for (const takeBack of undo.reverse()) takeBack();
    [this.#undo, this.#changes] = [outer, changes];
    return effect;
  }

  #keysOf({ property, valueKey: key, family }: Entry): string[] {
    const group = groupOf(property);
    const keys = [
      by.name(property.name),
      by.value(key),
      by.likeness(key, property),
      by.valueInGroup(key, group),
      by.valueInFamily(key, family),
      by.variant(property, family),
    ];
    for (const identity of this.identitiesOf(property)) keys.push(by.identity(identity));
    if (group !== undefined) keys.push(by.nameInGroup(property.name, group));
    if (property.params["prop-id"] !== undefined) keys.push(by.propId(property));
    if (isOnePerLanguage(property)) keys.push(by.language(property, family));
    return keys;
  }

  #file(key: string, line: Entry): void {
    addTo(this.#index, key, line);
    this.#undo?.push(() => this.#index.get(key)?.pop());
  }

  #push<Item>(list: Item[], item: Item): void {
    list.push(item);
    this.#undo?.push(() => list.pop());
  }
}
