// After this pass, the card has the FN and the N that its version asks for.

import { quote } from "../../diagnostics/index.js";
import { formattedNameOf, hasFamilyFirst, NO_PARAMS, VCard, type Property } from "../../model/index.js";
import { toName, type Name } from "../../values/index.js";
import type { Pass } from "../conversion.js";

export const addRequiredProperties: Pass = (properties, conversion) => {
  const { to, changesVersion } = conversion;
  const lacks = (name: string) => !properties.some((property) => property.name === name);
  const made: Property[] = [];
  const add = (property: Property, shown: string) => {
    const outcome = shown ? `so one is made: ${quote(shown)}` : "so an empty one is added";
    const message = `vCard ${to} asks for ${property.name}, ${outcome}`;
    conversion.report(property, { code: "added-property", message });
    made.push(property);
  };
  // A 2.1 card conforms without N, but phones list it as nameless.
  if ((to === "3.0" || (to === "2.1" && changesVersion)) && lacks("N")) {
    const value = nameFor(new VCard(to, properties));
    add({ name: "N", params: NO_PARAMS, type: "name", value }, [...value.family, ...value.given].join(";"));
  }
  if (to !== "2.1" && lacks("FN")) {
    const value = formattedNameOf(new VCard(to, properties)) ?? "";
    add({ name: "FN", params: NO_PARAMS, type: "text", value }, value);
  }
  return made.length > 0 ? made.concat(properties) : properties;
};

/** Derives N from an FN such as "Quill, Ada" or "Ada Quill". It is empty unless that is a person's name. */
export function nameFor(card: VCard): Name {
  const shown = card.get("FN")?.value.trim() ?? "";
  const kind = (card.get("KIND") ?? card.get("X-ADDRESSBOOKSERVER-KIND"))?.value;
  const showAs = card.get("X-ABSHOWAS")?.value;
  const isCompany = typeof showAs === "string" && showAs.toUpperCase() === "COMPANY";
  const isPerson = !isCompany && (typeof kind !== "string" || kind.toLowerCase() === "individual");
  const standIns = [...card.getAll("TEL"), ...card.getAll("EMAIL")].map(({ value }) => value.replace(/^tel:/i, ""));
  if (!isPerson || shown === card.get("ORG")?.value[0] || standIns.includes(shown)) return toName([]);
  const [before = "", after, third] = shown.split(",").map((part) => part.trim());
  const words = before.split(/\s+/);
  if (after !== undefined && third === undefined && words.length === 1) return toName([[before], [after]]);
  const family = words.length > 1 ? words.splice(hasFamilyFirst(before) ? 0 : -1, 1) : [];
  const suffixes = after === undefined ? "" : shown.slice(shown.indexOf(",") + 1).trim();
  return toName([family, [words.join(" ")], [], [], [suffixes]]);
}
