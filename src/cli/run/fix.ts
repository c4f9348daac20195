import { fix } from "../../fix/fix.js";
import type { FixFlags } from "../commands/fix.js";
import { Exit, exitWith, Failure } from "../exit.js";
import { writeTo } from "../io/destination.js";
import { detectFormat } from "../io/detect-format.js";
import { forEachInput, type Input } from "../io/input.js";
import { tell, toStandardOutput, type Output } from "../io/output.js";
import { STANDARD_STREAM } from "../io/paths.js";
import { paintFor } from "../io/terminal.js";
import { inMemory, readWhole, type WholeInput } from "../io/whole-input.js";
import { readOptionsOf } from "../options.js";
import { Frames } from "../report/frames.js";
import { counted, Tally } from "../report/tally.js";

/** The reader's text has to fit in one string, and so has the mended one. */
const LARGEST_INPUT = 2 ** 28;

export async function runFix(paths: string[], flags: FixFlags): Promise<void> {
  if (flags.write && paths.includes(STANDARD_STREAM)) throw new Failure("--write cannot mend standard input in place");
  const output = toStandardOutput();
  const total = new Tally();
  await forEachInput(paths, { isQuoted: false }, async (input) => {
    if (!output.isClosed) total.include(await fixFile(input, flags, output));
  });
  if (total.errors > 0) exitWith(Exit.faulty);
  if (total.files === 0 || output.isClosed) return;
  const mended = `${counted(total.mendable, "fault")} in ${counted(total.files, "file")}`;
  await tell(`Mended ${mended}; ${total.findings(paintFor(process.stderr))} left.\n`);
}

async function fixFile(input: Input, flags: FixFlags, output: Output): Promise<Tally> {
  const original = await readWhole(input);
  await requireMendable(original);
  const { output: bytes, fixed, remaining } = fix(original.bytes, readOptionsOf(flags));
  const isRefused = flags.write && fixed.length > 0 && remaining.some(({ code }) => code === "limit-exceeded");
  if (!flags.write) await output.write(bytes);
  else if (fixed.length > 0 && !isRefused) await writeTo(input.path, (file) => file.write(bytes).then(() => undefined));

  const frames = new Frames(inMemory(input.name, bytes));
  frames.add(remaining);
  if (!output.isClosed) await tell(await frames.render(paintFor(process.stderr)));
  if (isRefused) throw new Failure(`${input.name} was left as it was, since a card could not be read`, Exit.faulty);

  const tally = new Tally();
  tally.files = 1;
  tally.mendable = fixed.length;
  tally.count(remaining);
  return tally;
}

async function requireMendable(input: WholeInput): Promise<void> {
  const { format } = await detectFormat(input.again());
  if (format !== "vCard") {
    const instead = `pegcard convert --to ${format.toLowerCase()}`;
    throw new Failure(`${input.name} is ${format}, and fix mends vCard text; \`${instead}\` tidies it`, Exit.faulty);
  }
  if (input.bytes.length > LARGEST_INPUT)
    throw new Failure(`${input.name} is over 256 MiB; \`pegcard convert\` tidies a file of any size`, Exit.faulty);
}
