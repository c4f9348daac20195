// All that the reader knows of each version: its traits, its productions, and how it reads each property.

import { vcard21, vcard3, vcard4 } from "../../generated/parsers.js";
import type { Production } from "../../generated/runtime.js";
import type { line_node, param_node } from "../../generated/vcard4-cst.js";
import { registeredProperties, syntaxOf, type PropertySyntax, type Registration } from "../model/index.js";
import type { ValueType, Version } from "../values/index.js";
import type { Head } from "./head/head.js";
import { traitsOf, type Traits } from "./traits.js";
import { readers21, readers3, readers4, type ValueReaders } from "./value/readers.js";
import type { ValueReader } from "./value/value-reader.js";

/** A content line up to its value. Every grammar, the tolerant one too, gives this shape. */
export type HeadNode = line_node;
export type ParamNode = param_node;

export interface ValueChoice {
  /** Nothing where the head is at fault, so that one fault gives one error. */
  readonly reader: ValueReader | undefined;
  /** The type to read it as if the reader refuses it. */
  readonly type: ValueType;
}

/** How a version reads a property that the registry knows. */
export interface PropertyPlan {
  readonly name: string;
  readonly types: readonly [ValueType, ...ValueType[]];
  /** Nothing if the property is another version's. */
  readonly syntax: PropertySyntax | undefined;
  readonly byValueType: ReadonlyMap<string, ValueReader>;
  /** The choice where there is no VALUE. */
  readonly usual: ValueChoice;
}

export interface Dialect extends Traits {
  readonly grammar: {
    line_head: Production<HeadNode>;
    line: Production<HeadNode>;
    param: Production<ParamNode>;
    begin_line: Production<unknown>;
    end_line: Production<unknown>;
  };
  readonly readers: ValueReaders;
  /** The productions that list the parameters of each property, where `check` runs those. */
  readonly paramProductions: Readonly<Record<string, Production<unknown>>> | undefined;
  readonly plans: ReadonlyMap<string, PropertyPlan>;
  /** The memo of heads, by their text. An address book uses the same few again and again. */
  readonly heads: Map<string, Head>;
}

function createPlan(name: string, { types }: Registration, version: Version, readers: ValueReaders): PropertyPlan {
  const syntax = syntaxOf(version, name);
  const readerOf = (production = "") => readers.byProduction[production] ?? readers.unknown;
  const productions = Object.entries(syntax?.values ?? {});
  const byValueType = new Map(productions.map(([type, production]) => [type, readerOf(production)]));
  const [valueType, production] = productions[0] ?? [];
  // RFC 2426's examples give BDAY and REV a date or a date-time without VALUE.
  const usualProduction = byValueType.has("date") && byValueType.has("date-time") ? "date_or_date_time" : production;
  const isTextHere = valueType === "text" && types[0] === "uri";
  const usual: ValueChoice = {
    reader: readerOf(usualProduction),
    type: isTextHere || valueType === "utc-offset" ? valueType : types[0],
  };
  return { name, types, syntax, byValueType, usual };
}

function createDialect(
  version: Version,
  grammar: Dialect["grammar"],
  readers: ValueReaders,
  paramProductions?: Dialect["paramProductions"],
): Dialect {
  const plans = new Map<string, PropertyPlan>();
  for (const [name, registration] of registeredProperties)
    plans.set(name, createPlan(name, registration, version, readers));
  return { ...traitsOf[version], grammar, readers, paramProductions, plans, heads: new Map() };
}

export const dialects: Readonly<Record<Version, Dialect>> = {
  "2.1": createDialect("2.1", vcard21, readers21),
  "3.0": createDialect("3.0", vcard3, readers3, vcard3),
  "4.0": createDialect("4.0", vcard4, readers4),
};
