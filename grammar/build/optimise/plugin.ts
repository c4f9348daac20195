import type { ast, Plugin } from "peggy";
import { reachableRules } from "../walk.js";
import type { ModuleWriter } from "./emit-module.js";
import { fuseRuns } from "./fuse-runs.js";
import { guardAlternatives } from "./guard-alternatives.js";
import { inlineCharacters } from "./inline-characters.js";
import { mergeKeywords } from "./merge-keywords.js";
import { skipProxies } from "./skip-proxies.js";
import { toProgram, type Pass } from "./program.js";

/** Each pass is correct alone. The later ones find more to do once characters are inlined. */
const passes: Pass[] = [skipProxies, inlineCharacters, mergeKeywords, guardAlternatives, fuseRuns];

/** Takes the place of peggy's own transforms and code generator. Its output is the object of productions. */
export function optimisePlugin(writer: ModuleWriter, judges: string[]): Plugin {
  return {
    use(config) {
      config.passes.transform = [];
      config.passes.generate = [
        (grammar, { allowedStartRules = [] }) => {
          const program = passes.reduce(
            (result, pass) => pass(result),
            toProgram(reachableRules(grammar, allowedStartRules)),
          );
          Object.assign(grammar, {
            code: writer.addParser(program, allowedStartRules, topLevelCode(grammar), (rule) => judges.includes(rule)),
          });
        },
      ];
    },
  };
}

export function topLevelCode({ topLevelInitializer }: ast.Grammar): string {
  return [topLevelInitializer ?? []]
    .flat()
    .map(({ code }) => code)
    .join("\n");
}
