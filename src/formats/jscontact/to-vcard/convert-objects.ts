// Gives the properties that the members of a Card stand for (RFC 9555 §3.1).

import { withParams } from "../../../convert/index.js";
import { getOwn, isSameData, registeredProperties, type Property } from "../../../model/index.js";
import { isId } from "../check/syntaxes.js";
import { asObject, asText, isObject, valueAt, without, type JsonObject, type Path } from "../json/value.js";
import { phoneticsOf } from "../mapping/components.js";
import { makeProperty, toObject, toProperty } from "../mapping/convert-property.js";
import { asTranslationOf, isSameLanguage, languageOfName } from "../mapping/language.js";
import type { Mapping, ParamMap } from "../mapping/mapping.js";
import {
  isLocalizable,
  mappingOf,
  mappings,
  mappingsByMap,
  placeNames,
  shownOfAddresses,
} from "../mapping/properties.js";
import type { Leftovers } from "./leftovers.js";
import type { TracedProperty } from "./traced-property.js";
import { Translations } from "./translations.js";

const places = new Set(placeNames.values());

export class ObjectConverter {
  readonly #lines: TracedProperty[] = [];
  readonly #names = new Set<string>();
  readonly #translations: Translations;
  readonly #languageOfName: string | undefined;
  /** A GEO or a TZ in vCardProps, with the member of an Address that it gives. */
  readonly #keptOfAddresses: Set<string>;

  constructor(
    private readonly card: JsonObject,
    private readonly leftovers: Leftovers,
  ) {
    this.#translations = new Translations(card);
    this.#languageOfName = languageOfName(card);
    this.#keptOfAddresses = new Set(leftovers.properties.flatMap(keptOfAddress));
  }

  run(): TracedProperty[] {
    for (const mapping of mappings.values()) {
      const object = mapping.keys || places.has(mapping.name) ? undefined : valueAt(this.card, mapping.home);
      const isImplied = mapping.name === "LANGUAGE" && this.#languageOfName !== undefined;
      if (isObject(object) && !isImplied) this.#add(mapping.home, object, mapping);
    }
    for (const pointer of mappingsByMap.keys()) {
      const home = pointer.split("/");
      for (const [key, entry] of Object.entries(asObject(valueAt(this.card, home))))
        this.#addEntry(home, key, asObject(entry));
    }
    return this.#lines;
  }

  #addEntry(home: Path, key: string, entry: JsonObject): void {
    const path = [...home, key];
    const object = home[0] === "addresses" ? this.#withoutKept(entry, key) : entry;
    // A user's name without a URI can be only a SOCIALPROFILE, whatever it was.
    const noted = object.uri || !object.user ? this.leftovers.nameOf(path, object) : undefined;
    const mapping = mappingOf(home, object, noted);
    if (!mapping || (registeredProperties.get(mapping.name)?.single && this.#names.has(mapping.name))) return;
    if (!this.#add(path, object, mapping, key)) return;
    const ofPlace = mappings.get(placeNames.get(mapping.name) ?? "");
    if (ofPlace && isObject(object.place)) this.#add([...path, "place"], object.place, ofPlace);
  }

  /** §2.8.3: a GEO or a TZ that was joined to an Address is a property of its own again. */
  #withoutKept(address: JsonObject, key: string): JsonObject {
    const group = asText(valueAt(address, ["vCardParams", "group"]));
    const isKept = (member: string) =>
      [key, undefined].some((id) =>
        this.#keptOfAddresses.has(keyOfKept(group, id, { [member]: address[member] ?? "" })),
      );
    const rest = without(address, ["coordinates", "timeZone"].filter(isKept));
    return shownOfAddresses.some((member) => member in rest) ? rest : address;
  }

  /** Returns whether vCard has a place for it. */
  #add(path: Path, object: JsonObject, mapping: Mapping, key = ""): boolean {
    if (!mapping.value.write(object, { params: new Map(), key })) return false;
    const rest = this.leftovers.paramsOf(path, object, mapping);
    if (mapping.name === "FN" && this.#languageOfName) rest.set("language", [this.#languageOfName]);
    const property = toProperty(object, mapping, rest, key);
    if (!property) return false;

    const label = mapping.hasLabel && asText(object.label);
    const organizationId = mapping.name === "ORG" ? key : path[0] === "titles" ? object.organizationId : undefined;
    const line: TracedProperty = { property, path, label, organizationId: asText(organizationId) };
    const forms = [line, ...(isLocalizable(mapping) ? this.#otherForms(line, object, mapping, rest, key) : [])];
    if (forms.length > 1) for (const form of forms) form.forms = forms;
    this.#nameTheLanguage(line, forms.slice(1));
    this.#names.add(mapping.name);
    for (const form of forms) this.#lines.push(form);
    return true;
  }

  /** The translations of a property (§2.3.11), and the phonetic form of each (§2.3.15). */
  #otherForms(
    { property, path }: TracedProperty,
    object: JsonObject,
    mapping: Mapping,
    rest: ParamMap,
    key: string,
  ): TracedProperty[] {
    const shared = [...rest].filter(([name]) => name === "altid");
    if (isId(key)) shared.push(["prop-id", [key]]);
    const spoken = (form: JsonObject, ...params: [string, string[]][]) => {
      const sounds = phoneticsOf(form, mapping.name);
      return sounds && makeProperty(mapping.name, sounds.value, new Map([...shared, ...sounds.params, ...params]));
    };
    const own = spoken(object);
    const lines: TracedProperty[] = own ? [{ property: own, path }] : [];
    for (const [language, patched] of this.#translations.of(path, object)) {
      const translation = asTranslationOf(object, patched);
      // What would be another property, or a place by its coordinates, is left to JSPROP.
      if (mapping.keys && mappingOf(mapping.home, translation, mapping.name) !== mapping) continue;
      if (places.has(mapping.name) && !(object.full && translation.full)) continue;
      const source = ["localizations", language];
      const noted = this.leftovers.convertedParams([...source, ...path], mapping);
      const isTranslated = !isSameData(toProperty(translation, mapping, rest, key) ?? property, property);
      const params: ParamMap = new Map([...rest, ...noted, ...shared, ["language", [language]]]);
      const forms = [
        isTranslated && toProperty(translation, mapping, params, key),
        (isTranslated || !isSameData(spoken(translation), own)) && spoken(translation, ["language", [language]]),
      ];
      for (const form of forms) if (form) lines.push({ property: form, path: source });
    }
    return lines;
  }

  /** A property that has translations is in the Card's language. */
  #nameTheLanguage(line: TracedProperty, others: TracedProperty[]): void {
    const language = this.#languageOfName ?? asText(this.card.language);
    const languages = others.flatMap(({ property }) => property.params.language ?? []);
    if (language === undefined || line.property.params.language !== undefined || languages.length === 0) return;
    if (!languages.some((other) => isSameLanguage(other, language)))
      line.property = withParams(line.property, { language });
  }
}

function keyOfKept(group: string | undefined, id: string | undefined, member: JsonObject): string {
  return JSON.stringify([group?.toLowerCase(), id, member]);
}

function keptOfAddress(property: Property): string[] {
  const mapping = property.name === "GEO" || property.name === "TZ" ? mappings.get(property.name) : undefined;
  const object = mapping && toObject(property, mapping)?.object;
  if (!object) return [];
  const member = mapping.value.members.join();
  return [keyOfKept(property.group, property.params["prop-id"], { [member]: getOwn(object, member) ?? "" })];
}
