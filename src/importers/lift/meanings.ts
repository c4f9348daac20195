// What each property means, whichever vendor spelled it. Unlike `liftingOf`, this makes no card.

import { readingOf, withoutType, withParams } from "../../convert/index.js";
import { isExtensionName, NO_PARAMS, VCard, type Property } from "../../model/index.js";
import { isPlaceholderYear } from "../../values/index.js";
import { isYearlyDate } from "../vocabulary/dates.js";
import { labelOf, labelTypeOf, withLabel } from "../vocabulary/labels.js";
import { dropPlaceholderYears } from "./dates.js";
import { liftGroupLabels, liftOwnLabels } from "./labels.js";
import { isVendorSpelling } from "./lift.js";
import { liftProperties } from "./properties.js";

const passes = [liftGroupLabels, liftProperties, liftOwnLabels, dropPlaceholderYears];

function mayNeedLifting(property: Property): boolean {
  const { name, group, params } = property;
  if (group !== undefined || name === "IMPP" || isExtensionName(name)) return true;
  if (isYearlyDate(property)) return isPlaceholderYear(property.value.year);
  return params !== NO_PARAMS && (labelTypeOf(property) !== undefined || isVendorSpelling(property));
}

export interface Meant {
  /** As the card has it. */
  property: Property;
  /** In the standard's spelling, with its label as a parameter for `labelOf`. */
  meaning: Property;
}

/** One for each property, but none for an X-ABLabel that has become a parameter. A line that says several things stays as it is. */
export function meaningsIn({ version, properties }: Pick<VCard, "version" | "properties">): Meant[] {
  const meanings = new Map<Property, Property | undefined>();
  const odd = properties.filter(mayNeedLifting);
  if (odd.length > 0) {
    const reading = readingOf(new VCard(version, odd), passes);
    for (const lifted of reading.run().properties) {
      const source = reading.sourceOf(lifted);
      meanings.set(source, meanings.has(source) ? source : lifted);
    }
    for (const property of odd) if (!meanings.has(property)) meanings.set(property, undefined);
  }
  const all: Meant[] = [];
  for (const property of properties) {
    const meaning = meanings.has(property) ? meanings.get(property) : property;
    if (meaning) all.push({ property, meaning });
  }
  return all;
}

/** The property without the label that it has in a parameter. One in its group is not touched. */
export function withoutOwnLabel(property: Property): Property {
  if (labelOf(property) !== undefined) return withLabel(property, undefined);
  if (property.params["x-custom"] !== undefined) return withParams(property, { "x-custom": undefined });
  const type = labelTypeOf(property);
  return type === undefined ? property : withoutType(property, type.toLowerCase());
}
