import type { Specification } from "../../../generated/catalogue-types.js";
import { keyOf } from "../abnf/expression.js";
import { allDefinitions, ofSameVersion, indexOf, restatable } from "../catalogue.js";
import { withIncrements } from "../document/collect-rules.js";
import type { SpecDocument } from "../document/read-document.js";
import type { SpecDiff, UnparsedFragment } from "../report.js";
import { compareCardinalities } from "./compare-cardinalities.js";
import { compareComments } from "./compare-comments.js";
import { compareRequirements } from "./compare-requirements.js";
import { describeChanges, neighbourOf, sideOf, type Progress } from "./describe-change.js";
import { identify, identifyExcerpt, type Identity } from "./identify.js";
import { LinkedRules } from "./link-rules.js";
import { Reach } from "./reach.js";
import { coreRulesRedefinedIn, sameForms } from "./same-forms.js";

export type Findings = Omit<SpecDiff, "old" | "new" | "differs">;

export function compareDocuments(old: SpecDocument, next: SpecDocument, progress?: Progress): Findings {
  const oldIdentity = identify(old);
  const newIdentity = identify(next) ?? (oldIdentity && identifyExcerpt(next));
  const isUpdate = updates(next, newIdentity, old, oldIdentity);
  const newRules = withIncrements(next.rules, (key) => {
    const base = old.rules.get(key)?.forms.at(-1);
    // In two versions of one extension, the new `=/` takes the place of the old.
    return base?.isIncrement && !isUpdate ? undefined : base;
  });
  const before = new LinkedRules(old.rules, oldIdentity?.specification, old.cites);
  const after = isUpdate
    ? new LinkedRules(
        new Map([...old.rules, ...newRules]),
        newIdentity?.specification,
        new Set([...old.cites, ...next.cites]),
      )
    : new LinkedRules(newRules, newIdentity?.specification, next.cites);
  // The grammar is only brought in where it would have to follow the new document.
  const reach = newIdentity && new Reach([...before.definitions(), ...after.definitions(), ...allDefinitions()]);
  const own = indexOf([revisedBy(newIdentity) ?? []].flat());
  const related = newIdentity ? [newIdentity, oldIdentity ?? newIdentity] : [];
  const ours = indexOf(related.flatMap(({ specification }) => restatable(specification)));

  const redefined = coreRulesRedefinedIn(old, next);
  const changed = [...new Map([...newRules, ...old.rules, ...newRules])].filter(
    ([key]) => !sameForms(old.rules.get(key)?.forms ?? [], after.rules.get(key)?.forms ?? [], redefined),
  );
  const differences = changed.map(([key, rule]) => {
    const [oldRule, newRule] = [old.rules.get(key), newRules.get(key)];
    // Where a definition came or went, the rule as a whole is compared.
    const arePaired = oldRule?.forms.length === newRule?.forms.length;
    const sides = {
      old: sideOf(before, oldRule, arePaired ? newRule?.forms : []),
      next: sideOf(after, newRule, arePaired ? oldRule?.forms : []),
    };
    const neighbour = newRule && neighbourOf(newRule, newRules, own);
    return { rule, ...sides, entry: ours.get(key)?.[0], neighbour };
  });

  const changedKeys = new Set(changed.map(([key]) => key));
  const unparsedIn = (side: "old" | "new", { faults }: SpecDocument) =>
    faults.map((fault): UnparsedFragment => {
      return { side, ...fault, excuse: changedKeys.has(keyOf(fault)) ? undefined : "same in both documents" };
    });
  const cited = [oldIdentity, newIdentity].map((one) => revisedBy(one)?.name ?? "");
  return {
    relation: isUpdate ? "update" : "revision",
    specification: newIdentity?.specification.name,
    rules: describeChanges(differences, reach, progress),
    constraints: [
      ...compareComments(old.rules, next.rules, { isUpdate, ours }),
      ...compareCardinalities(old, next, isUpdate),
    ].map((change) => (newIdentity ? change : { ...change, edit: [] })),
    undefinedNames: after.undefinedNames(next.rules),
    uncompared: [],
    // A fragment that fails to parse in both documents is listed only for the new one.
    unparsed: [...unparsedIn("old", old).filter(({ excuse }) => !excuse), ...unparsedIn("new", next)],
    staleDepartures: [],
    requirements: compareRequirements(old, next, { isUpdate, cited }),
  };
}

function revisedBy(identity: Identity | undefined): Specification | undefined {
  return identity?.relation === "revision" ? identity.specification : undefined;
}

/** Some extensions, such as RFC 6474, do not say in their header what they build on. */
function updates(
  next: SpecDocument,
  identity: Identity | undefined,
  old: SpecDocument,
  oldIdentity?: Identity,
): boolean {
  const specification = revisedBy(oldIdentity);
  const oldNames = [old.header.name, specification?.name];
  if (next.header.obsoletes.some((name) => oldNames.includes(name))) return false;
  if (next.header.updates.some((name) => oldNames.includes(name))) return true;
  if (!specification || !identity) return false;
  const restatesLittle = [...old.rules.keys()].filter((key) => next.rules.has(key)).length < old.rules.size / 2;
  const isAnother = identity.relation === "update" || identity.specification !== specification;
  return restatesLittle && isAnother && ofSameVersion(specification).includes(identity.specification);
}
