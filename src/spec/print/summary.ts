// The sentences about a report as a whole. They never let "not compared" pass for "the same".

import type { DocumentSummary, SpecDiff } from "../report.js";

const MOST_NAMES = 12;

export function titleOfReport({ old, new: next, specification, relation }: SpecDiff): string {
  const against = old ? (old.name ?? "the old one") : `the grammar of ${specification ?? "pegcard"}`;
  const asUpdate = relation === "update" && (old ?? specification) ? ", as an update" : "";
  return `${next.name ?? "The new document"} against ${against}${asUpdate}`;
}

/** Why no rule was compared with another, or nothing if some were. */
export function leadOf({ old, new: next, specification, uncompared, constraints }: SpecDiff): string {
  const lead = (reason: string) => `Nothing compared${old || constraints.length > 0 ? " in ABNF" : ""}: ${reason}.`;
  if (old?.ruleCount === 0)
    return lead(next.ruleCount === 0 ? "neither document has any" : "the old document has none");
  if (next.ruleCount === 0) return lead(old ? "the new document has none" : "the document has no ABNF");
  if (old) return "";
  if (!specification)
    return lead(
      "the document is no specification that pegcard transcribes, and builds on none. Its rules are listed as added",
    );
  return uncompared.length === next.ruleCount
    ? lead(`none of its rules is in the grammar of ${specification} as ABNF`)
    : "";
}

export function notesOf({ old, new: next, uncompared }: SpecDiff): string[] {
  const warningsOf = (side: string, { warnings = [] }: DocumentSummary) =>
    warnings.map((warning) => `Warning${old ? ` about the ${side} document` : ""}: ${warning}`);
  const names = [...uncompared.slice(0, MOST_NAMES), ...(uncompared.length > MOST_NAMES ? ["…"] : [])].join(", ");
  return [
    old
      ? `Read ${rules(old.ruleCount)} in the old document and ${next.ruleCount} in the new.`
      : `Read ${rules(next.ruleCount)}.`,
    ...(uncompared.length > 0 && uncompared.length < next.ruleCount
      ? [`Not compared, since vCard does not use them: ${rules(uncompared.length)} (${names}).`]
      : []),
    ...(old ? warningsOf("old", old) : []),
    ...warningsOf("new", next),
  ];
}

export function summaryOf(report: SpecDiff): string {
  const { rules, constraints, staleDepartures, undefinedNames, requirements } = report;
  return [
    ...(report.differs ? [] : [verdictOf(report)]),
    ...tally("Rules", rules),
    ...tally(
      "Comments",
      constraints.filter(({ kind }) => kind === "comment"),
    ),
    ...tally(
      "Cardinalities",
      constraints.filter(({ kind }) => kind === "cardinality"),
    ),
    ...(staleDepartures.length > 0 ? [`Departures to drop: ${staleDepartures.length}.`] : []),
    ...tally("Requirements", requirements),
    ...(undefinedNames.length > 0 ? [`Undefined names: ${undefinedNames.length}.`] : []),
  ]
    .join(" ")
    .trim();
}

function verdictOf(report: SpecDiff): string {
  const { old, new: next, uncompared } = report;
  if (leadOf(report)) return old ? "No MUST or SHOULD sentence differs." : "";
  const isWhole = uncompared.length === 0 && !old?.warnings && !next.warnings;
  return isWhole ? "No differences." : "No differences in what was compared.";
}

function tally(label: string, changes: { change: string }[]): string[] {
  const kinds = [...new Set(changes.map(({ change }) => change))].sort();
  const counts = kinds.map((kind) => `${changes.filter(({ change }) => change === kind).length} ${kind}`);
  return counts.length > 0 ? [`${label}: ${counts.join(", ")}.`] : [];
}

function rules(count: number): string {
  return `${count} ${count === 1 ? "rule" : "rules"}`;
}
