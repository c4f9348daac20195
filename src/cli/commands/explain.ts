import type { Command } from "commander";
import { Failure } from "../exit.js";
import { print } from "../io/standard-output.js";

export function addExplainCommand(program: Command): void {
  program
    .command("explain")
    .description("describe a diagnostic code, a property, a parameter or a grammar rule")
    .argument("<name>", "such as invalid-date, TEL, PREF or date-and-or-time")
    .action(async (name: string) => {
      const { explain, suggest } = await import("../../spec/index.js");
      const text = explain(name);
      if (text === undefined) {
        const nearest = suggest(name);
        const hint = nearest === undefined ? "" : `; did you mean ${nearest}?`;
        throw new Failure(`no code, property, parameter or rule is named ${name}${hint}`);
      }
      await print(text);
    });
}
