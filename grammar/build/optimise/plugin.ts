import type { ast, Plugin } from "peggy";
import { reachableRules } from "../walk.js";
import { dispatchChoices } from "./dispatch-choices.js";
import { emitModule } from "./emit-module.js";
import { fuseRuns } from "./fuse-runs.js";
import { inlineCharacters } from "./inline-characters.js";
import { toProgram, type Pass } from "./program.js";

/** Each pass is correct alone. The later ones find more to do once characters are inlined. */
const passes: Pass[] = [inlineCharacters, dispatchChoices, fuseRuns];

/**
 * Takes the place of peggy's own transforms and code generator. The source that it writes defines
 * `productions`, and expects the exports of runtime.ts in scope.
 */
export const optimisePlugin: Plugin = {
  use(config) {
    config.passes.transform = [];
    config.passes.generate = [
      (grammar, { allowedStartRules = [] }) => {
        const program = passes.reduce(
          (result, pass) => pass(result),
          toProgram(reachableRules(grammar, allowedStartRules)),
        );
        const source = `${topLevelCode(grammar)}\n${emitModule(program, allowedStartRules)}`;
        Object.assign(grammar, { code: source });
      },
    ];
  },
};

export function topLevelCode({ topLevelInitializer }: ast.Grammar): string {
  return [topLevelInitializer ?? []]
    .flat()
    .map(({ code }) => code)
    .join("\n");
}
