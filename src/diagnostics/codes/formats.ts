// Faults that only xCard and jCard can have.

import { rfc, type CodeEntry } from "./entry.js";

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

export const formatCodes = {
  "malformed-xml": {
    severity: "error",
    spec: { "4.0": { document: "XML 1.0", section: "2.1" } },
    meaning: "An xCard document is not well-formed XML. The cards that end before the fault are still read.",
    format: "xcard",
    faulty: inXml("<org><text>Quill & Daughters</text></org>"),
    mended: inXml("<org><text>Quill &amp; Daughters</text></org>"),
  },
  "doctype-refused": {
    severity: "error",
    meaning: "An xCard document has a DOCTYPE. It is not read, so that no entity is expanded and nothing is fetched.",
    format: "xcard",
    faulty: `<!DOCTYPE vcards>\n${inXml()}`,
    mended: inXml(),
  },
  "invalid-xcard": {
    severity: "error",
    spec: { "4.0": rfc(6351, "A") },
    meaning: "The elements of an xCard document are not those that its schema asks for.",
    format: "xcard",
    faulty: inXml("<title>Engraver</title>"),
    mended: inXml("<title><text>Engraver</text></title>"),
  },
  "misplaced-element": {
    severity: "error",
    spec: { "4.0": rfc(6351, "5.2") },
    meaning: "The parameters or components of an xCard property are not in the order of the schema.",
    format: "xcard",
    faulty: inXml("<gender><identity>woman</identity><sex>F</sex></gender>"),
    mended: inXml("<gender><sex>F</sex><identity>woman</identity></gender>"),
  },
  "ignored-element": {
    severity: "warning",
    spec: { "4.0": rfc(6351, "5.1") },
    meaning: "An XML element stands where xCard gives it no meaning, so what it holds is not part of any card.",
    format: "xcard",
    faulty: inXml("<title><text>Engraver</text><since>2019</since></title>"),
    mended: inXml("<title><text>Engraver</text></title>"),
  },
  "malformed-json": {
    severity: "error",
    spec: { "4.0": rfc(8259, "2") },
    meaning: "A jCard document is not well-formed JSON in UTF-8.",
    format: "jcard",
    faulty: inJson('["title", {}, "text", "Engraver"],'),
    mended: inJson('["title", {}, "text", "Engraver"]'),
  },
  "invalid-jcard": {
    severity: "error",
    spec: { "4.0": rfc(7095, "3.3") },
    meaning: "A card, property, parameter or value of jCard is not the kind of JSON value that it must be.",
    format: "jcard",
    faulty: inJson('["title", [], "text", "Engraver"]'),
    mended: inJson('["title", {}, "text", "Engraver"]'),
  },
  "wrong-value-shape": {
    severity: "error",
    spec: { "4.0": rfc(7095, "3.3") },
    meaning: "A property of xCard or jCard has several values, or a structured one, where it takes another form.",
    format: "jcard",
    faulty: inJson('["categories", {}, "text", ["print", "paper"]]'),
    mended: inJson('["categories", {}, "text", "print", "paper"]'),
  },
} satisfies Record<string, CodeEntry>;
