// Writes generated/. With --check, writes nothing and fails if a file there is out of date.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { buildCatalogue } from "./catalogue.js";
import { compileProductions, inferTypes, linkGrammar } from "./compile.js";
import { parsers, type ParserDefinition } from "./parsers.js";
import { deriveTables } from "./tables.js";

const HEADER = "// Generated from grammar/ by `npm run generate`. Do not edit.\n";

function* filesOf(parser: ParserDefinition): Generator<[name: string, source: string]> {
  const { name, files, properties } = parser;
  const tables = properties && deriveTables(linkGrammar(files), parser);
  const derived = Object.values(tables?.properties ?? {}).flatMap(({ values, paramRule }) => [
    ...Object.values(values),
    ...(parser.runsParamRules && paramRule ? [paramRule] : []),
  ]);
  const startRules = [...new Set([...parser.startRules, ...derived])];

  const nodes = startRules.map((rule) => `${rule}: ${rule}_node;`).join("\n");
  yield [`${name}-cst.ts`, `${inferTypes(files, startRules)}\nexport interface Nodes {\n${nodes}\n}`];
  yield [
    `${name}.ts`,
    `// @ts-nocheck
    import { append, CharClass, Dispatch, fail, matchKeyword, production, state, type Production } from "./runtime.js";
    import type { Nodes } from "./${name}-cst.js";
    ${compileProductions(files, startRules)}

    export const ${name}: { [Rule in keyof Nodes]: Production<Nodes[Rule]> } = productions;`,
  ];
  if (tables) {
    const source = `import type { Tables } from "./table-types.js";\n\nexport const ${name}Tables: Tables = ${JSON.stringify(tables)};`;
    yield [`${name}-tables.ts`, source];
  }
}

function* allFiles(): Generator<[name: string, source: string]> {
  for (const name of ["runtime.ts", "table-types.ts", "catalogue-types.ts"])
    yield [name, readFileSync(new URL(name, import.meta.url), "utf8")];
  for (const parser of parsers) yield* filesOf(parser);
  yield [
    "catalogue.ts",
    `import type { Catalogue } from "./catalogue-types.js";\n\nexport const catalogue: Catalogue = ${JSON.stringify(buildCatalogue())};`,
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
