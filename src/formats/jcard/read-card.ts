// Reads one jCard object (RFC 7095 §3.2).

import { quote, rfc, type Finding } from "../../diagnostics/index.js";
import { isDelimiterName } from "../../model/index.js";
import type { Settings, StreamItem } from "../../read/index.js";
import { isVersion } from "../../values/index.js";
import {
  CardBuilder,
  checkName,
  extentOfValue,
  pastLimit,
  faultItem,
  type Extent,
  type PropertyDraft,
} from "../structured/index.js";
import type { JsonSource } from "./json-reader.js";
import { tokenOf, type Json } from "./json.js";
import { notation } from "./notation.js";
import { draftProperties, invalid, unread } from "./read-property.js";

export function readCard(json: Json, { text, spanOf }: JsonSource, settings: Settings): StreamItem {
  const [opening, list, ...surplus] = json.kind === "array" ? json.items : [];
  if (opening?.kind !== "string" || opening.text.toLowerCase() !== "vcard" || list?.kind !== "array") {
    const hint = json.kind === "object" ? 'in an RDAP response, the jCard is the member "vcardArray"' : undefined;
    const finding = unread("3.2", 'a jCard is an array of "vcard" and an array of properties', hint);
    return faultItem(finding, spanOf({ start: json.start, end: json.start + 1 }));
  }
  if (json.end - json.start > settings.limits.cardSize)
    return faultItem(pastLimit("cardSize", settings.limits), spanOf(opening));

  const builder = new CardBuilder(notation, settings, spanOf);
  const { report } = builder;
  checkName(tokenOf(opening), "component", rfc(7095, "3.2"), report);
  // Some writers leave out the array round the properties.
  const isUnwrapped = list.items[0]?.kind === "string";
  if (isUnwrapped) report(invalid("3.2", "the properties must stand in an array of their own"), list);
  else if (surplus[0]) report(surplusFault(surplus), surplus[0]);

  const drafts = (isUnwrapped ? [list, ...surplus] : list.items).flatMap((one) => draftProperties(one, text, report));
  readVersion(drafts, opening, builder);
  for (const draft of drafts) {
    const name = draft.name.text.toUpperCase();
    if (!isDelimiterName(name)) builder.add(draft);
    else if (name !== "VERSION") report(unread("3.2", `${name} must not be a property, and is ignored`), draft);
  }
  return builder.finish(opening);
}

function surplusFault(surplus: Json[]): Finding {
  const [only, second] = surplus;
  // jCal has a third element, for components, and libraries that write both formats leave it in.
  const isFromJCal = !second && only?.kind === "array" && only.items.length === 0;
  if (isFromJCal) return invalid("3.2", "a jCard has two elements", "remove the rest");
  return unread("3.2", "a jCard has two elements, and any more are ignored", "remove the rest");
}

/** §3.3.1.1. A card that names an older version is reported, and keeps that version. */
function readVersion(drafts: PropertyDraft[], opening: Extent, builder: CardBuilder): void {
  const { report } = builder;
  const spec = rfc(7095, "3.3.1.1");
  const [draft, ...repeats] = drafts.filter(({ name }) => name.text.toLowerCase() === "version");
  if (!draft) {
    const hint = 'start with ["version", {}, "text", "4.0"]';
    report({ code: "missing-version", message: "a jCard must have a version", hint, spec }, opening);
    return;
  }
  checkName(draft.name, "property", notation.sections.names, report);
  if (draft !== drafts[0])
    report({ code: "misplaced-version", message: "the version must be the first property", spec }, draft);
  for (const repeat of repeats) report({ code: "repeated-version", message: "a card has one version", spec }, repeat);
  const version = draft.components.flatMap((items) => items.map(({ text }) => text)).join();
  if (isVersion(version)) builder.version = version;
  if (version === "4.0" || draft.isFaulty) return;
  report({ code: "invalid-version", message: `jCard is vCard 4.0, not ${quote(version)}`, spec }, extentOfValue(draft));
}
