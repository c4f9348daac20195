import type { DiagnosticAbout } from "../diagnostics/property-diagnostic.js";
import type { Property } from "../model/property.js";
import type { Version } from "../model/values.js";
import { VCard } from "../model/vcard.js";

/** What `convert` says of a property that it guessed, changed in meaning or dropped. */
export type PropertyDiagnostic = DiagnosticAbout<Property>;

/** Gives the card in another version. So far it carries each property over as it is. */
export function convert(card: VCard, version: Version): { card: VCard; diagnostics: PropertyDiagnostic[] } {
  return { card: new VCard(version, card.properties), diagnostics: [] };
}
