import { convertingCodes } from "./codes/converting.js";
import type { CodeEntry } from "./codes/entry.js";
import { formatCodes } from "./codes/formats.js";
import { lineCodes } from "./codes/lines.js";
import { mergingCodes } from "./codes/merging.js";
import { ruleCodes } from "./codes/rules.js";
import { structureCodes } from "./codes/structure.js";
import { valueCodes } from "./codes/values.js";

/** Every code, with its severity and the sections that it cites. */
const catalogue = {
  ...structureCodes,
  ...lineCodes,
  ...valueCodes,
  ...ruleCodes,
  ...convertingCodes,
  ...mergingCodes,
  ...formatCodes,
};

/** What a diagnostic is about. Codes are stable; `pegcard explain` describes each. */
export type Code = keyof typeof catalogue;

export const codes: Readonly<Record<Code, CodeEntry>> = catalogue;
