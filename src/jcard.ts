// `pegcard/jcard`: vCard as JSON (RFC 7095).

export { parseJCard } from "./formats/jcard/index.js";
export { stringifyJCard, toJCard, type JCard, type JCardProperty, type JCardValue } from "./formats/jcard/index.js";
