import { formatCodes } from "../../diagnostics/index.js";
import type { Explanation } from "./explanation.js";

const lines = (...texts: string[]): string => texts.map((text) => `${text}\n`).join("");

const inXml = (...properties: string[]): string =>
  lines(
    '<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0"><vcard>',
    ...["<fn><text>Ada Quill</text></fn>", ...properties].map((property) => `  ${property}`),
    "</vcard></vcards>",
  );

const inJson = (property: string): string =>
  lines(
    '["vcard", [',
    '  ["version", {}, "text", "4.0"],',
    '  ["fn", {}, "text", "Ada Quill"],',
    `  ${property}`,
    "]]",
  );

export const formatExplanations: Record<keyof typeof formatCodes, Explanation> = {
  "malformed-xml": {
    meaning: "An xCard document is not well-formed XML. The cards that end before the fault are still read.",
    format: "xcard",
    faulty: inXml("<org><text>Quill & Daughters</text></org>"),
    mended: inXml("<org><text>Quill &amp; Daughters</text></org>"),
  },
  "doctype-refused": {
    meaning: "An xCard document has a DOCTYPE. It is not read, so that no entity is expanded and nothing is fetched.",
    format: "xcard",
    faulty: `<!DOCTYPE vcards>\n${inXml()}`,
    mended: inXml(),
  },
  "invalid-xcard": {
    meaning: "The elements of an xCard document are not those that its schema asks for.",
    format: "xcard",
    faulty: inXml("<title>Engraver</title>"),
    mended: inXml("<title><text>Engraver</text></title>"),
  },
  "misplaced-element": {
    meaning: "The parameters or components of an xCard property are not in the order of the schema.",
    format: "xcard",
    faulty: inXml("<gender><identity>woman</identity><sex>F</sex></gender>"),
    mended: inXml("<gender><sex>F</sex><identity>woman</identity></gender>"),
  },
  "ignored-element": {
    meaning: "An XML element stands where xCard gives it no meaning, so what it holds is not part of any card.",
    format: "xcard",
    faulty: inXml("<title><text>Engraver</text><since>2019</since></title>"),
    mended: inXml("<title><text>Engraver</text></title>"),
  },
  "malformed-json": {
    meaning: "A jCard or JSContact document is not well-formed JSON in UTF-8.",
    format: "jcard",
    faulty: inJson('["title", {}, "text", "Engraver"],'),
    mended: inJson('["title", {}, "text", "Engraver"]'),
  },
  "invalid-jcard": {
    meaning: "A card, property, parameter or value of jCard is not the kind of JSON value that it must be.",
    format: "jcard",
    faulty: inJson('["title", [], "text", "Engraver"]'),
    mended: inJson('["title", {}, "text", "Engraver"]'),
  },
  "wrong-value-shape": {
    meaning: "A property of xCard or jCard has several values, or a structured one, where it takes another form.",
    format: "jcard",
    faulty: inJson('["categories", {}, "text", ["print", "paper"]]'),
    mended: inJson('["categories", {}, "text", "print", "paper"]'),
  },
};
