// Tells from a document's content which of the transcribed specifications it is, or builds on.

import type { Specification } from "../../../generated/catalogue-types.js";
import { keyOf, referencesOf } from "../abnf/expression.js";
import { indexOf, specificationNamed, specifications } from "../catalogue.js";
import type { AbnfRule } from "../document/collect-rules.js";
import type { SpecDocument } from "../document/read-document.js";

export interface Identity {
  specification: Specification;
  relation: "revision" | "update";
}

const comparable = specifications.filter(({ inAbnf }) => inAbnf);
/** Largest first, so that a document that shows no sign of its version is taken for 4.0. */
const ofVCard = comparable.filter(({ imported }) => !imported).sort((a, b) => sizeOf(b) - sizeOf(a));

export function identify({ header, rules }: SpecDocument): Identity {
  const itself = specificationNamed(header.name);
  if (itself) return { specification: itself, relation: "revision" };

  const defined = new Set(rules.keys());
  const borrowed = new Set([...rules.values()].flatMap(referencedKeys).filter((key) => !defined.has(key)));
  const obsoleted = comparable.filter(({ name }) => header.obsoletes.includes(name));
  const updated = comparable.filter(({ name }) => header.updates.includes(name));
  // An extension of vCard that repeats the core rules is not thereby RFC 5234.
  const candidates = ofVCard.some((one) => shared(one, borrowed) > 1) ? ofVCard : comparable;
  // The drafts of RFC 6350 obsolete RFC 2426, so the rules say more than the header does.
  const restated = candidates.filter((one) => shared(one, defined) > sizeOf(one) / 2);
  const revised = closest(obsoleted.length > 0 || updated.length === 0 ? [...restated, ...obsoleted] : [], defined);
  if (revised) return { specification: revised, relation: "revision" };

  const specification = closest(updated.length > 0 ? updated : ofVCard, new Set([...defined, ...borrowed]));
  if (!specification) throw new Error("The catalogue has no specification of vCard");
  return { specification, relation: "update" };
}

function referencedKeys({ forms }: AbnfRule): string[] {
  return forms.flatMap(({ expression }) => (expression ? referencesOf(expression) : [])).map((name) => keyOf({ name }));
}

function sizeOf(specification: Specification): number {
  return indexOf([specification]).size;
}

/** The first of those that share the most names. */
function closest(candidates: Specification[], keys: Set<string>): Specification | undefined {
  return candidates.toSorted((a, b) => shared(b, keys) - shared(a, keys))[0];
}

function shared(specification: Specification, keys: Set<string>): number {
  return [...indexOf([specification]).keys()].filter((key) => keys.has(key)).length;
}
