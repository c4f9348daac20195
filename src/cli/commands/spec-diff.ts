import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { Option, type Command } from "commander";
import type { ReportFormat } from "../../spec/index.js";
import { cannot, Exit, exitWith, Failure } from "../exit.js";
import { clearProgress, startProgressLine } from "../io/progress.js";
import { print } from "../io/standard-output.js";

const FORMATS: ReportFormat[] = ["pretty", "markdown", "json"];

export function addSpecDiffCommand(program: Command): void {
  program
    .command("spec-diff")
    .description("show what an RFC or a draft changes, against another or against pegcard's grammar")
    .usage("[options] [OLD] NEW")
    .argument("<document>", "NEW, or OLD if a second follows: text, Markdown, RFC XML or ABNF; - for standard input")
    .argument("[newer]", "NEW")
    .addOption(new Option("--format <format>", "the form of the report").choices(FORMATS).default("pretty"))
    .action(async (first: string, second: string | undefined, { format }: { format: ReportFormat }) => {
      if (first === "-" && second === "-") throw new Failure("only one document can be standard input");
      const { diffWithProgress, reportPrinters, whyNoDocument } = await import("../../spec/index.js");
      const readDocument = async (path: string) => {
        const bytes = await read(path);
        const reason = whyNoDocument(bytes);
        if (reason) throw new Failure(`cannot compare ${path === "-" ? "standard input" : path}: ${reason}`);
        return bytes;
      };
      const old = second === undefined ? undefined : await readDocument(first);
      const next = await readDocument(second ?? first);
      const progress = startProgressLine(
        (done: number, total: number) => `seeking witnesses: rule ${done + 1} of ${total}`,
      );
      const report = diffWithProgress(old, next, progress);
      clearProgress();
      await print(reportPrinters[format](report));
      exitWith(report.differs ? Exit.faulty : Exit.fine);
    });
}

async function read(path: string): Promise<Uint8Array> {
  try {
    return await (path === "-" ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    throw cannot("read", path, error);
  }
}
