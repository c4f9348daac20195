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

/**
 * Gives each of these properties in the standard's spelling, with its label as a parameter for `labelOf`. It gives
 * nothing for an X-ABLabel that has become such a parameter. A line that says several things stays as it is.
 */
export function meaningsOf({ version, properties }: Pick<VCard, "version" | "properties">) {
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
  return (property: Property) => (meanings.has(property) ? meanings.get(property) : property);
}

/** The property without the label that it has in a parameter. One in its group is not touched. */
export function withoutOwnLabel(property: Property): Property {
  if (labelOf(property) !== undefined) return withLabel(property, undefined);
  if (property.params["x-custom"] !== undefined) return withParams(property, { "x-custom": undefined });
  const type = labelTypeOf(property);
  return type === undefined ? property : withoutType(property, type.toLowerCase());
}
