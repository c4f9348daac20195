// `pegcard/spec`: the rules of the grammar, and what a specification changes.

export {
  diffSpecs,
  type ConstraintChange,
  type DocumentSummary,
  type GrammarPlace,
  type Requirement,
  type RequirementChange,
  type RuleChange,
  type RuleText,
  type SpecDiff,
  type SpecInput,
  type StaleDeparture,
  type UndefinedName,
  type UnparsedFragment,
  type Witness,
} from "./spec/index.js";
export { explainRule, type RuleExplanation, type RuleTree } from "./spec/index.js";
