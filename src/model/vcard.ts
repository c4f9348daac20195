import { isVersion, unescapeText, type Version } from "../values/index.js";
import { createProperty, withWholeValue, type ValueInput } from "./create-property.js";
import { NO_PARAMS, type Params } from "./params.js";
import { isNamed, preferenceOf, type Property } from "./property.js";

/** A property name without its group, in upper case. */
type NameOf<Qualified extends string> = Qualified extends `${string}.${infer Rest}`
  ? NameOf<Rest>
  : Uppercase<Qualified>;

/** One contact: a version and a list of properties. */
export class VCard {
  /** The version that the card is written in. `convert` gives a card in another. */
  readonly version: Version;
  /** In source order, without BEGIN, END and VERSION. */
  readonly properties: readonly Property[];

  /** Makes a card with a copy of the list. The defaults are 4.0 and no properties. */
  constructor(version: Version = "4.0", properties: readonly Property[] = []) {
    if (!isVersion(version)) throw new RangeError(`A vCard's version is "2.1", "3.0" or "4.0", not ${String(version)}`);
    this.version = version;
    this.properties = properties.slice();
  }

  /** The most preferred property of that name, else the first. */
  get<Name extends string>(name: Name): Property<Uppercase<Name>> | undefined {
    let best: (Property & Property<Uppercase<Name>>) | undefined;
    for (const property of propertiesNamed(this, name)) {
      if (!best || preferenceOf(property) < preferenceOf(best)) best = property;
    }
    return best;
  }

  /** All properties of that name, in source order. */
  getAll<Name extends string>(name: Name): Property<Uppercase<Name>>[] {
    return propertiesNamed(this, name);
  }

  /**
   * Appends a property. The name may have a group (`item1.TEL`). The type follows from the name and
   * the value; `{ value: "uri" }` among the parameters chooses another.
   */
  add<Name extends string>(name: Name, value: ValueInput<NameOf<Name>>, params?: Params): this;
  /** Appends a property, such as one from another card. */
  add(property: Property): this;
  add(nameOrProperty: string | Property, value: ValueInput = "", params: Params = NO_PARAMS): this {
    listOf(this).push(
      typeof nameOrProperty === "string"
        ? createProperty(this.version, nameOrProperty, value, params)
        : withWholeValue(nameOrProperty),
    );
    return this;
  }

  /** Puts `changed` in the place of `old`, which must be one of this card's properties. */
  replace(old: Property, changed: Property): this {
    listOf(this)[indexIn(this, old)] = withWholeValue(changed);
    return this;
  }

  /** Takes out one of this card's properties. */
  remove(old: Property): this {
    listOf(this).splice(indexIn(this, old), 1);
    return this;
  }

  /** The X-ABLabel of the property's group, without the `_$!<…>!$_` that Apple puts round its own labels. */
  labelOf({ group }: Property): string | undefined {
    const label = group && this.getAll("X-ABLABEL").find((one) => one.group?.toLowerCase() === group.toLowerCase());
    if (!label || typeof label.value !== "string") return undefined;
    const isEscaped = label.type === "unknown" && this.version !== "2.1";
    return withoutAppleMarks(isEscaped ? unescapeText(label.value) : label.value);
  }
}

export function withoutAppleMarks(label: string): string {
  return label.replace(/^_\$!<(.*)>!\$_$/s, "$1");
}

// Functions and not private methods, which cannot be called through a Proxy.

function listOf(card: VCard): Property[] {
  return card.properties as Property[];
}

function propertiesNamed<Name extends string>(card: VCard, name: Name): (Property & Property<Uppercase<Name>>)[] {
  const wanted = name.toUpperCase() as Uppercase<Name>;
  return card.properties.filter((property) => isNamed(property, wanted));
}

function indexIn(card: VCard, property: Property): number {
  const index = card.properties.indexOf(property);
  if (index < 0) throw new RangeError(`This ${property.name} is not a property of the card`);
  return index;
}
