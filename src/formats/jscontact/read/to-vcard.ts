// Makes the vCard of a checked Card. What has no property of its own is a JSPROP (RFC 9555 §3.1.1).

import { quote, rfc } from "../../../diagnostics/index.js";
import type { Property } from "../../../model/index.js";
import { escapeText } from "../../../values/index.js";
import type { CheckedCard } from "../check/check-card.js";
import { pointerOf, type Patch } from "../json/patch.js";
import { asObject, isEmpty, isObject, without, type JsonObject, type Path } from "../json/value.js";
import { withoutControls } from "../mapping/characters.js";
import { withGroups } from "../to-vcard/groups.js";
import { Leftovers } from "../to-vcard/leftovers.js";
import type { TracedProperty } from "../to-vcard/traced-property.js";
import { toProperties } from "../to-vcard/to-properties.js";
import { conforming, type ReportIn } from "./conform.js";
import { residueOf } from "./residue.js";

/** `kept` are the properties of vCardProps. */
export function toVCard({ card, inspection }: CheckedCard, kept: Property[], report: ReportIn): TracedProperty[] {
  const leftovers = new Leftovers(kept, asObject(asObject(card.vCard).convertedProperties));
  // An entry with a faulty string is read as it is. It cannot come back, so only its unknown members are kept apart.
  const faultyEntries = new Set(inspection.tolerated.map((path) => pointerOf(path.slice(0, -1))));
  const isOfFaultyEntry = ({ path }: { path: Path }) => faultyEntries.has(pointerOf(path));

  const isAsItIs = (line: TracedProperty) => line.isKept ?? (isOfFaultyEntry(line) || line.property.name === "MEMBER");
  const lines = withGroups(conforming(toProperties(card, leftovers), isAsItIs, report));
  reportUnconverted(card, lines, report);

  const entries = lines.filter(isOfFaultyEntry).map(({ path }) => path);
  const notes = leftovers.holders.flatMap((path) => ["vCardParams", "vCardName"].map((name) => [...path, name]));
  const properties = lines.map(({ property }) => property);
  const spent = [["vCardProps"], ...notes, ...entries];
  const { valid, faulty } = residueOf(
    withUnusedNotes(card, leftovers),
    properties,
    spent,
    !leftovers.isEmpty || entries.length > 0,
  );
  const read = new Set(entries.map(pointerOf));
  const unknown = inspection.unknown.filter(({ path }) => read.has(pointerOf(path.slice(0, -1))));
  const own = new Set(
    kept.filter(({ name }) => name === "JSPROP").map(({ params }) => params.jsptr?.replace(/^\//, "")),
  );
  return [
    ...lines,
    ...valid.filter(({ path }) => !own.has(pointerOf(path))).map((patch) => toJsProp("JSPROP", patch)),
    ...[...inspection.unreadable, ...faulty, ...unknown].map((patch) => toJsProp("X-JSPROP", patch)),
  ];
}

/** The member `vCard` with only what has not become a property or a parameter. */
function withUnusedNotes(card: JsonObject, leftovers: Leftovers): JsonObject {
  if (!isObject(card.vCard)) return card;
  const spent = [
    "@type",
    "version",
    "convertedProperties",
    ...(Array.isArray(card.vCard.properties) ? ["properties"] : []),
  ];
  const convertedProperties = leftovers.unused();
  const vCard = { ...without(card.vCard, spent), ...(!isEmpty(convertedProperties) && { convertedProperties }) };
  return isEmpty(vCard) ? without(card, ["vCard"]) : { ...card, vCard };
}

function reportUnconverted(card: JsonObject, lines: TracedProperty[], report: ReportIn): void {
  const code = "unconverted-member";
  for (const [key, media] of Object.entries(asObject(card.media))) {
    if ("uri" in asObject(media) || !("blobId" in asObject(media))) continue;
    const message = `${quote(key)} has only a blobId, whose data is on the server, so it cannot become a picture or a sound`;
    const hint = "download the blob, and give it as a data: URI in uri";
    report(["media", key, "blobId"], { code, message, hint, spec: rfc(9610, "3") });
  }
  for (const { property, path, isKept } of lines) {
    if (property.name !== "MEMBER" || property.type !== "text" || isKept) continue;
    const message = `a MEMBER of vCard must be a URI, and the uid ${quote(property.value)} is none`;
    report(path, { code, message, spec: rfc(6350, "6.6.5") });
  }
}

function toJsProp(name: string, { path, value }: Patch): TracedProperty {
  // JSON leaves DEL as it is, which vCard cannot carry.
  const json = JSON.stringify(value).replaceAll("\x7F", "\\u007f");
  const jsptr = withoutControls(pointerOf(path));
  return { path, property: { name, params: { jsptr }, type: "unknown", value: escapeText(json) } };
}
