import { Option, type Command } from "commander";
import { formatNames, type WriterOptions } from "../../formats/index.js";
import type { Importer } from "../../model/index.js";
import { versions } from "../../values/index.js";
import {
  addReadOptions,
  collectList,
  importerOption,
  outputOption,
  pathsArgument,
  type ReadFlags,
} from "../options.js";

const TARGETS = [...versions, ...formatNames];

export type Target = (typeof TARGETS)[number];

export interface ConvertFlags extends ReadFlags, WriterOptions {
  to?: Target;
  for?: Importer;
  drop?: string[];
  split?: string;
  strict?: boolean;
  output?: string;
}

const EXAMPLES = `
Examples:
  pegcard convert --for apple -o iphone.vcf android.vcf
  pegcard convert --for outlook --drop PHOTO --split cards iphone.vcf
  pegcard convert --to 4.0 --strict -o contacts.vcf contacts.vcf
  pegcard convert --to jcard exports/ > all.json
  pegcard convert --to jscontact --jscontact-version 1.0 --no-leftovers -o cards.json iphone.vcf`;

export function targetOption(): Option {
  return new Option("--to <target>", "the version or format to write").choices(TARGETS);
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command("convert")
    .description("write cards for another program, version or format, and say what that changed")
    .addArgument(pathsArgument())
    .addOption(targetOption())
    .addOption(importerOption("spell the cards as this program reads them; without --to, in its version"))
    .option("--drop <name>", "leave out the properties of this name, such as PHOTO (repeatable)", collectList)
    .addOption(
      new Option("--jscontact-version <version>", "the version of JSContact (default: 2.0)").choices(["1.0", "2.0"]),
    )
    .option("--no-leftovers", "leave out what JSContact has no member for, and report it")
    .option("--strict", "exit 1 if anything was guessed, changed in meaning or dropped")
    .addOption(outputOption())
    .addOption(new Option("--split <folder>", "write a file for each card into this folder").conflicts("output"));
  addReadOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: ConvertFlags) => {
      const { runConvert } = await import("../run/convert.js");
      await runConvert(paths, flags);
    });
}
