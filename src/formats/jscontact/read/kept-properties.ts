// Reads the jCard properties that a Card keeps: in vCardProps, or in vCard.properties as the successor of RFC 9555 has it.

import type { Diagnostic, Span } from "../../../diagnostics/index.js";
import { isDelimiterName, registeredProperties, type Property } from "../../../model/index.js";
import type { Settings } from "../../../read/index.js";
import { locatorFor } from "../../../source/index.js";
import { isSplitBySemicolons } from "../../../values/index.js";
import { draftProperties, notation, type Json, type JsonSource } from "../../jcard/index.js";
import { CardBuilder, type PropertyDraft } from "../../structured/index.js";

export interface Kept {
  /** Nothing if they are past a limit. */
  spans: Map<Property, Span | undefined> | undefined;
  diagnostics: Diagnostic[];
}

export function readKept(list: Json, { text, spanOf }: JsonSource, settings: Settings): Kept {
  // They are only part of a card, so the rules for a whole one do not apply.
  const builder = new CardBuilder(notation, { ...settings, check: false }, spanOf);
  const drafts = list.kind === "array" ? list.items.flatMap((item) => draftProperties(item, text, builder.report)) : [];
  // VERSION is that of the card as it once was.
  for (const draft of drafts)
    if (!isDelimiterName(draft.name.text.toUpperCase())) builder.add(withTypeOfItsParts(draft));
  const { card, diagnostics } = builder.finish({ start: list.start, end: list.start + 1 });
  const locate = card && locatorFor(card);
  return { spans: card && new Map(card.properties.map((property) => [property, locate?.(property)])), diagnostics };
}

/** Some servers give every property the type "unknown", which is vCard text, and still cut its value into parts. */
function withTypeOfItsParts(draft: PropertyDraft): PropertyDraft {
  const name = draft.name.text.toUpperCase();
  const [shape] = registeredProperties.get(name)?.types ?? [];
  const items = draft.components.flat();
  if (draft.type?.text !== "unknown" || !shape || items.length < 2) return draft;
  const isList = shape === "text-list" && !isSplitBySemicolons(name);
  return { ...draft, type: undefined, components: isList ? [items] : draft.components };
}
