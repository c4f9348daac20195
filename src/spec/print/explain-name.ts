// What each version says of a property or a parameter: its section, its cardinality and its productions.

import type { CatalogueEntry } from "../../../generated/catalogue-types.js";
import { getOwn, registeredParams, registeredProperties, tablesOf, type PropertySyntax } from "../../model/index.js";
import { knownParams, requiredProperties } from "../../rules/index.js";
import { versions, type Version } from "../../values/index.js";
import { entries, entryWithId, specificationNamed } from "../catalogue.js";
import { indented } from "./describe-rule.js";

const newestFirst = versions.toReversed();

export function propertyAndParameterNames(): string[] {
  const all = versions.flatMap((version) => [...Object.keys(tablesOf[version].properties), ...parametersOf(version)]);
  return [...new Set(all.map((name) => name.toUpperCase()))];
}

/** A text for the property of this name, and one for the parameter. LABEL, for one, is both. */
export function explainName(written: string): string[] {
  const name = written.toUpperCase();
  const ofProperty = newestFirst.flatMap((version) => {
    const syntax = getOwn(tablesOf[version].properties, name);
    return syntax ? describeProperty(name, version, syntax) : [];
  });
  const ofParameter = newestFirst.flatMap((version) => describeParameter(name, version) ?? []);
  return [ofProperty, ofParameter].filter((parts) => parts.length > 0).map((parts) => `${parts.join("\n\n")}\n`);
}

function parametersOf(version: Version): string[] {
  return [...knownParams[version], ...(version === "2.1" ? ["encoding", "charset"] : [])];
}

function describeProperty(name: string, version: Version, { spec, values }: PropertySyntax): string {
  const parser = parserOf[version];
  const own = entries.filter(({ document, section, scope }) =>
    version === "4.0" || (scope === undefined && document !== "RFC 2426" && document !== "vCard 2.1")
      ? document === spec.document && section === spec.section
      : scope === name && specificationNamed(document)?.parsers[0] === parser,
  );
  const facts = [`Cardinality: ${cardinalityOf(name, version)}`, `Value types: ${Object.keys(values).join(", ")}`];
  return section(
    `${name}, a property of vCard ${version}: ${spec.document} §${spec.section}`,
    facts,
    version === "4.0" ? own : withRulesUsed(own),
  );
}

const parserOf = { "2.1": "vcard21", "3.0": "vcard3", "4.0": "vcard4" };

/** In the notation of RFC 6350 §3.3. */
function cardinalityOf(name: string, version: Version): string {
  if (!registeredProperties.has(name)) return "1 (exactly one)";
  if (requiredProperties[version].includes(name))
    return `1* (one or more${version === "2.1" ? " should be there" : ""})`;
  const isSingle = version === "4.0" && registeredProperties.get(name)?.single;
  return isSingle ? "*1 (at most one, or several with one ALTID)" : "* (any number)";
}

function describeParameter(name: string, version: Version): string | undefined {
  const key = name.toLowerCase();
  if (!parametersOf(version).includes(key)) return undefined;
  const { rule, spec } = getOwn(tablesOf[version].parameters, key) ?? {};
  const document = spec?.document ?? { "2.1": "vCard 2.1", "3.0": "RFC 2426", "4.0": undefined }[version];
  const own = entries.find((entry) => entry.name === (rule ?? "param") && entry.document === document && !entry.scope);
  const source = own
    ? `${own.document} §${own.section}`
    : key === "jsid"
      ? "draft-ietf-calext-rfc9555bis"
      : "RFC 9555 §3";
  const isList = registeredParams.get(key)?.shape === "list";
  const facts = [`Cardinality: ${isList ? "any number of values" : "one value"} on a property`];
  const listedOn = Object.entries(tablesOf[version].properties).filter(([, { params }]) => Object.hasOwn(params, key));
  if (listedOn.length > 0) facts.push(`Listed for: ${listedOn.map(([property]) => property).join(", ")}`);
  return section(
    `${name}, a parameter of vCard ${version}: ${source}`,
    facts,
    own ? (rule ? withRulesUsed([own]) : [own]) : [],
  );
}

/** With the rules of the same section to which they refer. */
function withRulesUsed(own: CatalogueEntry[]): CatalogueEntry[] {
  const used = own.flatMap(({ uses, document, section }) =>
    Object.values(uses)
      .flatMap((id) => entryWithId(id) ?? [])
      .filter((one) => one.document === document && one.section === section),
  );
  return [...new Set([...own, ...used])];
}

function section(heading: string, facts: string[], productions: CatalogueEntry[]): string {
  const abnf = productions
    .flatMap((entry) => entry.abnf ?? [])
    .filter((abnf) => abnf !== "value = value")
    .join("\n");
  return [[heading, ...facts].join("\n"), abnf && indented(abnf)].filter(Boolean).join("\n\n");
}
