import { vcard4 } from "../../generated/parsers.js";
import type { Rule } from "./rule.js";

export const VCARD_NAMESPACE = "urn:ietf:params:xml:ns:vcard-4.0";

/** RFC 6350 §6.1.5. */
export const xmlHasItsOwnNamespace: Rule = (card, host) => {
  for (const property of card.named("XML")) {
    const message = xmlPropertyFault(property.value);
    if (message) host.report({ code: "invalid-xml-property", message }, { property, part: "value" });
  }
};

function xmlPropertyFault(xml: string): string | undefined {
  const root = vcard4.xml_element.parse(xml);
  if (!root) return "the value of XML must be an XML element";
  const colon = root.name.indexOf(":");
  const declaration = colon < 0 ? "xmlns" : `xmlns:${root.name.slice(0, colon)}`;
  const namespace = root.attributes.find(({ name }) => name === declaration)?.value;
  if (!namespace) return "the element of XML must declare its namespace with xmlns";
  return namespace === VCARD_NAMESPACE ? "the element of XML must not be in the namespace of vCard" : undefined;
}
