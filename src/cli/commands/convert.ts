import { Option, type Command } from "commander";
import { formatNames } from "../../formats/index.js";
import { versions } from "../../values/index.js";
import { addReadOptions, outputOption, pathsArgument, type ReadFlags } from "../options.js";

const TARGETS = [...versions, ...formatNames];

export type Target = (typeof TARGETS)[number];

export interface ConvertFlags extends ReadFlags {
  to: Target;
  strict?: boolean;
  output?: string;
}

const EXAMPLES = `
Examples:
  pegcard convert --to 3.0 -o iphone.vcf android.vcf
  pegcard convert --to 4.0 --strict -o contacts.vcf contacts.vcf
  pegcard convert --to jcard exports/ > all.json`;

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("write cards in another version or format, and say what that changed")
    .addArgument(pathsArgument())
    .addOption(new Option("--to <target>", "the version or format to write").choices(TARGETS).makeOptionMandatory())
    .option("--strict", "exit 1 if anything was guessed, changed in meaning or dropped")
    .addOption(outputOption());
  addReadOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: ConvertFlags) => {
      const { runConvert } = await import("../run/convert.js");
      await runConvert(paths, flags);
    });
}
