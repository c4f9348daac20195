// What the programs that import cards need: vendors' spellings lifted to the standard's, and spelled for each program.

export { Book } from "./book.js";
export { checkerFor } from "./check.js";
export { conversionFor, convert, versionFor, type ConvertOptions, type Delivery } from "./convert.js";
export { Drop } from "./drop.js";
export { isVendorSpelling, liftingOf, liftPassesForJSContact } from "./lift/lift.js";
export { meaningsIn, withoutOwnLabel, type Meant } from "./lift/meanings.js";
export { soundOf } from "./lift/phonetics.js";
export { uidFor } from "./spell/uid.js";
export { describesItsGroup, labelOf, NUMBERED_GROUP } from "./vocabulary/labels.js";
export { accountOf } from "./vocabulary/messengers.js";
export { textOf } from "./vocabulary/text.js";
