import type { CatalogueEntry, Specification } from "../../../generated/catalogue-types.js";
import { keyOf, reachedFrom, referencesOf } from "../abnf/expression.js";
import { allDefinitions, definitionOf, entriesOf, entryWithId, indexOf, restatable } from "../catalogue.js";
import { readAbnf, withIncrements, type Form, type AbnfRule } from "../document/collect-rules.js";
import type { SpecDocument } from "../document/read-document.js";
import type { StaleDeparture, UnparsedFragment } from "../report.js";
import type { Findings } from "./compare-documents.js";
import { describeChange, neighbourOf, placeOf, sideOf, type Difference } from "./describe-change.js";
import { identify } from "./identify.js";
import { LinkedRules } from "./link-rules.js";
import { Reach } from "./reach.js";
import { sameForms } from "./same-forms.js";

/** How a rule read in its specification when it was transcribed. No forms means that it was not there. */
interface Transcription {
  entry: CatalogueEntry;
  published: AbnfRule;
}

export function compareWithGrammar(document: SpecDocument): Findings {
  const { specification, relation } = identify(document);
  const known = indexOf(restatable(specification));
  const inForce = (key: string) => known.get(key)?.find(({ replacedBy, abnf }) => !replacedBy && abnf);
  const transcribed = transcriptionsOf(relation === "revision" && specification.inAbnf ? specification : undefined);
  const rules = withIncrements(document.rules, (key) => {
    // Once an update is transcribed, its `=/` adds to the rule that it has replaced.
    const id = transcribed.get(key)?.entry.id;
    return formsOf(id ? known.get(key)?.find(({ replacedBy }) => replacedBy === id) : inForce(key))[0];
  });
  const linked = new LinkedRules(rules, specification);
  const counted = countedKeys(linked, specification);
  const own = indexOf(relation === "revision" ? [specification] : []);

  const differences: Difference[] = [];
  const staleDepartures: StaleDeparture[] = [];
  for (const key of new Set([...counted, ...transcribed.keys()])) {
    const rule = rules.get(key);
    const forms = rule?.forms ?? [];
    const transcription = transcribed.get(key);
    if (!transcription) {
      const isRestated = known.get(key)?.some((entry) => isRestatement(forms, entry));
      const entry = inForce(key) ?? known.get(key)?.[0];
      if (!rule || isRestated) continue;
      const difference = differenceOf(rule, entry && transcriptionOf(entry), linked);
      differences.push({ ...difference, neighbour: neighbourOf(rule, rules, own) });
      continue;
    }
    const { entry, published } = transcription;
    if (entry.departures.length > 0 && rule && key === keyOf(entry) && sameForms(forms, formsOf(entry))) {
      staleDepartures.push({ name: entry.name, scope: entry.scope, reasons: entry.departures, edit: placeOf(entry) });
    } else if (!sameForms(forms, published.forms)) {
      differences.push(differenceOf(rule ?? { ...published, forms: [] }, transcription, linked));
    }
  }

  const reach = new Reach(differences.length > 0 ? [...linked.definitions(), ...allDefinitions()] : []);
  const changed = new Set(differences.map(({ rule }) => keyOf(rule)));
  const excuseFor = (key: string): UnparsedFragment["excuse"] => {
    if (!specification.inAbnf) return "written in another notation";
    if (!counted.includes(key)) return "not used by vCard";
    return changed.has(key) ? undefined : "declared departure";
  };
  return {
    relation,
    specification: specification.name,
    rules: differences.map((difference) => describeChange(difference, reach)),
    unparsed: document.faults.map((fault) => ({ side: "new", ...fault, excuse: excuseFor(keyOf(fault)) })),
    staleDepartures,
    requirements: [],
  };
}

function transcriptionsOf(specification: Specification | undefined): Map<string, Transcription> {
  const transcriptions = new Map<string, Transcription>();
  for (const entry of specification ? entriesOf(specification.name) : []) {
    transcriptions.set(keyOf(entry), transcriptionOf(entry));
    // A misspelt rule is published under another name.
    for (const rule of publishedRulesOf(entry)) {
      const published = { ...rule, scope: entry.scope };
      transcriptions.set(keyOf(published), { entry, published });
    }
  }
  return transcriptions;
}

function transcriptionOf(entry: CatalogueEntry): Transcription {
  const { name, scope, departures } = entry;
  const departedFrom = publishedRulesOf(entry).find((rule) => keyOf(rule) === keyOf({ name }));
  return { entry, published: { name, scope, forms: departures.length ? (departedFrom?.forms ?? []) : formsOf(entry) } };
}

function publishedRulesOf({ published = "", section }: CatalogueEntry): AbnfRule[] {
  return readAbnf(published).map((rule) => ({
    ...rule,
    forms: rule.forms.map((form) => ({ ...form, section, line: undefined })),
  }));
}

/** A document that repeats another's rule may do so as published or as we have it. */
function isRestatement(forms: Form[], entry: CatalogueEntry): boolean {
  return sameForms(forms, formsOf(entry)) || sameForms(forms, transcriptionOf(entry).published.forms);
}

/** Of an imported specification, only the rules that vCard reaches count. */
function countedKeys(linked: LinkedRules, specification: Specification): string[] {
  const keys = specification.inAbnf ? [...linked.rules.keys()] : [];
  if (!specification.imported) return keys;
  const ours = indexOf([specification]);
  const reached = reachedFrom(linked.definitions().filter((definition) => ours.has(keyOf(definition))));
  const wanted = new Set(
    [...reached].flatMap(({ expression }) => referencesOf(expression)).map((name) => keyOf({ name })),
  );
  return keys.filter((key) => ours.has(key) || wanted.has(key));
}

function differenceOf(rule: AbnfRule, transcription: Transcription | undefined, linked: LinkedRules): Difference {
  const next = sideOf(linked, rule, transcription?.published.forms);
  if (!transcription) return { rule, old: undefined, next, entry: undefined };

  const { entry, published } = transcription;
  const ours = definitionOf(entry);
  const asPublished = entry.departures.length > 0 ? sideOf(linked, published, rule.forms) : undefined;
  const old = ours ? { forms: formsOf(entry), definition: ours, readings: [] } : asPublished;
  const alsoOld = [asPublished?.definition, definitionOf(entryWithId(entry.replacedBy))];
  return { rule, old, next, entry, alsoOld: alsoOld.filter((one) => one !== undefined) };
}

function formsOf(entry: CatalogueEntry | undefined): Form[] {
  if (entry?.abnf === undefined) return [];
  return [
    { abnf: entry.abnf, expression: definitionOf(entry)?.expression, isIncrement: false, section: entry.section },
  ];
}
