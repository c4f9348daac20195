// Builds parsers in memory, with every rule as a start rule.

import { transformSync } from "esbuild";
import peggy from "peggy";
import { compileProductions } from "../../grammar/build/compile.js";
import { linkPlugin } from "../../grammar/build/link.js";
import { ModuleWriter } from "../../grammar/build/optimise/emit-module.js";
import * as runtime from "../../grammar/build/runtime.js";
import { readGrammar } from "../../grammar/build/sources.js";

/**
 * The others are tested through their callers: peggy checks the start rules before the linker renames any,
 * a bare lookahead has no result by which to tell a match, and the `groups` of 2.1 look ahead to their last dot.
 */
export function canStart(rule) {
  return !rule.includes("$") && !["END_OF_VALUE", "groups"].includes(rule);
}

/** What `npm run generate` would write. */
export function optimisedParser(files, rules) {
  const writer = new ModuleWriter();
  const productions = compileProductions(files, rules, writer);
  return run(`${writer.declarations()}\nreturn ${productions};`, runtime);
}

/** What peggy writes by itself, once the files are linked. */
export function stockParser(files, rules) {
  const options = { output: "source" as const, allowedStartRules: rules, plugins: [linkPlugin] };
  return run(`return (\n${peggy.generate(files.map(readGrammar), options)}\n);`, {});
}

function run(typescript, scope) {
  const { code } = transformSync(typescript, { loader: "ts" });
  return new Function(...Object.keys(scope), code)(...Object.values(scope));
}
