// Says what a program that reads only the members of a Card will not see.

import { either, excerpt, quote, rfc, type Finding } from "../../../diagnostics/index.js";
import { addTo, type Property } from "../../../model/index.js";
import { plainSpelling, valueAsText } from "../../../values/index.js";
import { paramsOf } from "../../structured/index.js";
import { asText } from "../json/value.js";
import { isSameLanguage } from "../mapping/language.js";
import { isMain } from "../mapping/params.js";
import { mappings, setNames } from "../mapping/properties.js";
import { signatureOf } from "../mapping/signature.js";
import type { PlacedCard } from "../to-card/placed-card.js";
import { Leftovers } from "../to-vcard/leftovers.js";
import { toProperties } from "../to-vcard/to-properties.js";
import { asExpected } from "./leftovers.js";

export type ReportOn = (property: Property, finding: Finding) => void;

const textOf = (property: Property) => valueAsText(property, plainSpelling);

const isBlank = (property: Property) => /^[;,]*$/.test(textOf(property));

function reasonFor({ name }: Property): string {
  return `JSContact has no place for ${mappings.has(name) || setNames.has(name) ? "this " : ""}${excerpt(name)}`;
}

/** With leftovers nothing is lost. What is worth a warning is a property that usually converts, and here does not. */
export function reportKept(unconverted: Set<Property>, { placements }: PlacedCard, report: ReportOn): void {
  for (const property of unconverted) {
    if (!mappings.has(property.name) || isBlank(property) || property.params.derived) continue;
    report(property, { code: "shelved-property", message: `${reasonFor(property)}, so it is kept in vCardProps` });
  }
  for (const { property, rest } of placements.values()) {
    if (!rest.has("jscomps")) continue;
    const message = "JSCOMPS does not name each component once, so it is kept in vCardParams and orders nothing";
    report(property, { code: "shelved-parameter", message, spec: rfc(9555, "3.3.1") });
  }
}

/** These tie properties together or name a type, which a Card does in its own way. */
const structural = new Set(["altid", "group", "jsid", "prop-id", "value"]);

export function reportLosses(unconverted: Set<Property>, placedCard: PlacedCard, report: ReportOn): void {
  for (const property of unconverted)
    if (!isBlank(property))
      report(property, { code: "dropped-property", message: `${reasonFor(property)}, so it is left out` });

  const made = new Map<string | undefined, Property[]>();
  for (const { property } of toProperties(placedCard.card, new Leftovers([])).toReversed())
    addTo(made, signatureOf(property), property);
  made.delete(undefined);
  for (const property of placedCard.converted.keys()) {
    const back = made.get(signatureOf(asExpected(property, placedCard)))?.pop();
    const name = excerpt(property.name);
    const lost = lostParams(property, back, placedCard);
    const messages = [
      lost.length > 0 && `JSContact has no place for ${either(lost)} on ${name}`,
      back && !saysTheSame(property, back) && `JSContact has this ${name} as ${quote(textOf(back))}`,
    ];
    for (const message of messages) if (message) report(property, { code: "changed-value", message });
  }
}

/** A keyword's case says nothing, and nor do empty components at the end. */
function saysTheSame(a: Property, b: Property): boolean {
  const plain = (property: Property) =>
    textOf(property)
      .replace(/(?<!;);+$/, "")
      .toLowerCase();
  return plain(a) === plain(b);
}

function lostParams(property: Property, back: Property | undefined, { card, placements }: PlacedCard): string[] {
  const kept = back ? paramsOf(back) : new Map<string, string[]>();
  const isLost = (name: string, value: string) => {
    if (name === "language" && isSameLanguage(value, asText(card.language))) return false;
    if (name === "type" && property.name === "TEL" && isMain(value)) return false;
    return !kept.get(name)?.some((one) => one.toLowerCase() === value.toLowerCase());
  };
  // A parameter that became a member is not lost, though it may come back in another spelling.
  return [...(placements.get(property)?.rest ?? paramsOf(property))].flatMap(([name, values]) => {
    const lost = structural.has(name) ? [] : values.filter((value) => isLost(name, value));
    return lost.length > 0 ? excerpt(`${name.toUpperCase()}=${lost.join()}`) : [];
  });
}
