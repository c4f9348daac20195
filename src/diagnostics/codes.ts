import { convertingCodes } from "./codes/converting.js";
import type { CodeEntry } from "./codes/entry.js";
import { formatCodes } from "./codes/formats.js";
import { jsContactCodes } from "./codes/jscontact.js";
import { mergingCodes } from "./codes/merging.js";
import { readerCodes } from "./reader-codes.js";

/** Every code, with its severity and the sections that it cites. */
const catalogue = {
  ...readerCodes,
  ...convertingCodes,
  ...mergingCodes,
  ...formatCodes,
  ...jsContactCodes,
};

/** What a diagnostic is about. Codes are stable; `pegcard explain` describes each. */
export type Code = keyof typeof catalogue;

export const codes: Readonly<Record<Code, CodeEntry>> = catalogue;
