// Looks up the rules of our grammar, which the generator has written out as ABNF.

import type { CatalogueEntry, Specification } from "../../generated/catalogue-types.js";
import { catalogue } from "../../generated/catalogue.js";
import { keyOf, type Definition } from "./abnf/expression.js";
import { parseRule } from "./abnf/parse-abnf.js";

export const { entries, helpers, specifications } = catalogue;

/** The specification whose core rules every other may use. */
export const ABNF_CORE = "RFC 5234";

const entriesById = new Map(entries.map((entry) => [entry.id, entry]));
const definitions = new Map<CatalogueEntry, Definition>();

export function entryWithId(id: string | undefined): CatalogueEntry | undefined {
  return id === undefined ? undefined : entriesById.get(id);
}

export function specificationNamed(name: string | undefined): Specification | undefined {
  return specifications.find((specification) => specification.name === name);
}

export function entriesOf(document: string): CatalogueEntry[] {
  return entries.filter((entry) => entry.document === document);
}

/** The specifications of one vCard version: this one first, and the imported ones last. */
export function ofSameVersion(specification: Specification): Specification[] {
  const [version = ""] = specification.parsers;
  const others = specifications.filter((other) => other !== specification && other.parsers.includes(version));
  return [specification, ...others.toSorted((a, b) => Number(a.imported) - Number(b.imported))];
}

/**
 * The specifications whose rules a document may repeat, as RFC 2426 repeats DIGIT. A name that it
 * shares with any other (`region`, `port`) is chance.
 */
export function restatable(specification: Specification): Specification[] {
  if (specification.imported) return [specification];
  return ofSameVersion(specification).filter(({ name, imported }) => !imported || name === ABNF_CORE);
}

/** The entries of some specifications, by `keyOf`, in the order given. */
export function indexOf(documents: Specification[]): Map<string, CatalogueEntry[]> {
  const index = new Map<string, CatalogueEntry[]>();
  for (const entry of documents.flatMap(({ name }) => entriesOf(name))) {
    index.set(keyOf(entry), [...(index.get(keyOf(entry)) ?? []), entry]);
  }
  return index;
}

export function definitionOf(entry: CatalogueEntry | undefined): Definition | undefined {
  if (entry?.abnf === undefined) return undefined;
  const known = definitions.get(entry);
  if (known) return known;
  const expression = parseRule(entry.abnf);
  if (!expression) throw new Error(`The catalogue's ${entry.id} is not ABNF`);
  const resolve = (name: string) => definitionOf(entryWithId(entry.uses[name.toLowerCase()]));
  const definition = { name: entry.name, scope: entry.scope, expression, resolve };
  definitions.set(entry, definition);
  return definition;
}

export function allDefinitions(): Definition[] {
  return entries.flatMap((entry) => definitionOf(entry) ?? []);
}
