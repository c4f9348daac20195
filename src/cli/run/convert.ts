import { isError, VCardError } from "../../diagnostics/index.js";
import { formatNamed, type DocumentWriter, type WriterOptions } from "../../formats/index.js";
import { VCard } from "../../model/index.js";
import { isVersion } from "../../values/index.js";
import { stringify } from "../../write/index.js";
import type { ConvertFlags, Target } from "../commands/convert.js";
import { Exit, exitWith, type Failure } from "../exit.js";
import { writeTo } from "../io/destination.js";
import { forEachInput, type Input } from "../io/input.js";
import { tell, type Output } from "../io/output.js";
import { OwnOutput } from "../io/own-output.js";
import { readCards } from "../io/read-cards.js";
import { paintFor } from "../io/terminal.js";
import { readOptionsOf } from "../options.js";
import { Digest } from "../report/digest.js";
import { Frames } from "../report/frames.js";
import { counted, Tally } from "../report/tally.js";
import { inCard, isWorthARemark, ReadingFaults, remarksOnReading, withFaultsJoined } from "./reading-faults.js";
import { Shipment, titleOf } from "./shipment.js";

export async function runConvert(paths: string[], flags: ConvertFlags): Promise<void> {
  const shipment = new Shipment(flags);
  const writer = await writerFor(shipment.target, flags);
  const faults = new ReadingFaults(new OwnOutput(flags.output));
  await writeTo(flags.output, async (output) => {
    const total = new Tally();
    const digest = new Digest(paintFor(process.stderr));
    const failures = await forEachInput(paths, { isQuoted: true, output: faults.output }, async (input) => {
      if (!output.isClosed)
        total.include(await convertFile(input, flags, { shipment, writer, output, faults, digest }));
    });
    await output.write(writer.end());
    await output.flush();
    if (total.errors + total.warnings > 0 && !output.isClosed)
      await tell(
        `${digest.render()}Converted ${counted(total.cards, "card")}, with ${total.findings(paintFor(process.stderr))}.\n`,
      );

    if (!output.isClosed) await tell(shipment.notes());
    const reason = incompleteReason(total, failures, flags) ?? faults.incompleteReason();
    if (reason !== undefined) exitWith(Exit.faulty);
    return reason;
  });
}

export async function writerFor(target: Target, options?: WriterOptions): Promise<DocumentWriter> {
  if (!isVersion(target)) return (await formatNamed(target).load()).createWriter(options);
  return { version: target, passes: [], write: stringify, add: (card) => card, end: () => "" };
}

function incompleteReason({ errors, warnings }: Tally, failures: Failure[], flags: ConvertFlags): string | undefined {
  if (errors > 0 || failures.length > 0) return "part of the input could not be converted";
  return flags.strict && warnings > 0 ? "--strict allows no warning" : undefined;
}

interface Run {
  shipment: Shipment;
  writer: DocumentWriter;
  output: Output;
  faults: ReadingFaults;
  digest: Digest;
}

async function convertFile(input: Input, flags: ConvertFlags, run: Run): Promise<Tally> {
  const { shipment, writer, output, faults, digest } = run;
  const frames = new Frames(input);
  const tally = new Tally();
  if (await shipment.folder?.has(input.path)) return tally;
  faults.addInput(input.path);
  for await (const item of readCards(input.chunks(), readOptionsOf(flags), isWorthARemark)) {
    const converted = item.card && convertCard(item.card, writer, shipment);
    const remarks = withFaultsJoined(remarksOnReading(item), converted?.remarks ?? []);
    frames.add(remarks.filter(isError));
    digest.add(
      remarks.filter((remark) => !isError(remark)),
      input.name,
    );
    tally.count(remarks);
    faults.add(remarks);
    if (!converted) continue;
    if (shipment.folder)
      await shipment.folder.write(converted.title, await asDocument(converted.text, shipment.target));
    else await output.write(writer.add(converted.text));
    tally.cards++;
    if (output.isClosed) return tally;
  }
  await output.flush();
  await digest.endInput(input);
  await tell(await frames.render(paintFor(process.stderr)));
  return tally;
}

async function asDocument(card: string, target: Target): Promise<string> {
  const writer = await writerFor(target);
  return writer.add(card) + writer.end();
}

export function convertCard(card: VCard, writer: DocumentWriter, shipment: Shipment) {
  const { version, write } = writer;
  const { conversion, converted } = shipment.convert(card, writer);
  let text = attempt(write, converted);
  if (typeof text !== "string") {
    // Converting leaves nothing that a writer is known to refuse. If one does, that costs the line and not the card.
    const writable = converted.properties.filter((property) => {
      const error = attempt(write, new VCard(version, [property]));
      if (typeof error === "string") return true;
      conversion.report(property, { code: "unwritable-property", message: `${error.message}, and is left out` });
      return false;
    });
    text = write(new VCard(version, writable));
  }
  return { text, title: titleOf(converted), remarks: conversion.diagnostics().map((remark) => inCard(remark, card)) };
}

function attempt(write: DocumentWriter["write"], card: VCard): string | VCardError {
  try {
    return write(card);
  } catch (error) {
    if (error instanceof VCardError) return error;
    throw error;
  }
}
