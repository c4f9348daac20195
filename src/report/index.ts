// Diagnostics as people read them: frames (a message with its source line) and explanations.

export { explainedCodes, explanations, type ExplainedCode } from "./explanations.js";
export { EXCERPT_REACH, type SourceExcerpt } from "./render-source.js";
export { authorityOf, renderFrame, unpainted, type Paint, type Remark, type Role } from "./render.js";
