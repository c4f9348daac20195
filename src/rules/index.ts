// The MUSTs and SHOULDs of the specifications' prose, for a card from any format.

export { cardinalityOf, requiredProperties } from "./cardinality.js";
export { checkCard } from "./check-card.js";
export { everydayWords } from "./everyday-words.js";
export { ownTypes, typesOf } from "./keywords.js";
export { languageOf, repeatsIn, type Place } from "./rule.js";
export { knownParams, suggestKeyword, suggestParameter, suggestProperty } from "./suggestions.js";
export { VCARD_NAMESPACE } from "./xml-has-its-own-namespace.js";
