// Puts each property where the table says, and its other forms among the localizations.

import { addTo, getOwn, registeredProperties, type Property } from "../../../model/index.js";
import { toPatchObject, type Patch } from "../json/patch.js";
import { asText, makeObjectAt, valueAt, type Path } from "../json/value.js";
import { keyIn, toObject } from "../mapping/convert-property.js";
import { asTranslationOf, inUsualCase, isSameLanguage } from "../mapping/language.js";
import type { Mapping } from "../mapping/mapping.js";
import { keyOfItem } from "../mapping/nickname-lists.js";
import { isLocalizable, mappings, needsNoAltid, placeNames } from "../mapping/properties.js";
import type { PlacedCard, Placement } from "./placed-card.js";
import { idOf, Ids } from "./ids.js";
import { localize, type Form } from "./localize.js";

const dateNames = new Map([...placeNames].map(([date, place]) => [place, date]));

const nicknamesOf = (property: Property) =>
  property.name === "NICKNAME" && property.type === "text-list" ? property.value : [];

/** The language is settled first, and what joins another property's object comes last. */
function turnOf(name: string): number {
  return name === "LANGUAGE" ? 0 : name === "FN" ? 1 : dateNames.has(name) || name === "GEO" || name === "TZ" ? 3 : 2;
}

/** The properties that have a mapping, with the forms of one value together. Two Ids make two values. */
function familiesIn(properties: readonly Property[]): Property[][] {
  const alternatives = new Map<string | Property, Property[]>();
  for (const property of properties.filter(({ name }) => mappings.has(name))) {
    const { name, params } = property;
    const isAlone = params.altid === undefined || nicknamesOf(property).length > 1;
    const byAltid = isAlone ? property : `${name} ${params.altid}`;
    addTo(alternatives, name === "FN" || needsNoAltid(name) ? name : byAltid, property);
  }
  return [...alternatives.values()]
    .flatMap(splitById)
    .sort(([a], [b]) => turnOf(a?.name ?? "") - turnOf(b?.name ?? ""));
}

function splitById(forms: Property[]): Property[][] {
  const name = forms[0]?.name ?? "";
  if (forms.length === 1 || mappings.get(name)?.keys !== "id" || registeredProperties.get(name)?.single) return [forms];
  const first = forms.map(idOf).find(Boolean);
  const byId = new Map<string | undefined, Property[]>();
  for (const form of forms) addTo(byId, idOf(form) ?? first, form);
  return [...byId.values()];
}

export class Placer {
  readonly #ids: Ids;
  /** The LANGUAGE that the way back gives a property that has translations. */
  #language: string | undefined;
  /** How many families of each name have left their ALTID to the way back, which counts from 1. */
  readonly #altids = new Map<string, number>();
  /** The patches of each language, by its tag in lower case, with the tag that each was found under. */
  readonly #patches = new Map<string, (Patch & { tag: string })[]>();
  /** The first placement of each name. */
  readonly #firsts = new Map<string, Placement>();
  /** The Address that a GEO or a TZ joins, by its group. */
  readonly #addresses = new Map<string | undefined, Placement>();
  readonly #hasGroupedAddresses: boolean;

  constructor(
    private readonly properties: readonly Property[],
    private readonly placedCard: PlacedCard,
  ) {
    this.#ids = new Ids(properties);
    this.#hasGroupedAddresses = properties.some(({ name, group }) => group && /^(?:ADR|GEO|TZ)$/.test(name));
  }

