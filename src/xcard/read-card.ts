// Reads one <vcard> element.

import { rfc } from "../diagnostics/codes/entry.js";
import { momentTypes } from "../model/values.js";
import { isFrameName } from "../model/registry.js";
import type { Settings } from "../read/options.js";
import type { StreamItem } from "../read/reader.js";
import { readers4 } from "../read/values/readers.js";
import { CardBuilder } from "../structured/card-builder.js";
import type { Notation, PropertyDraft, Token } from "../structured/draft.js";
import { startTagOf, type XmlElement } from "./element.js";
import { toXmlValue } from "./foreign-element.js";
import type { Passage } from "./passage.js";
import { draftProperty, reportStrayText, shown, type Context } from "./read-property.js";

const notation: Notation = {
  readers: new Map(momentTypes.map((type) => [type, readers4.byProduction(type.replaceAll("-", "_"))])),
  sections: { names: rfc(6351, "5.1"), groups: rfc(6351, "5"), parameters: rfc(6351, "5"), values: rfc(6351, "A") },
};

/** `passage` holds the card's text. */
export function readCard(card: XmlElement, passage: Passage, settings: Settings): StreamItem {
  const builder = new CardBuilder(notation, settings, (where) => passage.spanOf(where));
  const { report } = builder;
  const context: Context = { namespace: card.tag.uri, check: settings.check, report };

  function readProperties(parent: XmlElement, group: Token | undefined): void {
    reportStrayText(parent, report);
    for (const element of parent.children) {
      const { uri, local, attributes } = element.tag;
      if (uri !== context.namespace) {
        builder.add(draftXmlProperty(element, group, passage));
      } else if (local === "group") {
        const name = attributes.name?.value;
        const fault = parent !== card ? "a group cannot hold another" : "a group must have the attribute name";
        if (parent !== card || name === undefined)
          report({ code: "invalid-xcard", message: fault, spec: notation.sections.groups }, startTagOf(element));
        readProperties(element, name === undefined ? group : { ...startTagOf(element), text: name });
      } else if (isFrameName(local.toUpperCase())) {
        const message = `xCard has no ${shown(element)}, and this one is ignored`;
        report({ code: "ignored-element", message, hint: "remove it" }, startTagOf(element));
      } else {
        builder.add(draftProperty(element, group, context));
      }
    }
  }

  readProperties(card, undefined);
  return builder.finish(startTagOf(card));
}

/** RFC 6351 §6: an element of another namespace is the value of an XML property. */
function draftXmlProperty(element: XmlElement, group: Token | undefined, passage: Passage): PropertyDraft {
  const { start, end } = element;
  const components = [[{ text: toXmlValue(element, passage), start, end }]];
  return {
    name: { text: "xml", start, end },
    group,
    params: [],
    type: undefined,
    components,
    isFaulty: false,
    start,
    end,
  };
}
