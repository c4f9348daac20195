// Each command declares its interface here and loads its work on demand, so that starting is quick.

import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { printable } from "../diagnostics/index.js";
import { addCheckCommand } from "./commands/check.js";
import { addConvertCommand } from "./commands/convert.js";
import { addExplainCommand } from "./commands/explain.js";
import { addFixCommand } from "./commands/fix.js";
import { addMergeCommand } from "./commands/merge.js";
import { addSpecDiffCommand } from "./commands/spec-diff.js";
import { complain, Exit, exitWith, Failure, reasonOf } from "./exit.js";
import { print } from "./io/standard-output.js";

const EPILOGUE = `
Examples:
  pegcard check contacts.vcf
  pegcard fix --write exports/
  pegcard convert --for apple -o iphone.vcf android.vcf
  pegcard merge -o all.vcf phone.vcf server.vcf
  pegcard explain invalid-date

Exit status:
  0  fine
  1  errors, differences, or something that could not be read
  2  wrong usage, or a path that cannot be read or written`;

export async function main(args: string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) exitWith(error.exitCode === 0 ? Exit.fine : Exit.unusable);
    else complain(error instanceof Failure ? error : new Failure(`stopped unexpectedly: ${reasonOf(error)}`));
  }
}

function createProgram(): Command {
  const program = new Command("pegcard")
    .description("Check, repair, convert and merge vCard, xCard, jCard and JSContact files.")
    .version(manifest.version)
    .addHelpText("after", EPILOGUE)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void print(text),
      // Usage errors quote arguments, which may be file names that a shell pattern found.
      outputError: (text, write) => {
        write(text.split("\n").map(printable).join("\n"));
      },
    });
  addCheckCommand(program);
  addFixCommand(program);
  addConvertCommand(program);
  addMergeCommand(program);
  addExplainCommand(program);
  addSpecDiffCommand(program);
  return program;
}
