import type { Pass } from "../../convert/conversion.js";
import type { Version } from "../../model/values.js";
import type { VCard } from "../../model/vcard.js";
import { stringify } from "../../write/stringify.js";
import type { Target } from "../commands/convert.js";

/** Writes a document card by card. Without any card it writes nothing, since no format has an empty document. */
export interface Writer {
  /** The version that its cards must be in. */
  version: Version;
  /** Fit a card of that version to the format. */
  passes: Pass[];
  write: (card: VCard) => string;
  /** Takes what `write` gave, and gives the next part of the document. */
  add(card: string): string;
  end(): string;
}

export async function writerFor(target: Target): Promise<Writer> {
  if (target === "xcard") return xCardWriter();
  if (target === "jcard") return jCardWriter();
  return { version: target, passes: [], write: stringify, add: (card) => card, end: () => "" };
}

async function xCardWriter(): Promise<Writer> {
  const { writeXCard, XCARD_END, XCARD_START } = await import("../../xcard/write.js");
  const { fitToXml } = await import("../../xcard/fit.js");
  let hasStarted = false;
  return {
    version: "4.0",
    passes: [fitToXml],
    write: writeXCard,
    add(card) {
      const text = (hasStarted ? "" : XCARD_START) + card;
      hasStarted = true;
      return text;
    },
    end: () => (hasStarted ? XCARD_END : ""),
  };
}

/** One card is a jCard and several are an array of them, so each waits until it is known whether another follows. */
async function jCardWriter(): Promise<Writer> {
  const { writeJCard } = await import("../../jcard/write.js");
  const { fitToJson } = await import("../../jcard/fit.js");
  let waiting = "";
  let count = 0;
  return {
    version: "4.0",
    passes: [fitToJson],
    write: writeJCard,
    add(card) {
      const ready = waiting;
      waiting = card;
      count++;
      return count === 1 ? "" : `${count === 2 ? "[\n" : ""}${ready},\n`;
    },
    end: () => (count === 0 ? "" : count === 1 ? `${waiting}\n` : `${waiting}\n]\n`),
  };
}
