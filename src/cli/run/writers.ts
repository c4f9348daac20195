import type { Version } from "../../model/values.js";
import type { VCard } from "../../model/vcard.js";
import { stringify } from "../../write/stringify.js";
import type { Target } from "../commands/convert.js";

/** Writes a document card by card. Without any card it writes nothing, since no format has an empty document. */
export interface Writer {
  /** The version that its cards must be in. */
  version: Version;
  add(card: VCard): string;
  end(): string;
}

export async function writerFor(target: Target): Promise<Writer> {
  if (target === "xcard") return xCardWriter();
  if (target === "jcard") return jCardWriter();
  return { version: target, add: (card) => stringify(card), end: () => "" };
}

async function xCardWriter(): Promise<Writer> {
  const { writeXCard, XCARD_END, XCARD_START } = await import("../../xcard/write.js");
  let hasStarted = false;
  return {
    version: "4.0",
    add(card) {
      const text = (hasStarted ? "" : XCARD_START) + writeXCard(card);
      hasStarted = true;
      return text;
    },
    end: () => (hasStarted ? XCARD_END : ""),
  };
}

/** One card is a jCard and several are an array of them, so each waits until it is known whether another follows. */
async function jCardWriter(): Promise<Writer> {
  const { stringifyJCard } = await import("../../jcard/write.js");
  let waiting = "";
  let count = 0;
  return {
    version: "4.0",
    add(card) {
      const ready = waiting;
      waiting = stringifyJCard(card).trimEnd();
      count++;
      return count === 1 ? "" : `${count === 2 ? "[\n" : ""}${ready},\n`;
    },
    end: () => (count === 0 ? "" : count === 1 ? `${waiting}\n` : `${waiting}\n]\n`),
  };
}
