// Takes a card to another version.

export { mapStrings } from "./conform/characters.js";
export { reportShelvedParam, withFaultyParamsShelved } from "./conform/params.js";
export { percentEncoded, STARTS_WITH_HOST } from "./conform/uris.js";
export { eachProperty, type Pass, type PropertyDiagnostic } from "./conversion.js";
export { conversionOf, convert, mendingOf } from "./convert.js";
export { shelveParam } from "./extensions/params.js";
