// What each code means, with examples. Apart from the codes, so that a bundle of the library need not carry it.

import { codes, type Code, type CodeEntry } from "../diagnostics/index.js";
import { convertingExplanations } from "./explanations/converting.js";
import type { Explanation } from "./explanations/explanation.js";
import { formatExplanations } from "./explanations/formats.js";
import { jsContactExplanations } from "./explanations/jscontact.js";
import { lineExplanations } from "./explanations/lines.js";
import { mergingExplanations } from "./explanations/merging.js";
import { ruleExplanations } from "./explanations/rules.js";
import { structureExplanations } from "./explanations/structure.js";
import { valueExplanations } from "./explanations/values.js";

export type ExplainedCode = CodeEntry & Explanation;

export const explanations: Readonly<Record<Code, Explanation>> = {
  ...structureExplanations,
  ...lineExplanations,
  ...valueExplanations,
  ...ruleExplanations,
  ...convertingExplanations,
  ...mergingExplanations,
  ...formatExplanations,
  ...jsContactExplanations,
};

export function explainedCodes(): [Code, ExplainedCode][] {
  return (Object.keys(codes) as Code[]).map((code) => [code, { ...codes[code], ...explanations[code] }]);
}
