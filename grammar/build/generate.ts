// Writes generated/. With --check, writes nothing and fails if a file there is out of date.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { buildCatalogue } from "./catalogue.js";
import { compileProductions, inferTypes, linkGrammar } from "./compile.js";
import { ModuleWriter } from "./optimise/emit-module.js";
import { parsers, type ParserDefinition } from "./parsers.js";
import { publishedRulesOf } from "./published-rules.js";
import type { Tables } from "./table-types.js";
import { deriveTables } from "./tables.js";

const HEADER = "// Generated from grammar/ by `npm run generate`. Do not edit.\n";

type File = [name: string, source: string];

function* filesOfModule(module: string): Generator<File> {
  const writer = new ModuleWriter();
  const imports = [
    'import { append, charClass, initialAt, isAt, Keywords, match, miss, productions, repeat, scan, state, textOf, type Productions } from "./runtime.js";',
  ];
  const exports: string[] = [];
  for (const parser of parsers.filter((one) => one.module === module)) {
    const { name, files, properties } = parser;
    const tables = properties && deriveTables(linkGrammar(files), parser);
    const { readers, judges } = startRulesOf(parser, tables);
    const startRules = [...readers, ...judges];
    const nodes = startRules.map((rule) => `${rule}: ${judges.includes(rule) ? "true" : `${rule}_node`};`).join("\n");
    yield [`${name}-cst.ts`, `${inferTypes(files, readers)}\nexport interface Nodes {\n${nodes}\n}`];
    if (tables) yield [`${name}-tables.ts`, tablesModule(name, tables)];
    imports.push(`import type { Nodes as ${name}_nodes } from "./${name}-cst.js";`);
    exports.push(
      `export const ${name}: Productions<${name}_nodes> = ${compileProductions(files, startRules, writer, judges)};`,
    );
  }
  yield [`${module}.ts`, ["// @ts-nocheck", imports.join("\n"), writer.declarations(), ...exports].join("\n\n")];
}

/** With types by which `src/` is held to have a lowering for each production, and a registration for each property. */
function tablesModule(name: string, tables: Tables): string {
  const unionOf = (names: string[]) => [...new Set(names)].map((one) => JSON.stringify(one)).join(" | ");
  const properties = propertiesIn(tables);
  const productions = properties.flatMap(([, { values }]) => Object.values(values));
  return `import type { Tables } from "./table-types.js";

    export type ${name}Property = ${unionOf(properties.map(([property]) => property))};

    export type ${name}Production = ${unionOf(productions)};

    export const ${name}Tables: Tables = ${JSON.stringify(tables)};`;
}

/** BEGIN, END and VERSION have productions as properties do, but the reader takes them as the edges of a card. */
function propertiesIn(tables: Tables | undefined) {
  return Object.entries(tables?.properties ?? {}).filter(([name]) => !["BEGIN", "END", "VERSION"].includes(name));
}

function startRulesOf({ startRules, judges = [], runsParamRules }: ParserDefinition, tables: Tables | undefined) {
  const properties = propertiesIn(tables).map(([, syntax]) => syntax);
  const paramRules = propertiesIn(runsParamRules ? tables : undefined).flatMap(([name, { hasParamRule }]) =>
    hasParamRule ? `param_for_${name.replaceAll("-", "_")}` : [],
  );
  return {
    readers: [...new Set([...startRules, ...properties.flatMap(({ values }) => Object.values(values))])],
    judges: [...new Set([...judges, ...paramRules])],
  };
}

function* allFiles(): Generator<File> {
  for (const name of ["runtime.ts", "table-types.ts", "catalogue-types.ts"])
    yield [name, readFileSync(new URL(name, import.meta.url), "utf8")];
  for (const module of new Set(parsers.map((parser) => parser.module))) yield* filesOfModule(module);
  const catalogue = buildCatalogue();
  yield [
    "published-rules.ts",
    `export const publishedRules: Partial<Record<string, string[]>> = ${JSON.stringify(publishedRulesOf(catalogue))};`,
  ];
  yield [
    "catalogue.ts",
    `import type { Catalogue } from "./catalogue-types.js";\n\nexport const catalogue: Catalogue = ${JSON.stringify(catalogue)};`,
  ];
}

for (const [name, source] of allFiles()) {
  const path = new URL(`../../generated/${name}`, import.meta.url);
  const text = await format(HEADER + source, { parser: "typescript", printWidth: 120 });
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`generated/${name} is out of date: run npm run generate`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, text);
  }
}
