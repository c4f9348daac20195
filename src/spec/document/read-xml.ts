// RFC XML, in version 2 (RFC 7749) or 3 (RFC 7991).

import { SaxesParser, type SaxesTagPlain } from "saxes";
import {
  headerOf,
  kindOfFigure,
  linesOf,
  notIncluded,
  SectionCounter,
  type Block,
  type DocumentLayout,
} from "./layout.js";

const CODE = new Set(["sourcecode", "artwork"]);
const INLINE = new Set(["bcp14", "em", "strong", "tt", "sub", "sup", "spanx", "xref", "relref", "eref", "iref", "u"]);
const TYPOGRAPHY: Record<string, string> = { nbsp: " ", nbhy: "-", zwsp: "", wj: "" };

export function readXml(text: string): DocumentLayout {
  const reader = new XmlReader();
  const parser = new SaxesParser({ xmlns: false });
  let firstError: string | undefined;
  parser.on("error", ({ message }) => {
    // Drafts take entities from files that are not at hand, which is no damage.
    if (!message.includes("undefined entity")) firstError ??= message.replace(/^(\d+):\d+/, "line $1");
  });
  Object.assign(parser.ENTITIES, TYPOGRAPHY);
  parser.on("doctype", (declarations) => {
    // Only plain text is taken, so that no entity grows from others.
    for (const [, name = "", , value = ""] of declarations.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^&<]*?)\2\s*>/g))
      parser.ENTITIES[name] ??= value;
  });
  parser.on("opentag", (tag) => {
    reader.open(tag, parser.line);
  });
  parser.on("closetag", ({ name }) => {
    reader.close(name, parser.line);
  });
  for (const event of ["text", "cdata"] as const) parser.on(event, reader.append);
  parser.write(text).close();
  if (firstError) reader.layout.warnings.push(`The XML is damaged or incomplete, first at ${firstError}`);
  return reader.layout;
}

class XmlReader {
  readonly #anchors = new Map<string, string>();
  readonly layout: Required<DocumentLayout> = {
    header: headerOf({}),
    blocks: [],
    anchors: this.#anchors,
    warnings: [],
  };
  readonly #counter = new SectionCounter();
  readonly #sections: Pick<Block, "section" | "title">[] = [];
  #kind: Block["kind"] = "text";
  #text = "";
  #firstLine = 1;
  #inReferences = false;

  readonly append = (text: string): void => {
    this.#text += text;
  };

  open({ name, attributes, isSelfClosing }: SaxesTagPlain, line: number): void {
    if (INLINE.has(name)) {
      if (isSelfClosing && attributes.target) this.append(`{{${attributes.target}}}`);
      return;
    }
    this.#endBlock(line);
    // Version 2 has the label of a list item in an attribute.
    if (attributes.hangText) this.append(`${attributes.hangText} `);
    const included = CODE.has(name) ? attributes.src : name === "xi:include" ? attributes.href : undefined;
    if (included && !/reference\.|\.svg$/.test(included)) this.layout.warnings.push(notIncluded(included, line));
    if (CODE.has(name)) this.#kind = kindOfFigure(attributes.type ?? "");
    else if (name === "section") this.#openSection(attributes);
    else if (name === "back") this.#counter.startAppendices();
    else if (name === "reference") this.#inReferences = true;
    else if (name === "rfc") this.layout.header = headerOf({ ...attributes, draft: attributes.docName });
    else if (name === "seriesInfo" && attributes.name === "RFC" && !this.#inReferences) {
      this.layout.header.name = headerOf({ number: attributes.value }).name;
    }
  }

  close(name: string, line: number): void {
    if (INLINE.has(name)) return;
    const section = this.#sections.at(-1);
    if (name === "name" && section) section.title ??= this.#text;
    else if (name === "title" && !this.#inReferences) this.layout.header.title ||= this.#text;
    this.#endBlock(line);
    if (name === "section") this.#sections.pop();
    else if (name === "reference") this.#inReferences = false;
  }

  #openSection({ anchor, numbered, title, pn = "" }: Partial<Record<string, string>>): void {
    const counted = numbered === "false" ? undefined : this.#counter.next(this.#sections.length + 1);
    const printed = /^section-(?:appendix\.)?((?:\d+|[a-z])(?:\.\d+)*)$/.exec(pn)?.[1]?.toUpperCase();
    const section = counted && (printed ?? counted);
    if (anchor && section) this.#anchors.set(anchor, section);
    this.#sections.push({ section, title });
  }

  #endBlock(line: number): void {
    if (this.#text.trim() !== "" && !this.#inReferences) {
      const lines = linesOf(this.#text, this.#firstLine);
      this.layout.blocks.push({ kind: this.#kind, section: undefined, ...this.#sections.at(-1), lines });
    }
    this.#kind = "text";
    this.#text = "";
    this.#firstLine = line;
  }
}
