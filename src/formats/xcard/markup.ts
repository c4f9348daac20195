// Writes XML elements and attributes, with their names checked and their text escaped.

import { SaxesParser } from "saxes";
import { codePointOf, quote } from "../../diagnostics/index.js";
import type { Property } from "../../model/index.js";
import { VCARD_NAMESPACE } from "../../rules/index.js";
import { DEEPEST_NESTING, unwritable } from "../structured/index.js";

/** All but the Char of XML 1.0 §2.2. */
export const NO_XML_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Letters, digits and the punctuation that XML 1.0 §2.3 allows in a name without a prefix. */
const XML_NAME = /^(?![\d.-])[\w.\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u3001-\uD7FF-]+$/u;

export function isXmlName(name: string): boolean {
  return XML_NAME.test(name);
}

/** A parser would turn a bare CR into LF, and any white space in an attribute into a space. */
const references = new Map(
  Object.entries({ "&": "amp", "<": "lt", ">": "gt", '"': "quot", "\r": "#13", "\n": "#10", "\t": "#9" }),
);

function toReference(character: string): string {
  return `&${references.get(character) ?? ""};`;
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\r\n\t]/g, toReference);
}

/** Writes the markup of one property. It throws an error that names the property for what XML cannot carry. */
export class Markup {
  constructor(private readonly property: Property) {}

  /** `content` is markup already. */
  element(name: string, content: string): string {
    if (!isXmlName(name)) throw unwritable(this.property, `${quote(name)} is not a name in XML`);
    return content === "" ? `<${name}/>` : `<${name}>${content}</${name}>`;
  }

  /** One element for each text. */
  leaves(name: string, texts: readonly string[]): string {
    return texts.map((text) => this.element(name, this.#checked(text).replace(/[&<>\r]/g, toReference))).join("");
  }

  attributeValue(text: string): string {
    return escapeAttribute(this.#checked(text));
  }

  #checked(text: string): string {
    const [forbidden] = NO_XML_CHARACTER.exec(text) ?? [];
    if (forbidden) throw unwritable(this.property, `XML cannot carry the character ${codePointOf(forbidden)}`);
    return text;
  }
}

/** The <vcards>, <vcard> and <group> that may stand round a property. */
const ENCLOSING_LEVELS = 3;

/** Whether a text is exactly one element of another namespace, and can be copied into a card unchanged. */
export function isForeignElement(xml: string): boolean {
  if (!/^<[^!?]/.test(xml) || xml.includes("\r") || NO_XML_CHARACTER.test(xml)) return false;
  const parser = new SaxesParser({ xmlns: true });
  let depth = 0;
  let end = 0;
  parser.on("opentag", ({ prefix, uri }) => {
    if (depth === 0 && (uri === "" || uri === VCARD_NAMESPACE)) parser.fail("not in a namespace of its own");
    if (parser.resolve(prefix) === undefined) parser.fail("would fall into the namespace of vCard");
    if (++depth > DEEPEST_NESTING - ENCLOSING_LEVELS) parser.fail("too deep to be read again");
  });
  parser.on("closetag", () => {
    depth--;
    end = parser.position;
  });
  try {
    parser.write(xml).close();
  } catch {
    return false;
  }
  return end === xml.length;
}
