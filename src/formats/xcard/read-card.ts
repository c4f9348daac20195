// Reads one <vcard> element.

import { rfc } from "../../diagnostics/index.js";
import { isDelimiterName } from "../../model/index.js";
import { momentReader, type Settings, type StreamItem } from "../../read/index.js";
import { momentTypes } from "../../values/index.js";
import { CardBuilder, type Notation, type Passage, type PropertyDraft, type Token } from "../structured/index.js";
import { shown, startTagOf, type XmlElement } from "./element.js";
import { toXmlValue } from "./foreign-element.js";
import { Placer } from "./put-in-place.js";
import { draftProperty, reportStrayText, type CardContext } from "./read-property.js";

const notation: Notation = {
  readers: new Map(momentTypes.map((type) => [type, momentReader(type)])),
  sections: { names: rfc(6351, "5.1"), groups: rfc(6351, "5"), parameters: rfc(6351, "5"), values: rfc(6351, "A") },
};

/** Gives the card, and then any that stood inside it. `passage` holds its text. */
export function readCards(card: XmlElement, passage: Passage, settings: Settings): StreamItem[] {
  const builder = new CardBuilder(notation, settings, passage.spanOf.bind(passage));
  const { report } = builder;
  const context: CardContext = { namespace: card.tag.uri, check: settings.check, report };
  const placer = new Placer(context.namespace, report);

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
      } else if (isDelimiterName(local.toUpperCase())) {
        const message = `xCard has no ${shown(element)}, and this one is ignored`;
        report({ code: "ignored-element", message, hint: "remove it" }, startTagOf(element));
      } else {
        for (const property of placer.propertiesIn(element)) builder.add(draftProperty(property, group, context));
      }
    }
  }

  placer.adoptStrays(card);
  readProperties(card, undefined);
  return [builder.finish(startTagOf(card)), ...placer.cards.flatMap((inner) => readCards(inner, passage, settings))];
}

/** RFC 6351 §6: an element of another namespace is the value of an XML property. */
function draftXmlProperty(element: XmlElement, group: Token | undefined, passage: Passage): PropertyDraft {
  const { start, end } = element;
  const components = [[{ text: toXmlValue(element, passage), start, end }]];
  const name = { text: "xml", start, end };
  return { name, group, params: [], type: undefined, components, isFaulty: false, start, end };
}
