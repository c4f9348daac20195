// Reads ABNF out of documents, and compares grammars.

export { diffSpecs, type SpecInput } from "./diff-specs.js";
export { explainRule, type RuleExplanation, type RuleTree } from "./explain-rule.js";
export { explain, suggest } from "./print/explain.js";
export { reportPrinters, type ReportFormat } from "./print/print-report.js";
export type {
  DocumentSummary,
  GrammarPlace,
  Requirement,
  RequirementChange,
  RuleChange,
  RuleText,
  SpecDiff,
  StaleDeparture,
  UnparsedFragment,
  Witness,
} from "./report.js";
