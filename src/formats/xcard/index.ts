// xCard (RFC 6351).

export { xCardFormat } from "./format.js";
export { parseXCard } from "./reader.js";
export { stringifyXCard } from "./write.js";
