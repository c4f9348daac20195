// Lays a report out once, for the terminal and for Markdown alike.

import type {
  GrammarPlace,
  Requirement,
  RequirementChange,
  RuleChange,
  RuleText,
  SpecDiff,
  StaleDeparture,
  UnparsedFragment,
} from "../report.js";

export interface Outline {
  title: string;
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

export function outlineOf(report: SpecDiff, quote: Quote): Outline {
  const { old, specification, relation, rules, unparsed, staleDepartures, requirements } = report;
  const next = report.new.name ?? "The new document";
  const against = old ? (old.name ?? "the old one") : `the grammar of ${specification ?? "pegcard"}`;
  const sections = [
    { heading: "Rules", items: rules.map((rule) => ruleItem(rule, quote)) },
    { heading: "Departures that are no longer there", items: staleDepartures.map((one) => staleItem(one, quote)) },
    { heading: "ABNF that does not parse", items: unparsed.map((fragment) => fragmentItem(fragment, quote)) },
    { heading: "Requirements", items: requirements.map((change) => requirementItem(change, quote)) },
  ];
  return {
    title: `${next} against ${against}${relation === "update" ? ", as an update" : ""}`,
    summary: summaryOf(report),
    sections: sections.filter(({ items }) => items.length > 0),
  };
}

function summaryOf({ rules, staleDepartures, requirements, differs, new: next }: SpecDiff): string {
  const tally = (label: string, changes: { change: string }[]) => {
    const kinds = [...new Set(changes.map(({ change }) => change))].sort();
    const counts = kinds.map((kind) => `${changes.filter(({ change }) => change === kind).length} ${kind}`);
    return counts.length > 0 ? [`${label}: ${counts.join(", ")}.`] : [];
  };
  return [
    ...(differs ? [] : ["No differences."]),
    ...(next.ruleCount === 0 ? ["The document has no ABNF."] : []),
    ...tally("Rules", rules),
    ...(staleDepartures.length > 0 ? [`Departures to drop: ${staleDepartures.length}.`] : []),
    ...tally("Requirements", requirements),
  ].join(" ");
}

function ruleItem(rule: RuleChange, quote: Quote): Item {
  const { change, witness, edit, departure, replacedAt, properties, parameters } = rule;
  const facts: [string, string | undefined][] = [
    ["Where", whereOf(rule.old, rule.new)],
    [
      "Witness",
      witness ? `only the ${witness.acceptedBy} form accepts ${showString(witness.text, quote)}` : "none found",
    ],
    [
      "Edit",
      edit
        ? quote(placeOf(edit))
        : change === "removed"
          ? "nothing; the grammar lacks the rule"
          : "a new file in grammar/",
    ],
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

/** Backslashes are common in a witness, so they are doubled only where something else needs an escape. */
function showString(text: string, quote: Quote): string {
  return /\p{Cc}/u.test(text) ? `the JSON string ${quote(JSON.stringify(text))}` : quote(`"${text}"`);
}

function titleOf({ name, scope }: { name: string; scope?: string }, quote: Quote): string {
  return scope === undefined ? quote(name) : `${quote(name)} for ${scope}`;
}

function whereOf(old: RuleText | Requirement | undefined, next: RuleText | Requirement | undefined): string {
  return [old && `old ${positionOf(old)}`, next && `new ${positionOf(next)}`].filter(Boolean).join("; ");
}

function positionOf({ section, line }: { section?: string; line?: number }): string {
  return [section && `§${section}`, line && `line ${line}`].filter(Boolean).join(", ");
}

function placeOf({ file, line }: GrammarPlace): string {
  return `${file}:${line}`;
}

function marked(mark: string, text: string | undefined): string[] {
  return text?.split("\n").map((line) => `${mark} ${line}`) ?? [];
}

function wrapped(sentence: string): string {
  return sentence.replace(/(?=.{97})(.{1,96}) /g, "$1\n");
}
