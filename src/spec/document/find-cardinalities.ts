// Reads the `Cardinality:` line of each property's registration (RFC 6350 §10.2.2).

import { parseRule } from "../abnf/parse-abnf.js";
import type { Requirement } from "../report.js";
import { isBlank, type Block, type DocumentLine } from "./layout.js";

export interface Cardinality extends Requirement {
  property: string;
  /** Missing if the line does not start with a count. */
  count?: { min: number; max: number };
  /** What follows the count. */
  remark: string;
}

/** A label with its colon, as the term of a list, or as the first cell of a table. */
const fieldNamed = (label: string) =>
  new RegExp(`^[\\s|>-]*(?:[*o]\\s+)?(\\*\\*|__|\\*|_|)${label}(?::\\1|\\1(?::|\\s*\\||\\s*$| {2}))(.*)`);
const CARDINALITY = fieldNamed("Cardinality");
const PROPERTY_NAME = fieldNamed("(?:Property|Type) [Nn]ame");

export function findCardinalities(blocks: Block[]): Cardinality[] {
  const lines = blocks.flatMap(({ lines, section, title }) =>
    lines.filter((line) => !isBlank(line)).map((line) => ({ ...line, section, title })),
  );
  const found: Cardinality[] = [];
  let named: string | undefined;
  for (const [index, { section, title = "", number, text: line }] of lines.entries()) {
    if (section !== lines[index - 1]?.section) named = undefined;
    named = /^[\w-]+$/.exec(valueOf(PROPERTY_NAME, lines, index) ?? "")?.[0].toUpperCase() ?? named;
    const text = valueOf(CARDINALITY, lines, index);
    if (text === undefined) continue;
    const reading = readCount(text);
    const property = named ?? propertyIn(title);
    // The template for registrations, and the head of a table, have the label too.
    if (!reading.count && (property === undefined || line.includes("|"))) continue;
    found.push({ property: property ?? (title.trim() || "a property"), text, section, line: number, ...reading });
  }
  return found;
}

/** The last word in capitals of a heading, which may have an appendix's number and an anchor. */
function propertyIn(title: string): string | undefined {
  const words = title.replace(/\{.*\}|^[A-Z][.\d]+\s/g, "").match(/\b[A-Z][A-Z\d-]*\b/g);
  return words?.at(-1);
}

/** What follows a label, on its line or on the next, without markup. */
function valueOf(field: RegExp, lines: DocumentLine[], index: number): string | undefined {
  const rest = field.exec(lines[index]?.text ?? "")?.[2];
  const value = rest?.trim() === "" ? lines[index + 1]?.text : rest;
  return value?.replace(/^\s*:|[`\\"|]|\.\s*$/g, "").trim();
}

/** The count is a repeat of ABNF, such as `*1`. Drafts also write `(0,1)` and `0..n`. */
function readCount(text: string): Pick<Cardinality, "count" | "remark"> {
  const asAbnf = text.replace(/^\(?(\d+)\s*(?:,|\.\.)\s*(?:(\d+)|[n*])\)?/i, "$1*$2");
  const [, repeat, remark = text] = /^([\d*]+)(?![^\s,;])(.*)/.exec(asAbnf) ?? [];
  const expression = repeat === undefined ? undefined : parseRule(`count = ${repeat}property`);
  if (!expression) return { remark: text };
  const once = Number(expression.kind === "reference");
  const { min, max } = expression.kind === "repeat" ? expression : { min: once, max: once };
  return { count: { min, max }, remark };
}
