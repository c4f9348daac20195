// Writes vCard text.

export { copyAsRead } from "./copy-as-read.js";
export { CRLF, fold, withCrlf } from "./fold.js";
export { extentOf, finderOfLinesAsRead } from "./lines-as-read.js";
export { Refusal } from "./refusal.js";
export { withCharsetsRespelled } from "./stale-charsets.js";
export { stringify, type StringifyOptions } from "./stringify.js";
export { chooseValueType } from "./value-type.js";
export { asDataUri, refusalOf, writeProperty } from "./write-card.js";
export { writeParam } from "./write-head.js";
export { writeLegacyLine } from "./write-legacy-line.js";
export { writeFloat } from "./write-numbers.js";
export { writeValue } from "./write-value.js";
