// Lays a report out once, for the terminal and for Markdown alike.

import type {
  ConstraintChange,
  RequirementChange,
  RuleChange,
  SpecDiff,
  StaleDeparture,
  UndefinedName,
  UnparsedFragment,
} from "../report.js";
import { leadOf, notesOf, summaryOf, titleOfReport } from "./summary.js";

export interface Outline {
  /** Empty unless nothing was compared. */
  lead: string;
  title: string;
  /** What was read, and what was not. */
  notes: string[];
  summary: string;
  sections: { heading: string; items: Item[] }[];
}

export interface Item {
  title: string;
  /** Each line starts with "- ", "+ " or two spaces. */
  diff: string[];
  facts: [label: string, text: string][];
}

/** Sets off a name, a path or a string. */
export type Quote = (text: string) => string;

interface Position {
  section?: string;
  line?: number;
}

const WHY_NO_WITNESS = {
  "same language": "both forms accept the same language",
  prose: "it hangs on prose, or on a rule that is defined elsewhere",
  "no parse": "the rule, or one that it uses, does not parse",
  "gave up": "the search gave up",
};

export function outlineOf(report: SpecDiff, quote: Quote): Outline {
  const { specification, rules, constraints, undefinedNames, unparsed, staleDepartures, requirements } = report;
  const sections = [
    { heading: "Rules", items: rules.map((rule) => ruleItem(rule, specification !== undefined, quote)) },
    { heading: "Comments and cardinalities", items: constraints.map((change) => constraintItem(change, quote)) },
    { heading: "Departures that are no longer there", items: staleDepartures.map((one) => staleItem(one, quote)) },
    { heading: "ABNF that does not parse", items: unparsed.map((fragment) => fragmentItem(fragment, quote)) },
    { heading: "Names that nothing defines", items: undefinedNames.map((name) => undefinedItem(name, quote)) },
    { heading: "Requirements", items: requirements.map((change) => requirementItem(change, quote)) },
  ];
  return {
    lead: leadOf(report),
    title: titleOfReport(report),
    notes: notesOf(report),
    summary: summaryOf(report),
    sections: sections.filter(({ items }) => items.length > 0),
  };
}

function ruleItem(rule: RuleChange, concernsGrammar: boolean, quote: Quote): Item {
  const { change, witness, noWitness = "gave up", edit, departure, replacedAt, properties, parameters } = rule;
  const withoutPlace = change === "removed" ? "nothing; the grammar lacks the rule" : "a new file in grammar/";
  const facts: [string, string | undefined][] = [
    ["Where", whereOf(rule.old, rule.new)],
    [
      "Witness",
      witness
        ? `only the ${witness.acceptedBy} form accepts ${showString(witness.text, quote)}`
        : `none; ${WHY_NO_WITNESS[noWitness]}`,
    ],
    ["Edit", edit ? quote(placeOf(edit)) : concernsGrammar ? withoutPlace : undefined],
    ["Replaced at", replacedAt && quote(placeOf(replacedAt))],
    ["Departure", departure?.reasons.join("; ")],
    ["Departs from", departure?.published && quote(departure.published.replace(/\s+/g, " "))],
    ["Properties", properties.join(", ")],
    ["Parameters", parameters.join(", ")],
  ];
  return {
    title: `${titleOf(rule, quote)} ${change}`,
    diff: [...marked("-", rule.old?.abnf), ...marked("+", rule.new?.abnf)],
    facts: facts.flatMap(([label, text]) => (text ? [[label, text]] : [])),
  };
}

function constraintItem(constraint: ConstraintChange, quote: Quote): Item {
  const { kind, change, old, new: next, edit } = constraint;
  const [label, mark] = kind === "comment" ? ["Comment", ";"] : ["Cardinality", "Cardinality:"];
  const lines = (side?: { text: string }) => side && wrapped(side.text).replace(/^/gm, `${mark} `);
  const facts: Item["facts"] = [
    ["Where", whereOf(old, next)],
    ["Edit", edit.map((place) => quote(placeOf(place))).join(", ")],
  ];
  return {
    title: `${label} of ${titleOf(constraint, quote)} ${change}`,
    diff: [...marked("-", lines(old)), ...marked("+", lines(next))],
    facts: facts.filter(([, text]) => text !== ""),
  };
}

function undefinedItem({ name, usedBy, ...position }: UndefinedName, quote: Quote): Item {
  return {
    title: `${quote(name)} is not defined`,
    diff: [],
    facts: [["Used by", `${usedBy.map(quote).join(", ")} (${positionOf(position)})`]],
  };
}

function staleItem(departure: StaleDeparture, quote: Quote): Item {
  return {
    title: `${titleOf(departure, quote)} reads as the grammar has it`,
    diff: [],
    facts: [
      ["Departure", departure.reasons.join("; ")],
      ["Edit", quote(placeOf(departure.edit))],
    ],
  };
}

function fragmentItem(fragment: UnparsedFragment, quote: Quote): Item {
  const facts: Item["facts"] = [
    ["Where", `${fragment.side} ${positionOf(fragment)}`],
    ["Fault", quote(fragment.message)],
  ];
  if (fragment.excuse) facts.push(["No difference", fragment.excuse]);
  return { title: titleOf(fragment, quote), diff: marked(" ", fragment.text), facts };
}

function requirementItem({ change, old, new: next, codes }: RequirementChange, quote: Quote): Item {
  return {
    title: `Sentence ${change}: ${whereOf(old, next)}`,
    diff: [...marked("-", old && wrapped(old.text)), ...marked("+", next && wrapped(next.text))],
    facts: codes.length > 0 ? [["Codes", codes.map(quote).join(", ")]] : [],
  };
}

/** A string that would not read plainly in quotes is written as JSON, with an escape for all that cannot be seen. */
function showString(text: string, quote: Quote): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(text).replace(/(?! )[\p{C}\p{Z}\p{M}]/gu, (unseen) =>
    unseen.split("").map(escape).join(""),
  );
  return json.includes("\\") ? `the JSON string ${quote(json)}` : quote(json);
}

function titleOf({ name, scope }: { name: string; scope?: string }, quote: Quote): string {
  return scope === undefined ? quote(name) : `${quote(name)} for ${scope}`;
}

function whereOf(old: Position | undefined, next: Position | undefined): string {
  const [before, after] = [old, next].map((side) => side && positionOf(side));
  return [before && `old ${before}`, after && `new ${after}`].filter(Boolean).join("; ");
}

function positionOf({ section, line }: Position): string {
  return [section && `§${section}`, line && `line ${line}`].filter(Boolean).join(", ");
}

function placeOf({ file, line }: { file: string; line?: number }): string {
  return line === undefined ? file : `${file}:${line}`;
}

function marked(mark: string, text: string | undefined): string[] {
  return text?.split("\n").map((line) => `${mark} ${line}`) ?? [];
}

function wrapped(sentence: string): string {
  return sentence.replace(/(?=.{97})(.{1,96}) /g, "$1\n");
}
