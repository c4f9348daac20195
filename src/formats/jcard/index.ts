// jCard (RFC 7095).

export { jCardFormat } from "./format.js";
export { parseJCard } from "./parse.js";
export { stringifyJCard, toJCard, type JCard, type JCardProperty, type JCardValue } from "./write.js";
