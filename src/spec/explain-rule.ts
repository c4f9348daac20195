import type { CatalogueEntry, Helper } from "../../generated/catalogue-types.js";
import type { Citation } from "../diagnostics/index.js";
import { keyOf, type Expression } from "./abnf/expression.js";
import { parseRule } from "./abnf/parse-abnf.js";
import { entries, helpers, specificationNamed } from "./catalogue.js";

/** The right-hand side of a rule. A `repeat` without an upper bound has `Infinity` as its `max`. */
export type RuleTree = Expression;

/** A rule of the grammar, as `explainRule` gives it. */
export interface RuleExplanation {
  name: string;
  /** Where it is published. Missing for a rule of pegcard's own. */
  spec?: Citation;
  abnf: string;
  tree: RuleTree;
  /** Why it is not as published, or what a rule of pegcard's own is for. */
  notes: string[];
}

/**
 * Every rule with this name. RFC 2426's `value` for FN is `value-for-FN`, and `rfc2425$date` is the `date` of that file
 * alone.
 */
export function rulesNamed(name: string): (CatalogueEntry | Helper)[] {
  const isMeant = ({ id }: { id: string }) =>
    [id, id.replace(/.*\$/, "")].some((one) => keyOf({ name: one }) === keyOf({ name }));
  return [...entries, ...helpers].filter(isMeant);
}

/**
 * A rule of the grammar by its name, such as a diagnostic's `rule`, or undefined if there is none. Where several have the
 * name, `document` chooses the one that it has or uses: pass the diagnostic's `spec.document`.
 */
export function explainRule(name: string, document = "RFC 6350"): RuleExplanation | undefined {
  const [rule] = rulesNamed(name)
    .filter((one) => one.abnf !== undefined)
    .sort((a, b) => distanceOf(a, document) - distanceOf(b, document));
  const tree = rule?.abnf === undefined ? undefined : parseRule(rule.abnf);
  if (rule?.abnf === undefined || !tree) return undefined;
  const shown = { name: rule.name, abnf: rule.abnf, tree };
  return "document" in rule
    ? { ...shown, spec: { document: rule.document, section: rule.section }, notes: [...rule.departures] }
    : { ...shown, notes: [rule.purpose].filter(Boolean) };
}

/** A rule that replaces one of the document is the one that judges, so it comes first. */
function distanceOf(rule: CatalogueEntry | Helper, document: string): number {
  if ("replacedBy" in rule && rule.replacedBy !== undefined) return 3;
  const own = entries.find(({ file }) => file === rule.file)?.document;
  if (own === document) return 0;
  const [version = ""] = specificationNamed(document)?.parsers ?? [];
  return specificationNamed(own)?.parsers.includes(version) ? 1 : 2;
}
