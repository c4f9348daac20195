import { Option, type Command } from "commander";
import { addReadOptions, pathsArgument, type ReadFlags } from "../options.js";

export interface FixFlags extends ReadFlags {
  write?: boolean;
  diff?: boolean;
}

const EXAMPLES = `
Examples:
  pegcard fix contacts.vcf > mended.vcf
  pegcard fix --diff contacts.vcf
  pegcard fix --write exports/
  pegcard fix --charset windows-1251 --write outlook.vcf`;

export function addFixCommand(program: Command): void {
  const command = program
    .command("fix")
    .description("mend the faults that have one plain remedy, and list the rest")
    .addArgument(pathsArgument())
    .option("--write", "mend each file in place, not on standard output")
    .addOption(new Option("--diff", "print the changes as a unified diff, and write nothing").conflicts("write"));
  addReadOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: FixFlags) => {
      const { runFix } = await import("../run/fix.js");
      await runFix(paths, flags);
    });
}
