import type { CodeEntry } from "./codes/entry.js";
import { lineCodes } from "./codes/lines.js";
import { ruleCodes } from "./codes/rules.js";
import { structureCodes } from "./codes/structure.js";
import { valueCodes } from "./codes/values.js";

/** The codes of vCard text. Apart from the others, so that a bundle of the reader need not carry those. */
export const readerCodes = { ...structureCodes, ...lineCodes, ...valueCodes, ...ruleCodes };

export type CodeTable = Readonly<Partial<Record<string, CodeEntry>>>;

export function entryOf(code: string, table: CodeTable = readerCodes): CodeEntry {
  const entry = table[code];
  if (!entry) throw new RangeError(code);
  return entry;
}
