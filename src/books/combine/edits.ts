import { describesItsGroup } from "../../importers/index.js";
import { groupOf } from "../../merge/index.js";
import { VCard, type Property } from "../../model/index.js";
import { groupsIn, type Group } from "./groups.js";
import type { Ledger } from "./ledger.js";

/** The changes to one copy, each kept under the property as the copy has it. */
export class Edits {
  readonly #changed = new Map<Property, Property | undefined>();
  readonly #added: Property[] = [];
  readonly #unlabelled = new Set<string | undefined>();
  #groups: Map<string | undefined, Group> | undefined;

  constructor(
    readonly card: VCard,
    private readonly ledger: Ledger,
  ) {}

  /** What a property has become. Nothing if it was removed. */
  current(property: Property): Property | undefined {
    return this.#changed.has(property) ? this.#changed.get(property) : property;
  }

  /** The property's group, as the copy has it. */
  groupWith(property: Property): Group | undefined {
    return property.group ? (this.#groups ??= groupsIn(this.card)).get(groupOf(property)) : undefined;
  }

  change(property: Property, edit: (current: Property) => Property): void {
    const current = this.current(property);
    if (current) this.#changed.set(property, this.ledger.derive(current, edit(current)));
  }

  /** Its labels go with it, unless another property of the group is left to them. */
  remove(property: Property): void {
    this.#changed.set(property, undefined);
  }

  /** Puts it after the other copy's properties, where the merge will not match it. */
  moveTo(other: Edits, property: Property): void {
    const current = this.current(property);
    if (current) other.#added.push(current);
    this.remove(property);
  }

  removeGroupLabel(property: Property): void {
    if (property.group) this.#unlabelled.add(groupOf(property));
  }

  apply(): VCard {
    const { version, properties } = this.card;
    const kept = properties
      .concat(this.#added)
      .map((property) => this.current(property))
      .filter((property) => property !== undefined);
    if (!kept.some(describesItsGroup)) return new VCard(version, kept);
    const groupsOf = (all: readonly Property[]) => new Set(all.filter((one) => !describesItsGroup(one)).map(groupOf));
    const [before, after] = [groupsOf(properties), groupsOf(kept)];
    const isLeftOver = (label: Property) =>
      (before.has(groupOf(label)) && !after.has(groupOf(label))) ||
      (label.name === "X-ABLABEL" && this.#unlabelled.has(groupOf(label)));
    return new VCard(
      version,
      kept.filter((property) => !(property.group && describesItsGroup(property) && isLeftOver(property))),
    );
  }
}
