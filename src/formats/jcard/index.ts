// jCard (RFC 7095), and the JSON that JSContact shares with it.

export { fitToJson } from "./fit.js";
export { jCardFormat } from "./format.js";
export { depthOf } from "./json-cutter.js";
export { oneOrAnArray } from "./json-document.js";
export { parseJson, readerOf, type JsonFormat, type JsonSource } from "./json-reader.js";
export { kindOf, type Json } from "./json.js";
export { notation } from "./notation.js";
export { parseJCard } from "./parse.js";
export { draftProperties } from "./read-property.js";
export { oneOrAll, stringifyJCard, toJCard, type JCard, type JCardProperty, type JCardValue } from "./write.js";
