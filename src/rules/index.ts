// The MUSTs and SHOULDs of the specifications' prose, for a card from any format.

export { checkCard } from "./check-card.js";
export { ownTypes } from "./keywords.js";
export { languageOf, repeatsIn, type Place } from "./rule.js";
export { VCARD_NAMESPACE } from "./xml-has-its-own-namespace.js";
