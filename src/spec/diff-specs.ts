import { compareDocuments } from "./compare/compare-documents.js";
import { compareWithGrammar } from "./compare/compare-with-grammar.js";
import { damageOf } from "./compare/damage.js";
import type { Progress } from "./compare/describe-change.js";
import type { SpecInput } from "./document/decode.js";
import { readDocument, type SpecDocument } from "./document/read-document.js";
import type { DocumentSummary, SpecDiff } from "./report.js";

/**
 * Says what a document changes: `diffSpecs(old, next)` against another document, and `diffSpecs(next)`
 * against pegcard's grammar.
 */
export function diffSpecs(first: SpecInput, second?: SpecInput): SpecDiff {
  return second === undefined ? diffWithProgress(undefined, first) : diffWithProgress(first, second);
}

export function diffWithProgress(oldInput: SpecInput | undefined, newInput: SpecInput, progress?: Progress): SpecDiff {
  const old = oldInput === undefined ? undefined : readDocument(oldInput);
  const next = readDocument(newInput);
  const findings = old ? compareDocuments(old, next, progress) : compareWithGrammar(next, progress);
  const { rules, constraints, staleDepartures, requirements } = findings;
  const differs = [rules, constraints, staleDepartures, requirements].some((list) => list.length > 0);
  const report: SpecDiff = { old: old && summaryOf(old), new: summaryOf(next), differs, ...findings };
  // Programs get exactly what the command prints, without keys that hold undefined.
  return JSON.parse(JSON.stringify(report)) as SpecDiff;
}

function summaryOf(document: SpecDocument): DocumentSummary {
  const warnings = [damageOf(document) ?? [], document.warnings].flat();
  return {
    name: document.header.name,
    ruleCount: document.rules.size,
    warnings: warnings.length > 0 ? warnings : undefined,
  };
}
