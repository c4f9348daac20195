import { convert } from "../../convert/convert.js";
import { VCardError } from "../../diagnostics/error.js";
import type { VCard } from "../../model/vcard.js";
import { originOf } from "../../source/origin.js";
import type { ConvertFlags } from "../commands/convert.js";
import { complain, Exit, exitWith, Failure } from "../exit.js";
import { writeTo } from "../io/destination.js";
import { forEachInput, type Input } from "../io/input.js";
import { tell, type Output } from "../io/output.js";
import { readCards } from "../io/read-cards.js";
import { paintFor } from "../io/terminal.js";
import { readOptionsOf } from "../options.js";
import { Frames } from "../report/frames.js";
import { counted, Tally } from "../report/tally.js";
import { remarksOnReading } from "./reading-faults.js";
import { writerFor, type Writer } from "./writers.js";

export async function runConvert(paths: string[], flags: ConvertFlags): Promise<void> {
  const writer = await writerFor(flags.to);
  await writeTo(flags.output, async (output) => {
    const total = new Tally();
    const failures = await forEachInput(paths, { isQuoted: true }, async (input) => {
      if (!output.isClosed) total.include(await convertFile(input, flags, writer, output));
    });
    await output.write(writer.end());
    await output.flush();
    if (total.errors + total.warnings > 0 && !output.isClosed)
      await tell(`Converted ${counted(total.cards, "card")}, with ${total.findings(paintFor(process.stderr))}.\n`);

    const lack = lackOf(total, failures, flags);
    if (lack !== undefined) exitWith(Exit.faulty);
    return lack;
  });
}

function lackOf({ errors, warnings }: Tally, failures: Failure[], { strict }: ConvertFlags): string | undefined {
  if (errors > 0 || failures.length > 0) return "part of the input could not be converted";
  return strict && warnings > 0 ? "--strict allows no warning" : undefined;
}

async function convertFile(input: Input, flags: ConvertFlags, writer: Writer, output: Output): Promise<Tally> {
  const frames = new Frames(input);
  const tally = new Tally();
  for await (const { card, diagnostics } of readCards(input.chunks(), readOptionsOf(flags))) {
    const converted = card && convert(card, writer.version);
    const remarks = [...remarksOnReading(diagnostics), ...(converted?.diagnostics ?? [])];
    frames.add(remarks);
    tally.count(remarks);
    if (!card || !converted) continue;
    try {
      await output.write(writer.add(converted.card));
      tally.cards++;
    } catch (error) {
      if (!(error instanceof VCardError)) throw error;
      complain(new Failure(`${placeOf(card, input)}: a card was left out: ${error.message}`, Exit.faulty));
      tally.errors++;
    }
    if (output.isClosed) return tally;
  }
  await output.flush();
  await tell(await frames.render(paintFor(process.stderr)));
  return tally;
}

function placeOf(card: VCard, { name }: Input): string {
  const line = originOf(card)?.start.line;
  return line === undefined ? name : `${name}:${line}`;
}
