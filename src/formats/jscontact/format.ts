import type { Pass } from "../../convert/index.js";
import type { Format } from "../index.js";
import { oneOrAnArray, readerOf } from "../jcard/index.js";
import { streamDocument } from "../structured/index.js";
import { jsContactJson } from "./read/parse.js";
import { lifting } from "./to-card/lift.js";
import { resolveOptions, writeCard } from "./write/write-card.js";

export const jsContactFormat: Format = {
  read: (chunks, options) => streamDocument(readerOf(jsContactJson), chunks, options),
  createWriter({ jscontactVersion: version, leftovers } = {}) {
    const settings = resolveOptions({ version, leftovers });
    const reportWhatGoes: Pass = (properties, conversion) => {
      writeCard(properties, settings, (property, finding) => {
        conversion.report(property, finding);
      });
      return properties;
    };
    return {
      version: "4.0",
      between: lifting.between,
      passes: [...lifting.last, reportWhatGoes],
      write: ({ properties }) => JSON.stringify(writeCard(properties, settings), undefined, 2),
      ...oneOrAnArray(),
    };
  },
};
