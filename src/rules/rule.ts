import type { Finding } from "../diagnostics/index.js";
import { addTo, isNamed, NO_PARAMS, type Property, type VCard } from "../model/index.js";
import type { EverydayWords } from "./everyday-words.js";

/** What a finding is about. The format that the card was read from turns it into a span. */
export interface Place {
  property: Property;
  /** Without this or `param`, the whole line. */
  part?: "name" | "value";
  param?: string;
  /** Picks among several occurrences of `param`. */
  paramValue?: string;
}

/** What the rules need from a format. */
export interface Host {
  /** A finding without a place is about the card, and goes to its BEGIN. */
  report(finding: Finding, place?: Place): void;
  /** How many components the value was written with. */
  componentCount(property: Property): number;
  /** Whether the value already has an error. It has then fallen back to text, so rules ignore its type. */
  isFaulty(property: Property): boolean;
  /** Whether a line of that name could not be read, and has an error for that. */
  hasUnread?(name: string): boolean;
  /** Without them, a name is suggested by its spelling alone. */
  everydayWords?: EverydayWords;
}

/** Checks one requirement of the specifications' prose. */
export type Rule = (card: IndexedCard, host: Host) => void;

const NONE: never[] = [];

/** A card indexed by property name and by parameter, since most rules are about one of those. */
export class IndexedCard {
  readonly version: VCard["version"];
  readonly properties: readonly Property[];
  readonly byName = new Map<string, Property[]>();
  readonly byParam = new Map<string, Property[]>();

  constructor({ version, properties }: VCard) {
    this.version = version;
    this.properties = properties;
    for (const property of properties) {
      addTo(this.byName, property.name, property);
      if (property.params !== NO_PARAMS)
        for (const name of Object.keys(property.params)) addTo(this.byParam, name, property);
    }
  }

  named<Name extends string>(name: Name): (Property & Property<Name>)[] {
    return this.byName.get(name)?.filter((property) => isNamed(property, name)) ?? NONE;
  }

  withParam(name: string): Property[] {
    return this.byParam.get(name) ?? NONE;
  }
}

/** The items whose key an earlier item has. */
export function repeatsIn<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  if (items.length < 2) return NONE;
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = keyOf(item);
    const isRepeat = seen.has(key);
    seen.add(key);
    return isRepeat;
  });
}

/** The properties whose key an earlier one has, except those that share its ALTID too, and so are the same property. */
export function repeatedProperties(properties: Property[], keyOf: (property: Property) => string): Property[] {
  const withAltid = properties.filter(({ params }) => params.altid !== undefined);
  const alternatives = new Set(repeatsIn(withAltid, (one) => `${keyOf(one)}:${one.params.altid ?? ""}`));
  return repeatsIn(properties, keyOf).filter((property) => !alternatives.has(property));
}

/** Language tags are compared without regard to case. */
export function languageOf({ params }: Property): string {
  return params.language?.toLowerCase() ?? "";
}
