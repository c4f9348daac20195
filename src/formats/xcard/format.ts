import type { Format } from "../index.js";
import { streamDocument } from "../structured/index.js";
import { fitToXml } from "./fit.js";
import { XCardReader } from "./reader.js";
import { writeXCard, XCARD_END, XCARD_START } from "./write.js";

export const xCardFormat: Format = {
  read: (chunks, options) => streamDocument(XCardReader, chunks, options),
  createWriter() {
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
  },
};
