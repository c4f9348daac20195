import { keyOf } from "../abnf/expression.js";
import { allDefinitions, ofSameVersion, indexOf, restatable } from "../catalogue.js";
import { withIncrements } from "../document/collect-rules.js";
import type { SpecDocument } from "../document/read-document.js";
import type { SpecDiff, UnparsedFragment } from "../report.js";
import { compareRequirements } from "./compare-requirements.js";
import { describeChange, neighbourOf, sideOf } from "./describe-change.js";
import { identify, type Identity } from "./identify.js";
import { LinkedRules } from "./link-rules.js";
import { Reach } from "./reach.js";
import { sameForms } from "./same-forms.js";

export type Findings = Omit<SpecDiff, "old" | "new" | "differs">;

export function compareDocuments(old: SpecDocument, next: SpecDocument): Findings {
  const [oldIdentity, newIdentity] = [identify(old), identify(next)];
  const isUpdate = updates(next, newIdentity, old, oldIdentity);
  const newRules = withIncrements(next.rules, (key) => old.rules.get(key)?.forms.at(-1));
  const before = new LinkedRules(old.rules, oldIdentity.specification);
  const after = new LinkedRules(isUpdate ? new Map([...old.rules, ...newRules]) : newRules, newIdentity.specification);
  const reach = new Reach([...before.definitions(), ...after.definitions(), ...allDefinitions()]);
  const own = indexOf(newIdentity.relation === "revision" ? [newIdentity.specification] : []);
  const ours = indexOf([newIdentity, oldIdentity].flatMap(({ specification }) => restatable(specification)));

  const changed = [...new Map([...newRules, ...old.rules, ...newRules])].filter(
    ([key]) => !sameForms(old.rules.get(key)?.forms ?? [], after.rules.get(key)?.forms ?? []),
  );
  const rules = changed.map(([key, rule]) => {
    const [oldRule, newRule] = [old.rules.get(key), newRules.get(key)];
    // Where a definition came or went, the rule as a whole is compared.
    const arePaired = oldRule?.forms.length === newRule?.forms.length;
    const sides = {
      old: sideOf(before, oldRule, arePaired ? newRule?.forms : []),
      next: sideOf(after, newRule, arePaired ? oldRule?.forms : []),
    };
    const neighbour = newRule && neighbourOf(newRule, newRules, own);
    return describeChange({ rule, ...sides, entry: ours.get(key)?.[0], neighbour }, reach);
  });

  const changedKeys = new Set(changed.map(([key]) => key));
  const unparsedIn = (side: "old" | "new", { faults }: SpecDocument) =>
    faults.map((fault): UnparsedFragment => {
      return { side, ...fault, excuse: changedKeys.has(keyOf(fault)) ? undefined : "same in both documents" };
    });
  const cited = [oldIdentity, newIdentity].map((one) => (one.relation === "revision" ? one.specification.name : ""));
  return {
    relation: isUpdate ? "update" : "revision",
    specification: newIdentity.specification.name,
    rules,
    // A fragment that fails to parse in both documents is listed only for the new one.
    unparsed: [...unparsedIn("old", old).filter(({ excuse }) => !excuse), ...unparsedIn("new", next)],
    staleDepartures: [],
    requirements: compareRequirements(old.requirements, next.requirements, { isUpdate, cited }),
  };
}

/** Some extensions, such as RFC 6474, do not say in their header what they build on. */
function updates(next: SpecDocument, identity: Identity, old: SpecDocument, oldIdentity: Identity): boolean {
  const { specification, relation } = oldIdentity;
  const oldNames = [old.header.name, relation === "revision" ? specification.name : undefined];
  if (next.header.obsoletes.some((name) => oldNames.includes(name))) return false;
  if (next.header.updates.some((name) => oldNames.includes(name))) return true;
  if (relation === "update") return false;
  const restatesLittle = [...old.rules.keys()].filter((key) => next.rules.has(key)).length < old.rules.size / 2;
  const isAnother = identity.relation === "update" || identity.specification !== specification;
  return restatesLittle && isAnother && ofSameVersion(specification).includes(identity.specification);
}
