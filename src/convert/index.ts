// Takes a card to another version.

export { mapStrings } from "./conform/characters.js";
export { reportShelvedParam, withFaultyParamsShelved } from "./conform/params.js";
export { nameFor } from "./conform/required.js";
export { percentEncoded, STARTS_WITH_HOST } from "./conform/uris.js";
export { eachProperty, type Conversion, type Pass, type PropertyDiagnostic } from "./conversion.js";
export { conversionOf, convert, mendingOf, readingOf, resultOf, type Converted, type ExtraPasses } from "./convert.js";
export { hasType, valuesOf, withoutType, withParams, withType } from "./edit-params.js";
export { standardNames } from "./extensions/names.js";
export { decodeParams, shelveParam } from "./extensions/params.js";
export { restoreProperties, shelve } from "./extensions/properties.js";
export { markOf } from "./extensions/spelling.js";
export { addressesOfLabels, emptyAddressFor } from "./idioms/labels.js";
export { serviceAmongTypes } from "./idioms/social-profiles.js";
