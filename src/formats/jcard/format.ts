import type { Format } from "../index.js";
import { streamDocument } from "../structured/index.js";
import { fitToJson } from "./fit.js";
import { JCardReader } from "./parse.js";
import { writeJCard } from "./write.js";

export const jCardFormat: Format = {
  read: (chunks, options) => streamDocument(JCardReader, chunks, options),
  // One card is a jCard and several are an array of them, so each waits until it is known whether another follows.
  createWriter() {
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
  },
};
