// `pegcard/jcard`: vCard as JSON (RFC 7095).

export { parseJCard } from "./parse.js";
export { stringifyJCard, toJCard, type JCard, type JCardProperty, type JCardValue } from "./write.js";
