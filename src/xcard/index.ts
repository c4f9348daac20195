// `pegcard/xcard`: vCard as XML (RFC 6351).

export { parseXCard } from "./reader.js";
export { stringifyXCard } from "./write.js";