  run(): void {
    for (const family of familiesIn(this.properties)) {
      const mapping = mappings.get(family[0]?.name ?? "");
      if (mapping) this.#placeFamily(family, mapping);
    }
    for (const patches of this.#patches.values()) {
      // The choice among spellings of a tag must not depend on the order of the properties.
      const tag = patches.map((patch) => patch.tag).reduce((a, b) => (a > b ? a : b));
      makeObjectAt(this.placedCard.card, ["localizations"])[tag] = toPatchObject(patches);
    }
    const name = this.#firsts.get("N") ?? this.#firsts.get("FN");
    if (this.#language !== undefined && !this.#firsts.has("LANGUAGE")) name?.rest.set("language", [this.#language]);
  }

  #placeFamily(family: Property[], mapping: Mapping): void {
    const phonetics = family.filter(({ params }) => params.phonetic !== undefined);
    const forms = family.flatMap((property) => {
      const reading = property.params.phonetic === undefined ? toObject(property, mapping) : undefined;
      return reading ? { ...reading, property } : [];
    });
    const [base, ...others] = forms.sort((a, b) => this.#rankOf(a) - this.#rankOf(b));
    if (!base || (family.length === 1 && this.#joinAddress(base, mapping))) return;
    // A form that differs only in what holds in every language, such as a place by its coordinates, translates nothing.
    const isWhole = (form: Form) =>
      mapping.value.write(asTranslationOf(base.object, form.object), { params: new Map(), key: "" }) !== undefined;
    const { object, patches, used } = isLocalizable(mapping)
      ? localize(base, others.filter(isWhole), phonetics, this.#language)
      : { object: base.object, patches: [], used: [] };
    const placement = this.#place({ ...base, object }, mapping);
    if (!placement) return;

    for (const property of used) this.placedCard.converted.set(property, this.placedCard.converted.get(base.property));
    for (const [tag, list] of patches)
      for (const { path, value } of list)
        addTo(this.#patches, tag.toLowerCase(), { tag, path: [...placement.path, ...path], value });
    if (used.length === family.length - 1) this.#leaveAltid(placement, used);
    if (used.some(({ params }) => params.language) && isSameLanguage(base.property.params.language, this.#language))
      placement.rest.delete("language");
    if (!mapping.keys || registeredProperties.get(mapping.name)?.single) return;
    for (const form of others) if (!this.placedCard.converted.has(form.property)) this.#place(form, mapping);
  }

  /** §2.3.11 and §2.5.2: the form without a language is the base, or else the one in the Card's. */
  #rankOf({ property: { name, params } }: Form): number {
    const { language } = params;
    if (language !== undefined) return isSameLanguage(language, this.#language) ? 1 : 2;
    // Among several FN without one, it is that with the fewest parameters.
    return name === "FN" ? -1 / (1 + Object.keys(params).length) : 0;
  }

  #leaveAltid({ property, rest }: Placement, used: Property[]): void {
    const next = (this.#altids.get(property.name) ?? 0) + 1;
    if (used.length === 0 || needsNoAltid(property.name) || property.params.altid !== String(next)) return;
    this.#altids.set(property.name, next);
    rest.delete("altid");
  }

  #place({ property, object: members, rest }: Form, mapping: Mapping): Placement | undefined {
    const path = this.#pathFor(property, mapping);
    if (!path) return undefined;
    const { card, placements, converted } = this.placedCard;
    const object = Object.assign(makeObjectAt(card, path), members);
    const id = mapping.keys === "id" ? path.at(-1) : undefined;
    const siblings = nicknamesOf(property)
      .slice(1)
      .map((name, index) =>
        Object.assign(makeObjectAt(card, [...mapping.home, keyOfItem(id ?? "", index + 1)]), structuredClone(members), {
          name,
        }),
      );
    if (id !== undefined) for (const name of ["prop-id", "jsid"]) rest.delete(name);
    const placement = { property, mapping, path, object, rest, siblings };
    placements.set(property, placement);
    converted.set(property, id);
    this.#note(placement);
    return placement;
  }

  /** Nothing if its place is taken, or is in an Anniversary that the Card lacks. */
  #pathFor(property: Property, mapping: Mapping): Path | undefined {
    const { name, home, keys } = mapping;
    if (keys === "value") {
      const path = [...home, keyIn(property)];
      return valueAt(this.placedCard.card, path) ? undefined : path;
    }
    if ((!keys || registeredProperties.get(name)?.single) && this.#firsts.has(name)) return undefined;
    if (keys) return [...home, this.#ids.give(property, mapping, Math.max(nicknamesOf(property).length, 1))];
    const dateName = dateNames.get(name);
    const above = dateName === undefined ? [] : this.#firsts.get(dateName)?.path;
    return above && [...above, ...home];
  }

  #note(placement: Placement): void {
    const { property, path, object } = placement;
    const { name, params } = property;
    if (!this.#firsts.has(name)) this.#firsts.set(name, placement);
    const group = property.group?.toLowerCase();
    if (path[0] === "addresses" && !this.#addresses.has(group)) this.#addresses.set(group, placement);
    if (name === "LANGUAGE") this.#language = asText(object.language);
    if (name !== "FN" || this.#language !== undefined || params.language === undefined) return;
    this.#language = params.language;
    this.placedCard.card.language = inUsualCase(params.language);
  }

  /** §2.8.3. Returns whether a GEO or a TZ has become a member of its group's Address. */
  #joinAddress({ property, object }: Form, { name, value }: Mapping): boolean {
    const host = this.#hasGroupedAddresses ? this.#addresses.get(property.group?.toLowerCase()) : undefined;
    const member = value.members.join();
    if (!host || (name !== "GEO" && name !== "TZ") || member in host.object) return false;
    const [own, hosts] = [idOf(property), host.path.at(-1)];
    if (own !== undefined && own !== hosts) return false;
    host.object[member] = getOwn(object, member) ?? null;
    this.placedCard.converted.set(property, undefined);
    this.placedCard.joined.add(property);
    return true;
  }
}
