// `pegcard/xcard`: vCard as XML (RFC 6351).

export { parseXCard } from "./formats/xcard/index.js";
export { stringifyXCard } from "./formats/xcard/index.js";
