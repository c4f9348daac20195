import type { Command } from "commander";
import { addReadOptions, outputOption, type ReadFlags } from "../options.js";

export interface MergeFlags extends ReadFlags {
  output?: string;
}

const EXAMPLES = `
Examples:
  pegcard merge phone.vcf server.vcf > all.vcf
  pegcard merge -o contacts.vcf contacts.vcf exports/`;

export function addMergeCommand(program: Command): void {
  const command = program
    .command("merge")
    .description("join two address books, matching cards by UID")
    .argument("<a>", "a file, a folder or -; it wins a conflict unless the other card has the later REV")
    .argument("<b>", "the other book")
    .addOption(outputOption());
  addReadOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (a: string, b: string, flags: MergeFlags) => {
      const { runMerge } = await import("../run/merge.js");
      await runMerge(a, b, flags);
    });
}
