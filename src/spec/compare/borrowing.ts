// What a document may take from our grammar: the core rules for any, and vCard's rules for one that builds on vCard.

import type { CatalogueEntry, Specification } from "../../../generated/catalogue-types.js";
import { keyOf, LAST_CODE_POINT, type Definition } from "../abnf/expression.js";
import {
  ABNF_CORE,
  definitionOf,
  entriesOf,
  entryWithId,
  ofSameVersion,
  indexOf,
  restatable,
  specificationNamed,
} from "../catalogue.js";
import { rfcsNamedIn } from "../document/read-document.js";

/** The words with which a prose value points to a rule. */
const POINTER =
  /\bRFC[\s.-]?\d+|\b(section|appendix)\s+[\dA-Z][\d.]*|(?<![\w-])(see|as|defined|specified|in|by|from|of|the|rule)(?![\w-])/gi;

/** RFC 3629 counts octets. A witness is a string, so here each sequence is the character that it encodes. */
export const DECODED = new Map(
  Object.entries({ "utf8-2": [0x80, 0x7ff], "utf8-3": [0x800, 0xffff], "utf8-4": [0x10000, LAST_CODE_POINT] }).map(
    ([name, [low = 0, high = 0]]): [string, Definition] => [
      name,
      { name, expression: { kind: "range", low, high }, resolve: () => undefined },
    ],
  ),
);

/** The rules of ours that a document may use without defining them, by `keyOf`. */
export function lentTo(specification: Specification | undefined, cites: Set<string>): Map<string, CatalogueEntry[]> {
  const core = specificationNamed(ABNF_CORE) ?? [];
  if (!specification || specification.imported) return indexOf([specification ?? [], core].flat());
  // Of RFC 3986, vCard takes `URI`. Its `port` is only meant in a document that cites it.
  const own = restatable(specification).flatMap(({ name }) => entriesOf(name));
  const used = new Set(own.flatMap(({ id, uses }) => [id, ...Object.values(uses)]));
  const isLent = ({ id, document }: CatalogueEntry) => used.has(id) || cites.has(document);
  const lent = [...indexOf(ofSameVersion(specification))].map(([key, all]) => [key, all.filter(isLent)] as const);
  return new Map(lent.filter(([, entries]) => entries.length > 0));
}

/**
 * The rule that a prose value only points to, as in `<host, see [RFC3986], Section 3.2.2>`, if that RFC is transcribed.
 * Prose that says anything more may narrow the rule, and stays prose.
 */
export function citedBy(prose: string, ownName: string): Definition | undefined {
  const [document, another] = rfcsNamedIn(prose);
  if (document === undefined || another !== undefined || !specificationNamed(document)?.inAbnf) return undefined;
  const [name = ownName, more] = prose.replace(POINTER, " ").match(/[\w-]+/g) ?? [];
  const entry = entriesOf(document).find((one) => keyOf(one) === keyOf({ name }));
  return more === undefined ? definitionOf(entry) : undefined;
}

/**
 * Resolves a reference that our grammar takes from a specification not in ABNF. The `value` in RFC 6350's `mediatype`
 * is that of RFC 2045, as only a comment says.
 */
export function borrowedBy(ourEntry: CatalogueEntry | undefined, reference: string): Definition | undefined {
  const target = entryWithId(ourEntry?.uses[reference.toLowerCase()]);
  return specificationNamed(target?.document)?.inAbnf === false ? definitionOf(target) : undefined;
}
