// Reads ABNF out of documents, and compares grammars.

export { diffSpecs, diffWithProgress } from "./diff-specs.js";
export { whyNoDocument, type SpecInput } from "./document/decode.js";
export { explainRule, type RuleExplanation, type RuleTree } from "./explain-rule.js";
export { explain, suggest } from "./print/explain.js";
export { reportPrinters, type ReportFormat } from "./print/print-report.js";
export type {
  ConstraintChange,
  DocumentSummary,
  GrammarPlace,
  Requirement,
  RequirementChange,
  RuleChange,
  RuleText,
  SpecDiff,
  StaleDeparture,
  UndefinedName,
  UnparsedFragment,
  Witness,
} from "./report.js";
