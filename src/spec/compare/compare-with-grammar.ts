import type { CatalogueEntry, Specification } from "../../../generated/catalogue-types.js";
import { keyOf, reachedFrom, referencesOf } from "../abnf/expression.js";
import { allDefinitions, definitionOf, entryWithId, indexOf, restatable } from "../catalogue.js";
import { withIncrements, type Form, type AbnfRule } from "../document/collect-rules.js";
import { isBare, type SpecDocument } from "../document/read-document.js";
import type { StaleDeparture, UnparsedFragment } from "../report.js";
import { cardinalitiesAgainstChecker } from "./compare-cardinalities.js";
import { commentsAgainstGrammar } from "./compare-comments.js";
import type { Findings } from "./compare-documents.js";
import { describeChanges, neighbourOf, placeOf, sideOf, type Difference, type Progress } from "./describe-change.js";
import { identify, identifyExcerpt, type Identity } from "./identify.js";
import { LinkedRules } from "./link-rules.js";
import { Reach } from "./reach.js";
import { sameForms } from "./same-forms.js";
import { formsOf, transcriptionOf, transcriptionsOf, type Transcription } from "./transcriptions.js";

export function compareWithGrammar(document: SpecDocument, progress?: Progress): Findings {
  const identity = identify(document) ?? identifyExcerpt(document);
  return identity ? compareRelated(document, identity, progress) : listUnrelated(document, progress);
}

/** The grammar has none of the rules of another protocol, whatever names they share. */
function listUnrelated({ rules, faults, cites }: SpecDocument, progress?: Progress): Findings {
  const linked = new LinkedRules(rules, undefined, cites);
  const differences = [...rules.values()].map((rule) => differenceOf(rule, undefined, linked));
  return {
    relation: "update",
    rules: describeChanges(differences, undefined, progress),
    constraints: [],
    undefinedNames: linked.undefinedNames(rules),
    uncompared: [],
    unparsed: faults.map((fault) => ({ side: "new", ...fault })),
    staleDepartures: [],
    requirements: [],
  };
}

function compareRelated(document: SpecDocument, identity: Identity, progress?: Progress): Findings {
  const { specification, relation } = identity;
  const known = indexOf(restatable(specification));
  const inForce = (key: string) => known.get(key)?.find(({ replacedBy, abnf }) => !replacedBy && abnf);
  const transcribed = transcriptionsOf(relation === "revision" && specification.inAbnf ? specification : undefined);
  const rules = withIncrements(document.rules, (key) => {
    // Once an update is transcribed, its `=/` adds to the rule that it has replaced.
    const id = transcribed.get(key)?.entry.id;
    return formsOf(id ? known.get(key)?.find(({ replacedBy }) => replacedBy === id) : inForce(key))[0];
  });
  const linked = new LinkedRules(rules, specification, document.cites);
  const counted = countedKeys(linked, specification);
  const compared = new Map([...document.rules].filter(([key]) => counted.includes(key)));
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
    rules: describeChanges(differences, reach, progress),
    constraints: [
      ...[...compared].flatMap(([key, rule]) => {
        const own = transcribed.get(key)?.entry;
        return commentsAgainstGrammar(rule, own ?? inForce(key), own !== undefined && !isBare(document));
      }),
      ...cardinalitiesAgainstChecker(document, identity),
    ],
    undefinedNames: linked.undefinedNames(relation === "revision" ? compared : document.rules),
    uncompared: [...rules].flatMap(([key, { name }]) => (counted.includes(key) ? [] : name)),
    unparsed: document.faults.map((fault) => ({ side: "new", ...fault, excuse: excuseFor(keyOf(fault)) })),
    staleDepartures,
    requirements: [],
  };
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
