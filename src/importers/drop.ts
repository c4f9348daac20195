import { eachProperty, standardNames, type Pass } from "../convert/index.js";
import { VCard, withValue, type Property } from "../model/index.js";
import { dateLabels, OTHER_DATE } from "./vocabulary/dates.js";
import { describesItsGroup, labelOf } from "./vocabulary/labels.js";

function standardNameOf(property: Property): string {
  const { name } = property;
  const date = name === OTHER_DATE ? [...dateLabels].find(([, label]) => label === labelOf(property)) : undefined;
  return date?.[0] ?? standardNames.get(name) ?? name;
}

/** Leaves out the properties of some names, also where they are shelved or in the card of an AGENT. */
export class Drop {
  /** The names that no card has had so far. */
  readonly unmet: Set<string>;
  readonly #names: ReadonlySet<string>;

  constructor(names: readonly string[]) {
    this.#names = new Set(names.map((name) => name.toUpperCase()));
    this.unmet = new Set(this.#names);
  }

  pass(spared: readonly string[] = []): Pass {
    return (properties, conversion) => {
      const kept = new Set(this.#keep(properties));
      const isKept = (property: Property) => kept.has(property) || spared.includes(property.name);
      return eachProperty((property) => (isKept(property) ? this.#inside(property) : []))(properties, conversion);
    };
  }

  #keep(properties: readonly Property[]): Property[] {
    const groupsOf = (some: readonly Property[]) =>
      new Set(some.filter((one) => !describesItsGroup(one)).map(({ group }) => group?.toLowerCase()));
    const kept = properties.filter((one) => !this.#meets(one.name) && !this.#meets(standardNameOf(one)));
    const [before, after] = [groupsOf(properties), groupsOf(kept)];
    return kept.filter(
      ({ group }) => group === undefined || after.has(group.toLowerCase()) || !before.has(group.toLowerCase()),
    );
  }

  #meets(name: string): boolean {
    this.unmet.delete(name);
    return this.#names.has(name);
  }

  #inside(property: Property): Property {
    if (property.type !== "vcard") return property;
    const { version, properties } = property.value;
    const value = new VCard(
      version,
      this.#keep(properties).map((one) => this.#inside(one)),
    );
    return withValue(property, { type: "vcard", value });
  }
}
