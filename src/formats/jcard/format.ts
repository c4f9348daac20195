import type { Format } from "../index.js";
import { streamDocument } from "../structured/index.js";
import { fitToJson } from "./fit.js";
import { oneOrAnArray } from "./json-document.js";
import { readerOf } from "./json-reader.js";
import { jCardJson } from "./parse.js";
import { writeJCard } from "./write.js";

export const jCardFormat: Format = {
  read: (chunks, options) => streamDocument(readerOf(jCardJson), chunks, options),
  createWriter: () => ({ version: "4.0", passes: [fitToJson], write: writeJCard, ...oneOrAnArray() }),
};
