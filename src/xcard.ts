// `pegcard/xcard`: vCard as XML (RFC 6351).

export { parseXCard, stringifyXCard } from "./formats/xcard/index.js";
