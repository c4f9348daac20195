// What the older versions must say and 4.0 need not, and the other way round.

import { withValue } from "../../model/index.js";
import { OMIT_YEAR, readScalar } from "../../values/index.js";
import { eachProperty } from "../conversion.js";
import { withoutType, withParams } from "../edit-params.js";

export const dropImpliedParams = eachProperty((property) => {
  if (property.name === "EMAIL") return withoutType(property, "internet");
  const isYearless = property.type === "date-and-or-time" && property.value.year === undefined;
  return isYearless ? withParams(property, { [OMIT_YEAR]: undefined }) : property;
});

/** Before 4.0 a UID is always text, and so is the link to a KEY in 3.0. */
export const textsToUris = eachProperty((property) => {
  const mayBeUri = property.type === "text" && (property.name === "UID" || property.name === "KEY");
  const uri = mayBeUri && readScalar("uri", property.value);
  return uri ? withValue(property, uri) : property;
});
