import { printable } from "../../diagnostics/index.js";
import { isPastALimit, repair, type Change, type Obstacle } from "../../fix/index.js";
import { formatNamed } from "../../formats/index.js";
import { encodeWithStrays, LF } from "../../source/index.js";
import { CRLF } from "../../write/index.js";
import type { FixFlags } from "../commands/fix.js";
import { Exit, exitWith, Failure } from "../exit.js";
import { writeTo } from "../io/destination.js";
import { detectFormat } from "../io/detect-format.js";
import { forEachInput, type Input } from "../io/input.js";
import { tell, toStandardOutput, type Output } from "../io/output.js";
import { OwnOutput } from "../io/own-output.js";
import { STANDARD_STREAM } from "../io/paths.js";
import { paintFor } from "../io/terminal.js";
import { inMemory, readWhole, type WholeInput } from "../io/whole-input.js";
import { readOptionsOf } from "../options.js";
import { FixAccount } from "../report/fix-account.js";
import { Frames } from "../report/frames.js";
import { counted, Tally } from "../report/tally.js";
import { adviceOnImporting } from "./importer-advice.js";

/** The reader's text has to fit in one string, and so has the mended one. */
const LARGEST_INPUT = 2 ** 28;

const obstacles: Record<Obstacle, string> = {
  "not text": "it has binary or undecodable matter outside its cards",
  "would be read otherwise": "the mended text would not be read as the same cards",
};

export async function runFix(paths: string[], flags: FixFlags): Promise<void> {
  if (flags.write && paths.includes(STANDARD_STREAM)) throw new Failure("--write cannot mend standard input in place");
  const run: Run = { flags, output: toStandardOutput(), account: new FixAccount(), isMidLine: false };
  const total = new Tally();
  await forEachInput(paths, { isQuoted: false, output: new OwnOutput() }, async (input) => {
    if (!run.output.isClosed) total.include(await fixFile(input, run));
  });
  if (total.errors > 0) exitWith(Exit.faulty);
  if (total.files === 0 || run.output.isClosed) return;
  const mended = `${flags.diff ? "Would mend" : "Mended"} ${counted(total.mendable, "fault")} in ${counted(total.files, "file")}`;
  await tell(
    `${run.account.render()}${run.advice ?? ""}${mended}; ${total.findings(paintFor(process.stderr))} left.\n`,
  );
}

interface Run {
  readonly flags: FixFlags;
  readonly output: Output;
  readonly account: FixAccount;
  /** Whether the last file on standard output ended without a line break. */
  isMidLine: boolean;
  /** What the first file that needs it is told of `convert --for`. */
  advice?: string;
}

async function fixFile(input: Input, run: Run): Promise<Tally> {
  const { flags, output, account } = run;
  const original = await readWhole(input);
  await requireMendable(original);
  const { output: bytes, fixed, remaining, changes, obstacle } = repair(original.bytes, readOptionsOf(flags));
  const isRefused = flags.write && fixed.length > 0 && isPastALimit({ diagnostics: remaining });
  if (flags.diff) await printDiff(input.name, changes, output);
  else if (!flags.write) await printOnNewLine(bytes, run);
  else if (fixed.length > 0 && !isRefused) await writeTo(input.path, (file) => file.write(bytes).then(() => undefined));

  const frames = new Frames(inMemory(input.name, bytes));
  frames.add(remaining);
  if (!output.isClosed) await tell(await frames.render(paintFor(process.stderr)));
  const reason = isRefused ? "a card could not be read" : obstacle && obstacles[obstacle];
  if (reason) throw new Failure(`${input.name} was left as it was, since ${reason}`, Exit.faulty);

  account.add(input.name, fixed);
  run.advice ??= await adviceOnImporting(bytes, readOptionsOf(flags));
  const tally = new Tally();
  tally.files = 1;
  tally.mendable = fixed.length;
  tally.count(remaining);
  return tally;
}

async function printOnNewLine(bytes: Uint8Array, run: Run): Promise<void> {
  if (bytes.length === 0) return;
  if (run.isMidLine) await run.output.write(CRLF);
  await run.output.write(bytes);
  run.isMidLine = bytes.at(-1) !== LF;
}

async function printDiff(name: string, changes: Change[], output: Output): Promise<void> {
  const { unifiedDiff } = await import("../report/diff.js");
  const lines = unifiedDiff(name, changes);
  // `patch` needs the bytes as they are, and a terminal must not get their controls.
  const shown = process.stdout.isTTY
    ? lines.map((line) => printable(line.replace(/\r$/, "").replaceAll("\t", " ")))
    : lines;
  await output.write(encodeWithStrays(shown.map((line) => `${line}\n`).join("")));
}

async function requireMendable(input: WholeInput): Promise<void> {
  const { format } = await detectFormat(input.again());
  if (format) {
    const instead = `pegcard convert --to ${format}`;
    throw new Failure(
      `${input.name} is ${formatNamed(format).title}, and fix mends vCard text; \`${instead}\` tidies it`,
      Exit.faulty,
    );
  }
  if (input.bytes.length > LARGEST_INPUT)
    throw new Failure(`${input.name} is over 256 MiB; \`pegcard convert\` tidies a file of any size`, Exit.faulty);
}
