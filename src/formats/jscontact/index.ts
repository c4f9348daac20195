// JSContact (RFC 9553 and RFC 9982), converted from and to vCard (RFC 9555).

export { jsContactFormat } from "./format.js";
export { parseJSContact } from "./read/parse.js";
export type { Card } from "./types.js";
export { toJSContact } from "./write/to-jscontact.js";
export type { JSContactOptions } from "./write/write-card.js";
