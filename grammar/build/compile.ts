import peggy, { type ast, type Plugin } from "peggy";
import tspegjs from "ts-pegjs";
import { linkPlugin } from "./link.js";
import type { ModuleWriter } from "./optimise/emit-module.js";
import { optimisePlugin, topLevelCode } from "./optimise/plugin.js";
import { readGrammar } from "./sources.js";
import { descendantsOf, reachableRules } from "./walk.js";

const stopAfterChecks: Plugin = {
  use({ passes }) {
    passes.transform = [];
    passes.generate = [];
  },
};

/** The files as one checked grammar, not yet optimised. */
export function linkGrammar(files: string[]): ast.Grammar {
  return peggy.generate(files.map(readGrammar), { output: "ast", plugins: [linkPlugin, stopAfterChecks] });
}

/** The source of an object of productions, whose functions are added to `writer`. */
export function compileProductions(
  files: string[],
  allowedStartRules: string[],
  writer: ModuleWriter,
  judges: string[] = [],
): string {
  return peggy.generate(files.map(readGrammar), {
    output: "source",
    allowedStartRules,
    plugins: [linkPlugin, optimisePlugin(writer, judges)],
  });
}

/** The CST types that ts-pegjs infers: `x_node` for each rule `x`. */
export function inferTypes(files: string[], startRules: string[]): string {
  const prepareForTypes: Plugin = {
    use({ passes }) {
      passes.transform = [];
      passes.generate.splice(-1, 0, (grammar) => {
        grammar.rules = reachableRules(grammar, startRules);
        // ts-pegjs reads a single initializer, and renames rules such as `boolean` unpredictably.
        Object.assign(grammar, { topLevelInitializer: { code: topLevelCode(grammar) } });
        for (const rule of grammar.rules) {
          rule.name += "_node";
          for (const node of descendantsOf(rule.expression)) if (node.type === "rule_ref") node.name += "_node";
        }
      });
    },
  };
  const options = { tspegjs: { onlyGenerateGrammarTypes: true, doNotCamelCaseTypes: true } };
  return peggy.generate(files.map(readGrammar), {
    ...options,
    output: "source",
    plugins: [linkPlugin, tspegjs, prepareForTypes],
  });
}
