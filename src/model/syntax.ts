// What the grammars say of each version's properties and parameters.

import type { PropertySyntax as Syntax, Tables } from "../../generated/table-types.js";
import { vcard21Tables } from "../../generated/vcard21-tables.js";
import { vcard3Tables } from "../../generated/vcard3-tables.js";
import { vcard4Tables } from "../../generated/vcard4-tables.js";
import type { Version } from "../values/index.js";

export type PropertySyntax = Syntax;

export const tablesOf: Readonly<Record<Version, Tables>> = {
  "2.1": vcard21Tables,
  "3.0": vcard3Tables,
  "4.0": vcard4Tables,
};

const toMap = ({ properties }: Tables) => new Map(Object.entries(properties));
const syntaxes = { "2.1": toMap(vcard21Tables), "3.0": toMap(vcard3Tables), "4.0": toMap(vcard4Tables) };

/** A property's syntax, or undefined if the version does not define it. */
export function syntaxOf(version: Version, name: string): PropertySyntax | undefined {
  return syntaxes[version].get(name);
}

/** The VALUE that a property has where none is written. */
export function defaultValueType({ values }: PropertySyntax): string {
  return Object.keys(values)[0] ?? "text";
}

/** The registered keywords of a grammar rule, in lower case. */
export function keywordsOf(version: Version, rule: string): ReadonlySet<string> {
  const keywords = tablesOf[version].keywords[rule];
  if (!keywords) throw new Error(`The generator lists no keywords for ${rule}`);
  return new Set(keywords);
}
