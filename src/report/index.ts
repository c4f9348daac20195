// Diagnostics as people read them: frames (a message with its source line) and explanations.

export { authorityOf } from "./authority.js";
export { ExcerptFinder } from "./excerpts.js";
export { explainCode, sectionsOf } from "./explain-code.js";
export { explainedCodes, explanations, type ExplainedCode } from "./explanations.js";
export { formatDiagnostic, type FormatOptions } from "./format-diagnostic.js";
export { labelOf } from "./label.js";
export type { SourceExcerpt } from "./render-source.js";
export { renderFrame, unpainted, type Paint, type Remark, type Role } from "./render.js";
