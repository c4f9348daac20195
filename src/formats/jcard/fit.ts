// After this pass, JSON can carry every property of a 4.0 card.

import { eachProperty, reportShelvedParam, shelveParam, withFaultyParamsShelved } from "../../convert/index.js";

export const fitToJson = eachProperty((property, conversion) => {
  const fitted = withFaultyParamsShelved(property, conversion);
  if (property.params.group === undefined) return fitted;
  reportShelvedParam(property, "group", "jCard keeps the parameter GROUP for the property's group", conversion);
  return shelveParam(fitted, "group");
});
