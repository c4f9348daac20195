import { compareDocuments } from "./compare/compare-documents.js";
import { compareWithGrammar } from "./compare/compare-with-grammar.js";
import { readDocument, type SpecDocument } from "./document/read-document.js";
import type { DocumentSummary, SpecDiff } from "./report.js";

/** The text of an RFC or a draft: plain text, Markdown, RFC XML or ABNF. Bytes are read as UTF-8. */
export type SpecInput = string | Uint8Array;

/**
 * Says what a document changes: `diffSpecs(old, next)` against another document, and `diffSpecs(next)`
 * against pegcard's grammar.
 */
export function diffSpecs(first: SpecInput, second?: SpecInput): SpecDiff {
  const old = second === undefined ? undefined : read(first);
  const next = read(second ?? first);
  const findings = old ? compareDocuments(old, next) : compareWithGrammar(next);
  const differs = [findings.rules, findings.staleDepartures, findings.requirements].some((list) => list.length > 0);
  const report: SpecDiff = { old: old && summaryOf(old), new: summaryOf(next), differs, ...findings };
  // Programs get exactly what the command prints, without keys that hold undefined.
  return JSON.parse(JSON.stringify(report)) as SpecDiff;
}

function read(input: SpecInput): SpecDocument {
  return readDocument(typeof input === "string" ? input : new TextDecoder().decode(input));
}

function summaryOf({ header, rules }: SpecDocument): DocumentSummary {
  return { name: header.name, ruleCount: rules.size };
}
