// The registry of the formats besides vCard text.

export type { DocumentWriter, Format, WriterOptions } from "./format.js";
export { formatNamed, formatNames, formatOf, type FormatName } from "./registry.js";
