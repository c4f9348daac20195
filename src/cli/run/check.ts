import { CheckQuota } from "../../check/index.js";
import { codes, isError, type Diagnostic } from "../../diagnostics/index.js";
import { Book, checkerFor } from "../../importers/index.js";
import type { VCard } from "../../model/index.js";
import type { CheckFlags } from "../commands/check.js";
import { complain, Exit, exitWith, Failure } from "../exit.js";
import type { Chunks } from "../io/detect-format.js";
import { forEachInput, type Input } from "../io/input.js";
import { tell, toStandardOutput, type Output } from "../io/output.js";
import { OwnOutput } from "../io/own-output.js";
import { readCards } from "../io/read-cards.js";
import { readOptionsOf, suggestion } from "../options.js";
import { githubReport } from "../report/github.js";
import { jsonReport } from "../report/json.js";
import { prettyReport } from "../report/pretty.js";
import type { CheckReport } from "../report/report.js";
import { sarifReport } from "../report/sarif.js";
import { counted, Tally } from "../report/tally.js";
import { MendableCounter } from "./mendable.js";

interface Run {
  flags: CheckFlags;
  report: CheckReport;
  output: Output;
  mendable: MendableCounter | undefined;
  book: Book;
}

const reports: Record<CheckFlags["format"], () => CheckReport> = {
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
  const book = new Book();

  await output.write(report.opening);
  const failures = await forEachInput(
    paths,
    { isQuoted: format === "pretty", output: new OwnOutput() },
    async (input) => {
      total.include(await checkFile(input, { flags, report, output, mendable, book }));
    },
  );
  await output.write(report.closing(total, failures));
  await output.flush();
  const aside = report.aside?.(total);
  if (aside) await tell(`${aside}\n`);

  const warnings = total.warnings + total.unlisted;
  if (total.errors > 0) exitWith(Exit.faulty);
  if (warnings > maxWarnings)
    complain(new Failure(`${counted(warnings, "warning")}, but --max-warnings is ${maxWarnings}`, Exit.faulty));
}

function requireCode(name: string): void {
  if (!Object.hasOwn(codes, name))
    throw new Failure(`--ignore: no diagnostic has the code "${name}".${suggestion(name, Object.keys(codes))}`);
}

async function checkFile(input: Input, { flags, report, output, mendable, book }: Run): Promise<Tally> {
  const options = { ...readOptionsOf(flags), check: true };
  const file = report.file(input);
  const tally = new Tally();
  const quota = new CheckQuota(options);
  const isWanted = ({ code }: Diagnostic) => !flags.ignore?.includes(code);
  const isListed = (diagnostic: Diagnostic) => !flags.quiet || isError(diagnostic);
  const list = async (admitted: Diagnostic[], card?: VCard) => {
    const diagnostics = admitted.filter(isListed);
    tally.count(diagnostics);
    tally.unlisted += admitted.length - diagnostics.length;
    if (diagnostics.length > 0) await output.write(file.add({ card, diagnostics }));
  };
  const forImporter = checkerFor(flags.for, book);
  book.startFile();
  await output.write(file.opening);
  try {
    for await (const item of readCards(whileTaken(input.chunks(), quota), options, isWanted)) {
      if (quota.hasStopped) break;
      const { card } = item;
      const diagnostics = forImporter(item).diagnostics.filter(isWanted);
      if (card) tally.cards++;
      if (diagnostics.length === 0) continue;
      if (item.diagnostics.length > 0)
        await mendable?.add({ card, diagnostics: item.diagnostics.filter(isListed) }, tally);
      await list(quota.admit(diagnostics), card);
    }
    await list(quota.finish());
    tally.files++;
  } finally {
    mendable?.endFile(tally);
    // Also when reading fails halfway, so that the report stays well-formed.
    await output.write(await file.closing(tally));
    await output.flush();
  }
  return tally;
}

async function* whileTaken(chunks: Chunks, quota: CheckQuota): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    if (!quota.takes(chunk.length)) return;
    yield chunk;
  }
}
