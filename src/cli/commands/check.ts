import { Option, type Command } from "commander";
import type { Importer } from "../../model/index.js";
import { addReadOptions, collectList, importerOption, parseCount, pathsArgument, type ReadFlags } from "../options.js";

const FORMATS = ["pretty", "json", "sarif", "github"] as const;

export interface CheckFlags extends ReadFlags {
  for?: Importer;
  format: (typeof FORMATS)[number];
  maxWarnings?: number;
  ignore?: string[];
  quiet?: boolean;
}

const EXAMPLES = `
Examples:
  pegcard check contacts.vcf
  pegcard check --ignore long-line --max-warnings 0 exports/
  pegcard check --for carddav contacts/
  pegcard check --format sarif . > pegcard.sarif
  cat card.json | pegcard check -`;

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("say whether files conform, and if not, where and under which rule")
    .addArgument(pathsArgument())
    .addOption(new Option("--format <format>", "the form of the report").choices(FORMATS).default("pretty"))
    .option("-q, --quiet", "report errors alone")
    .option("--max-warnings <n>", "exit 1 if there are more warnings than this", parseCount)
    .option("--ignore <code>", "leave out the diagnostics of this code (repeatable)", collectList)
    .addOption(importerOption("also report what this program refuses or loses"));
  addReadOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: CheckFlags) => {
      const { runCheck } = await import("../run/check.js");
      await runCheck(paths, flags);
    });
}
