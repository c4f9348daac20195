// Says what a program that reads only the members of a Card will not see.

import { either, excerpt, rfc, type Finding } from "../../../diagnostics/index.js";
import { addTo, type Property } from "../../../model/index.js";
import { plainSpelling, valueAsText } from "../../../values/index.js";
import { paramsOf } from "../../structured/index.js";
import { mappings, setNames } from "../mapping/properties.js";
import { signatureOf } from "../mapping/signature.js";
import type { CardDraft } from "../to-card/card-draft.js";
import { Leftovers } from "../to-vcard/leftovers.js";
import { toLines } from "../to-vcard/to-lines.js";
import { asExpected } from "./leftovers.js";

export type ReportOn = (property: Property, finding: Finding) => void;

const textOf = (property: Property) => valueAsText(property, plainSpelling);

const isBlank = (property: Property) => /^[;,]*$/.test(textOf(property));

function reasonFor({ name }: Property): string {
  return `JSContact has no place for ${mappings.has(name) || setNames.has(name) ? "this " : ""}${excerpt(name)}`;
}

/** With leftovers nothing is lost. What is worth a warning is a property that usually converts, and here does not. */
export function reportKept(unconverted: Set<Property>, { placements }: CardDraft, report: ReportOn): void {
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

/** These only tie properties together, which the Card does in its own way. */
const structural = new Set(["altid", "jsid", "prop-id"]);

export function reportLosses(unconverted: Set<Property>, draft: CardDraft, report: ReportOn): void {
  for (const property of unconverted)
    if (!isBlank(property))
      report(property, { code: "dropped-property", message: `${reasonFor(property)}, so it is left out` });

  const made = new Map<string | undefined, Property[]>();
  for (const { property } of toLines(draft.card, new Leftovers([])).toReversed())
    addTo(made, signatureOf(asCompared(property)), property);
  made.delete(undefined);
  for (const property of draft.converted.keys()) {
    const back = made.get(signatureOf(asCompared(asExpected(property, draft))))?.pop();
    const lost = lostParams(property, back, draft);
    const name = excerpt(property.name);
    if (lost.length > 0)
      report(property, { code: "changed-value", message: `JSContact has no place for ${either(lost)} on ${name}` });
    if (back && textOf(back).replace(/;+$/, "").toLowerCase() !== textOf(property).replace(/;+$/, "").toLowerCase())
      report(property, {
        code: "changed-value",
        message: `${name} would come back from JSContact as ${excerpt(textOf(back))}`,
      });
  }
}

/** Without vCardName an IMPP comes back as a SOCIALPROFILE, and says the same. */
const asCompared = (property: Property): Property =>
  property.name === "IMPP" ? { ...property, name: "SOCIALPROFILE" } : property;

function lostParams(property: Property, back: Property | undefined, { card, placements }: CardDraft): string[] {
  const kept = back ? paramsOf(back) : new Map<string, string[]>();
  // A parameter that became a member is not lost, though it may come back in another spelling.
  const candidates = placements.get(property)?.rest ?? paramsOf(property);
  return [...candidates].flatMap(([name, values]) => {
    if (structural.has(name) || name === "group" || name === "value") return [];
    const known = (name === "language" ? [...(kept.get(name) ?? []), card.language] : kept.get(name)) ?? [];
    const isKnown = (value: string) =>
      known.some((one) => typeof one === "string" && one.toLowerCase() === value.toLowerCase());
    const lost = values.filter((value) => !isKnown(value));
    return lost.length > 0 ? excerpt(`${name.toUpperCase()}=${lost.join()}`) : [];
  });
}
