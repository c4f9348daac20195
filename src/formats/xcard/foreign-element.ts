import type { Passage } from "../structured/index.js";
import type { XmlElement } from "./element.js";
import { escapeAttribute } from "./markup.js";

/** An element of another namespace as the value of XML: as it was written, and declaring the namespaces it inherited. */
export function toXmlValue(element: XmlElement, passage: Passage): string {
  const inherited = new Map<string, string>();
  findInherited(element, [], inherited);
  const declarations = Array.from(
    inherited,
    ([prefix, uri]) => ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`,
  );
  const afterName = element.start + 1 + element.tag.name.length;
  const xml = passage.slice(element.start, afterName) + declarations.join("") + passage.slice(afterName, element.end);
  return xml.replace(/\r\n?/g, "\n");
}

function findInherited({ tag, children }: XmlElement, outer: object[], inherited: Map<string, string>): void {
  const scopes = [...outer, tag.ns];
  const attributes = Object.values(tag.attributes).filter(({ prefix }) => prefix !== "" && prefix !== "xmlns");
  for (const { prefix, uri } of [tag, ...attributes]) {
    if (prefix !== "xml" && !scopes.some((scope) => Object.hasOwn(scope, prefix))) inherited.set(prefix, uri);
  }
  for (const child of children) findInherited(child, scopes, inherited);
}
