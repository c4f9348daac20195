import { eachProperty, withParams, type Pass } from "../../convert/index.js";
import { withValue, type Property } from "../../model/index.js";
import { isPlaceholderYear, OMIT_YEAR } from "../../values/index.js";
import { dateLabels, isYearlyDate, OTHER_DATE } from "../vocabulary/dates.js";
import { labelOf, withLabel } from "../vocabulary/labels.js";

export const dropPlaceholderYears = eachProperty((property, conversion) => {
  if (!isYearlyDate(property) || !isPlaceholderYear(property.value.year)) return property;
  const { year, ...value } = property.value;
  const message = `the year ${String(year).padStart(4, "0")} is taken to stand for none`;
  conversion.report(property, { code: "guessed-value", message });
  return withValue(withParams(property, { [OMIT_YEAR]: undefined }), { type: property.type, value });
});

/** A card has one BDAY and one ANNIVERSARY, but a phone may hold more. Those become dates with a label. */
export const labelFurtherDates: Pass = (properties, conversion) => {
  const wasLifted = (property: Property) => conversion.sourceOf(property).name !== property.name;
  const taken = new Set(
    properties.filter((one) => dateLabels.has(one.name) && !wasLifted(one)).map(({ name }) => name),
  );
  return eachProperty((property) => {
    const { name, params } = property;
    if (!dateLabels.has(name) || !isYearlyDate(property) || !wasLifted(property) || params.altid !== undefined)
      return property;
    if (taken.has(name)) return { ...withLabel(property, labelOf(property) ?? dateLabels.get(name)), name: OTHER_DATE };
    taken.add(name);
    return property;
  })(properties, conversion);
};
