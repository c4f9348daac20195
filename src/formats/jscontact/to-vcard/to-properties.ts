// From a Card to its properties, in passes. JSPROP is not among them.

import { withParams } from "../../../convert/index.js";
import { addTo, formattedNameOf, isSameData, NO_PARAMS, VCard, type Property } from "../../../model/index.js";
import { itemsOf } from "../../../values/index.js";
import { isUri } from "../check/syntaxes.js";
import { asObject, asText, keysOf, type JsonObject } from "../json/value.js";
import { componentsIn } from "../mapping/components.js";
import { makeProperty } from "../mapping/convert-property.js";
import { keyOfItem } from "../mapping/nickname-lists.js";
import { needsNoAltid } from "../mapping/properties.js";
import { signatureOf } from "../mapping/signature.js";
import { ObjectConverter } from "./convert-objects.js";
import type { Leftovers } from "./leftovers.js";
import type { TracedProperty } from "./traced-property.js";

export function toProperties(card: JsonObject, leftovers: Leftovers): TracedProperty[] {
  const converted = [...joinNicknames(new ObjectConverter(card, leftovers).run()), ...linesOfSets(card, leftovers)];
  const lines = withAltids(withKept(converted, leftovers.properties));
  if (lines.some(({ property }) => property.name === "FN")) return lines;
  return [{ property: derivedName(asObject(card.name), lines), path: ["name"] }, ...lines];
}

function joinNicknames(lines: TracedProperty[]): TracedProperty[] {
  const isPlain = ({ property, forms }: TracedProperty) => property.name === "NICKNAME" && !forms;
  const byKey = new Map(lines.filter(isPlain).map((line) => [line.path.at(-1) ?? "", line]));
  const envelopeOf = ({ property }: TracedProperty) => [
    property.group,
    withParams(property, { "prop-id": undefined }).params,
  ];
  const joined = new Set<TracedProperty>();
  for (const [key, first] of byKey) {
    const list = [first];
    for (let next; !joined.has(first) && (next = byKey.get(keyOfItem(key, list.length))); list.push(next))
      if (!isSameData(envelopeOf(next), envelopeOf(first))) break;
    for (const line of list.slice(1)) joined.add(line);
    const value = list.flatMap(({ property }) => (property.type === "text-list" ? property.value : []));
    first.property = { ...first.property, type: "text-list", value };
  }
  return lines.filter((line) => !joined.has(line));
}

/** §2.9.3 and §2.11.1. A key that a property of vCardProps has is not written again. */
function linesOfSets(card: JsonObject, leftovers: Leftovers): TracedProperty[] {
  const keysFor = (name: string, member: string) => {
    const kept = leftovers.properties.filter((property) => property.name === name);
    const values = new Set(kept.flatMap(itemsOf).map(({ value }) => value));
    return keysOf(card[member]).filter((key) => key !== "" && !values.has(key));
  };
  const lines = keysFor("MEMBER", "members").map((value): TracedProperty => {
    const path = ["members", value];
    return {
      path,
      property: makeProperty("MEMBER", { type: isUri(value) ? "uri" : "text", value }, leftovers.take(path)),
    };
  });
  const [path, value] = [["keywords"], keysFor("CATEGORIES", "keywords")];
  if (value.length === 0) return lines;
  return [...lines, { path, property: makeProperty("CATEGORIES", { type: "text-list", value }, leftovers.take(path)) }];
}

/** Adds the properties of vCardProps. One that is the original of a converted property takes its place. */
function withKept(lines: TracedProperty[], kept: readonly Property[]): TracedProperty[] {
  const names = new Set(kept.map(({ name }) => name));
  const bySignature = new Map<string | undefined, TracedProperty[]>();
  for (const line of lines.toReversed())
    if (names.has(line.property.name)) addTo(bySignature, signatureOf(line.property), line);
  bySignature.delete(undefined);
  const others = kept.flatMap((property): TracedProperty[] => {
    const line = bySignature.get(signatureOf(property))?.pop();
    if (line) Object.assign(line, { property, isKept: true });
    return line ? [] : [{ property, path: ["vCardProps"], isKept: true }];
  });
  return lines.concat(others);
}

/** Gives the forms of one value the ALTID that one of them has, or else the first that is free for their name. */
function withAltids(lines: TracedProperty[]): TracedProperty[] {
  const taken = new Set(lines.map(({ property }) => `${property.name} ${property.params.altid ?? ""}`));
  const serials = new Map<string, number>();
  const nextFor = (name: string) => {
    let serial = serials.get(name) ?? 0;
    while (taken.has(`${name} ${++serial}`));
    serials.set(name, serial);
    return String(serial);
  };
  for (const forms of new Set(lines.map((line) => line.forms ?? []))) {
    const lacking = forms.filter(({ property, isKept }) => !isKept && property.params.altid === undefined);
    const name = lacking[0]?.property.name;
    if (name === undefined || needsNoAltid(name)) continue;
    const known = forms.find(({ property }) => property.params.altid !== undefined)?.property.params.altid;
    const altid = known ?? nextFor(name);
    for (const line of lacking) line.property = withParams(line.property, { altid });
  }
  return lines;
}

/** §3.1: FN is derived from the components, and is empty if there are none. */
function derivedName(name: JsonObject, lines: TracedProperty[]): Property {
  const own = lines.filter(({ property, isKept }) => property.name === "N" && !isKept).slice(0, 1);
  const components = componentsIn(name).filter(({ kind, value }) => value !== "" || kind === "separator");
  const between = asText(name.defaultSeparator) ?? " ";
  const inOrder = components.map(({ kind, value }, index) => {
    const before = components[index - 1];
    return before && before.kind !== "separator" && kind !== "separator" ? between + value : value;
  });
  const card = new VCard(
    "4.0",
    own.map(({ property }) => property),
  );
  const value = (name.isOrdered === true ? undefined : formattedNameOf(card)) ?? inOrder.join("");
  return { name: "FN", params: value === "" ? NO_PARAMS : { derived: true }, type: "text", value };
}
