// A property that converts, but would not come back as it was, also stands in vCardProps. There it has a mark, so that
// it is not taken for more than a spelling of its member once that has been edited.

import { withParams } from "../../../convert/index.js";
import { addTo, getOwn, isSameData, type Property } from "../../../model/index.js";
import { asObject, asText, type JsonObject } from "../json/value.js";
import { keyIn, toObject, toProperty } from "../mapping/convert-property.js";
import { asTranslationOf, isSameLanguage } from "../mapping/language.js";
import { mappings, setNames } from "../mapping/properties.js";
import { signatureOf } from "../mapping/signature.js";
import { Leftovers } from "./leftovers.js";
import { toProperties } from "./to-properties.js";

const MARK = "x-pegcard-converted";

export const asOriginal = (property: Property) => withParams(property, { [MARK]: ["true"] });

const isOriginal = ({ params }: Property) => params[MARK] !== undefined;

function membersOf(property: Property): JsonObject | undefined {
  const mapping = mappings.get(property.name);
  return mapping && toObject(property, mapping)?.object;
}

/** Gives each kept property without its mark, and with no more than the Card still says. Nothing if that is nothing. */
export function currentForms(
  card: JsonObject,
  kept: readonly Property[],
): (property: Property) => Property | undefined {
  if (!kept.some(isOriginal)) return (property) => property;
  const addresses = Object.values(asObject(card.addresses)).map(asObject);
  const isInAnAddress = (property: Property) => {
    const member = property.name === "GEO" ? "coordinates" : property.name === "TZ" ? "timeZone" : undefined;
    const value = member && membersOf(property)?.[member];
    return member !== undefined && addresses.some((address) => address[member] === value);
  };
  const joined = kept.filter((property) => isOriginal(property) && isInAnAddress(property));
  const made = new Map<string | undefined, Property[]>();
  for (const { property } of toProperties(card, new Leftovers(joined))) addTo(made, signatureOf(property), property);

  return (property) => {
    if (!isOriginal(property)) return property;
    const original = withParams(property, { [MARK]: undefined });
    const set = setNames.get(original.name);
    if (set !== undefined) return withItemsOf(asObject(card[set]), original);
    // The way back makes no LANGUAGE where that of FN implies it.
    if (original.name === "LANGUAGE")
      return isSameLanguage(asText(membersOf(original)?.language), asText(card.language)) ? original : undefined;
    const isCurrent = made.get(signatureOf(original))?.some((one) => givesTheSame(original, one));
    return isCurrent || isInAnAddress(original) ? original : undefined;
  };
}

/** A translation has only some members of its own, and a phonetic form nothing but its sounds. */
function givesTheSame(original: Property, made: Property): boolean {
  if (original.params.phonetic !== undefined) return true;
  const [own = {}, wanted = {}] = [membersOf(respelled(original)), membersOf(made)];
  if (original.params.language === undefined) return isSameData(own, wanted);
  return isSameData(asTranslationOf(wanted, own), asTranslationOf(wanted, wanted));
}

/** As the way back spells it. */
function respelled(property: Property): Property {
  const mapping = mappings.get(property.name);
  const reading = mapping && toObject(property, mapping);
  return (reading && toProperty(reading.object, mapping, reading.rest, keyIn(property))) ?? property;
}

function withItemsOf(set: JsonObject, property: Property): Property | undefined {
  const isIn = (item: unknown) => typeof item === "string" && (item === "" || getOwn(set, item) !== undefined);
  if (property.type !== "text-list") return isIn(property.value) ? property : undefined;
  const value = property.value.filter(isIn);
  return value.some(Boolean) ? { ...property, value } : undefined;
}
