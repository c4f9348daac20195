// Lists every transcribed rule as ABNF, with its source and its departures, for spec-diff and explain.

import { existsSync } from "node:fs";
import peggy, { type ast } from "peggy";
import type { Expression as Abnf } from "../../src/spec/abnf/expression.js";
import { printRule } from "../../src/spec/abnf/print-abnf.js";
import type { Catalogue, CatalogueEntry, Helper, Specification } from "./catalogue-types.js";
import { parsers } from "./parsers.js";
import { annotation, annotationsOf, fileOf, looseCommentsOf, readGrammar, type Annotation } from "./sources.js";
import { toAbnf } from "./to-abnf.js";

export function buildCatalogue(): Catalogue {
  const files = [...new Set(parsers.flatMap((parser) => parser.files))];
  const rules = files.flatMap(
    (file) => peggy.parser.parse(readGrammar(file).text, { grammarSource: file, reservedWords: [] }).rules,
  );
  const entries = [
    ...rules.filter((rule) => annotation(rule, "spec")).map((rule) => entryOf(rule, rules)),
    ...files.flatMap(omissionsOf),
  ];
  return {
    specifications: files.flatMap((file) => specificationOf(file, entries) ?? []),
    entries,
    helpers: rules.flatMap((rule) => helperOf(rule, rules)),
  };
}

function specificationOf(file: string, entries: CatalogueEntry[]): Specification | undefined {
  const name = entries.find((entry) => entry.file === pathOf(file))?.document;
  if (name === undefined) return undefined;
  const tags = looseCommentsOf(file).flatMap(({ annotations }) => annotations.map(({ tag }) => tag));
  return {
    name,
    parsers: parsers.filter(({ files }) => files.includes(file)).map((parser) => parser.name),
    imported: tags.includes("imported"),
    inAbnf: !tags.includes("notation"),
  };
}

function entryOf(rule: ast.Rule, rules: ast.Rule[]): CatalogueEntry {
  const replacement = rules.find(
    (other) => other.name === rule.name && annotation(other, "replaces") === fileOf(rule) && annotation(other, "spec"),
  );
  return {
    id: idOf(rule),
    ...rfcNameOf(rule),
    ...declarationsOf(annotationsOf(rule), fileOf(rule), rule.location.start.line),
    ...transcribe(rule, rules),
    replacedBy: replacement && idOf(replacement),
  };
}

function helperOf(rule: ast.Rule, rules: ast.Rule[]): Helper[] {
  const purpose = annotation(rule, "helper");
  if (purpose === undefined || annotation(rule, "names")) return [];
  const place = { file: pathOf(fileOf(rule)), line: rule.location.start.line };
  return [{ id: idOf(rule), name: rfcNameOf(rule).name, ...place, abnf: transcribe(rule, rules).abnf, purpose }];
}

/** A rule as ABNF, with its helpers written out. */
function transcribe(rule: ast.Rule, rules: ast.Rule[]): { abnf: string; uses: Record<string, string> } {
  const uses: Record<string, string> = {};

  function read(from: ast.Rule): Abnf {
    return toAbnf(from.expression, (reference) => {
      const target = resolve(reference, fileOf(from), rules);
      // A rule that builds on the one it replaces cannot refer to that by name.
      if (!annotation(target, "spec") || (target !== rule && target.name === rule.name)) return read(target);
      const { name } = rfcNameOf(target);
      uses[name.toLowerCase()] = idOf(target);
      return { kind: "reference", name };
    });
  }

  return { abnf: printRule(rfcNameOf(rule).name, read(rule)), uses };
}

/** A departure with no rule below it declares a published rule that the grammar leaves out. */
function omissionsOf(file: string): CatalogueEntry[] {
  return looseCommentsOf(file).flatMap(({ annotations, line }) => {
    const [name] = /^[\w-]+/.exec(textsOf(annotations, "published")[0] ?? "") ?? [];
    return name ? [{ id: `${file}$${name}`, name, ...declarationsOf(annotations, file, line), uses: {} }] : [];
  });
}

function declarationsOf(annotations: Annotation[], file: string, line: number) {
  const [document, section] = textsOf(annotations, "spec")[0]?.split(" §") ?? [];
  const departures = textsOf(annotations, "departs");
  const published = textsOf(annotations, "published").join("\n") || undefined;
  const place = `${pathOf(file)}:${line}`;
  if (!document || !section) throw new Error(`${place}: write the source as "@spec RFC 6350 §3.3"`);
  if (published && departures.length === 0) throw new Error(`${place}: @published needs the reason, in @departs`);
  const bounds = textsOf(annotations, "bounds").join(", ") || undefined;
  const [checkedIn] = textsOf(annotations, "checked");
  if (checkedIn && !existsSync(new URL(`../../${checkedIn}`, import.meta.url))) {
    throw new Error(`${place}: @checked names ${checkedIn}, which is not there`);
  }
  return { document, section, file: pathOf(file), line, departures, published, bounds, checkedIn };
}

function textsOf(annotations: Annotation[], wanted: string): string[] {
  return annotations.filter(({ tag }) => tag === wanted).map(({ text }) => text);
}

/** As the linker resolves a reference, but before any @replaces: each RFC is compared as it was written. */
function resolve(reference: string, from: string, rules: ast.Rule[]): ast.Rule {
  const [name, qualifier] = reference.split("$").reverse();
  const searched = qualifier
    ? [qualifier]
    : [from, ...(parsers.find(({ files }) => files.includes(from))?.files ?? [])];
  const [rule] = searched.flatMap((file) => rules.filter((one) => one.name === name && fileOf(one) === file));
  if (!rule) throw new Error(`${pathOf(from)} refers to ${reference}, which is not defined`);
  return rule;
}

function rfcNameOf(rule: ast.Rule): { name: string; scope?: string } {
  const [name = "", scope] = rule.name.replaceAll("_", "-").split(/(?<=^(?:param|value))-for-/);
  return { name, scope };
}

function idOf(rule: ast.Rule): string {
  return `${fileOf(rule)}$${rule.name}`;
}

function pathOf(file: string): string {
  return `grammar/${file}.peggy`;
}
