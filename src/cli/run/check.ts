import { codes } from "../../diagnostics/codes.js";
import type { CheckFlags } from "../commands/check.js";
import { complain, Exit, exitWith, Failure } from "../exit.js";
import { forEachInput, type Input } from "../io/input.js";
import { toStandardOutput, type Output } from "../io/output.js";
import { OwnOutput } from "../io/own-output.js";
import { readCards } from "../io/read-cards.js";
import { readOptionsOf, suggestion } from "../options.js";
import { githubReport } from "../report/github.js";
import { jsonReport } from "../report/json.js";
import { prettyReport } from "../report/pretty.js";
import type { Report } from "../report/report.js";
import { sarifReport } from "../report/sarif.js";
import { counted, Tally } from "../report/tally.js";
import { MendableCounter } from "./mendable.js";

interface Run {
  flags: CheckFlags;
  report: Report;
  output: Output;
  mendable: MendableCounter | undefined;
}

const reports: Record<CheckFlags["format"], () => Report> = {
  pretty: prettyReport,
  json: jsonReport,
  sarif: sarifReport,
  github: githubReport,
};

export async function runCheck(paths: string[], flags: CheckFlags): Promise<void> {
  const { format, ignore = [], maxWarnings = Infinity } = flags;
  ignore.forEach(requireCode);
  const report = reports[format]();
  const output = toStandardOutput();
  const mendable = report.hasSummary ? new MendableCounter(readOptionsOf(flags)) : undefined;
  const total = new Tally();

  await output.write(report.opening);
  const failures = await forEachInput(
    paths,
    { isQuoted: format === "pretty", output: new OwnOutput() },
    async (input) => {
      total.include(await checkFile(input, { flags, report, output, mendable }));
    },
  );
  await output.write(report.closing(total, failures));
  await output.flush();

  if (total.errors > 0) exitWith(Exit.faulty);
  if (total.warnings > maxWarnings)
    complain(new Failure(`${counted(total.warnings, "warning")}, but --max-warnings is ${maxWarnings}`, Exit.faulty));
}

function requireCode(name: string): void {
  if (!Object.hasOwn(codes, name))
    throw new Failure(`--ignore: no diagnostic has the code "${name}".${suggestion(name, Object.keys(codes))}`);
}

async function checkFile(input: Input, { flags, report, output, mendable }: Run): Promise<Tally> {
  const options = { ...readOptionsOf(flags), check: true };
  const file = report.file(input);
  const tally = new Tally();
  await output.write(file.opening);
  try {
    for await (const { card, diagnostics: all } of readCards(input.chunks(), options)) {
      const diagnostics = all.filter(({ code }) => !flags.ignore?.includes(code));
      if (card) tally.cards++;
      if (diagnostics.length === 0) continue;
      tally.count(diagnostics);
      await mendable?.add({ card, diagnostics }, tally);
      await output.write(file.add(diagnostics));
    }
    tally.files++;
  } finally {
    mendable?.endFile(tally);
    // Also when reading fails halfway, so that the report stays well-formed.
    await output.write(await file.closing(tally));
    await output.flush();
  }
  return tally;
}
