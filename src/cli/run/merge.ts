import { countryNamed, mergeBooks, type MergedBooks } from "../../books/index.js";
import { isError, quote } from "../../diagnostics/index.js";
import { copyAsRead } from "../../write/index.js";
import type { MergeFlags } from "../commands/merge.js";
import { Exit, exitWith, Failure } from "../exit.js";
import { writeTo } from "../io/destination.js";
import { collectGarbageSooner } from "../io/heap.js";
import { tell, type Output } from "../io/output.js";
import { OwnOutput } from "../io/own-output.js";
import { startProgressLine } from "../io/progress.js";
import { paintFor } from "../io/terminal.js";
import { reviewOf, summaryOf } from "../report/review.js";
import { convertCard, writerFor } from "./convert.js";
import { ReadingFaults } from "./reading-faults.js";
import { Shelf } from "./shelf.js";
import { Shipment } from "./shipment.js";

export async function runMerge(paths: string[], flags: MergeFlags): Promise<void> {
  checkCountry(flags);
  collectGarbageSooner();
  const shipment = (flags.to ?? flags.for) ? new Shipment(flags) : undefined;
  const destination = flags.dryRun ? undefined : flags.output;
  const faults = new ReadingFaults(new OwnOutput(destination));
  await writeTo(destination, async (output) => {
    const shelf = await Shelf.read(paths, flags, faults);
    if (!shelf) return "a book could not be read";
    const { match, country } = flags;
    const merged = mergeBooks(shelf.books, { match, country, onProgress: startTask("merging") });
    for (const diagnostic of merged.diagnostics)
      if (!(shipment && diagnostic.code === "mixed-versions")) shelf.remark(diagnostic, [diagnostic]);

    let isWhole = true;
    if (shipment && !flags.dryRun) isWhole = await writeConverted(merged, shipment, shelf, output);
    else if (!flags.dryRun) await output.write(copyAsRead(merged.cards, flags.charset));
    await output.flush();

    for (const frames of shelf.frames()) await tell(await frames.render(paintFor(process.stderr)));
    const review = flags.dryRun || match === "contact" ? reviewOf(merged, (place) => shelf.fileOf(place)) : "";
    const report = review + summaryOf(merged, shelf.books, flags);
    if (flags.dryRun) await output.write(report);
    else if (!output.isClosed) await tell((shipment?.notes() ?? "") + report);

    const reason = isWhole ? faults.incompleteReason() : "part of the input could not be converted";
    if (reason !== undefined) exitWith(Exit.faulty);
    return reason;
  });
}

function checkCountry({ match, country }: MergeFlags): void {
  if (country === undefined) return;
  if (match === "uid") throw new Failure("--country needs --match contact, since UIDs have no country");
  if (!countryNamed(country))
    throw new Failure(`--country: ${quote(country)} is no country's code; give two letters, such as US, GB or DE`);
}

const startTask = (task: string) => startProgressLine((share: number) => `${task}: ${Math.floor(100 * share)}%`);

/** Resolves to whether every card was written whole. */
async function writeConverted(merged: MergedBooks, shipment: Shipment, shelf: Shelf, output: Output): Promise<boolean> {
  const writer = await writerFor(shipment.target);
  const places = shelf.placesOf(merged);
  const showProgress = startTask("converting");
  let isWhole = true;
  for (const [at, card] of merged.cards.entries()) {
    if (output.isClosed) break;
    showProgress(at / merged.cards.length);
    const { text, remarks } = convertCard(card, writer, shipment);
    isWhole &&= !remarks.some(isError);
    const place = places[at];
    if (place) shelf.remark(place, remarks);
    await output.write(writer.add(text));
  }
  await output.write(writer.end());
  return isWhole;
}
