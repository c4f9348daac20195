import { Option, type Command } from "commander";
import { addReadOptions, importerOption, outputOption, pathsArgument } from "../options.js";
import { targetOption, type ConvertFlags } from "./convert.js";

export interface MergeFlags extends Pick<ConvertFlags, "to" | "for" | "output" | "charset" | "limit"> {
  match: "uid" | "contact";
  country?: string;
  dryRun?: boolean;
}

const EXAMPLES = `
In a conflict the card with the later REV wins, else the one that comes first.

Examples:
  pegcard merge phone.vcf server.vcf > all.vcf
  pegcard merge --match contact --dry-run contacts.vcf
  pegcard merge --match contact --country GB --for apple -o all.vcf android.vcf exports/`;

export function addMergeCommand(program: Command): void {
  const match = new Option("--match <by>", "join cards by UID alone, or also by name, number and mail address");
  const command = program
    .command("merge")
    .description("join address books, and the cards in them that are one contact")
    .addArgument(pathsArgument())
    .addOption(match.choices(["uid", "contact"]).default("uid"))
    .option("--country <code>", "with --match contact, where numbers without a country code belong, such as US")
    .addOption(targetOption())
    .addOption(importerOption("spell the cards as this program reads them; without --to, in its version"))
    .option("--dry-run", "print who would be joined and who is in doubt, and write no cards")
    .addOption(outputOption());
  addReadOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: MergeFlags) => {
      const { runMerge } = await import("../run/merge.js");
      await runMerge(paths, flags);
    });
}
