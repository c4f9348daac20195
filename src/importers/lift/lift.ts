// The first step: every vendor's spelling becomes the standard's.

import { conversionOf, eachProperty, valuesOf, type Conversion, type Pass } from "../../convert/index.js";
import { quote } from "../../diagnostics/index.js";
import { VCard, type Property } from "../../model/index.js";
import { plainSpelling, valueAsText } from "../../values/index.js";
import { labelsAsGroups } from "../spell/labels.js";
import { isNamedByItsCompany } from "../vocabulary/companies.js";
import { OTHER_DATE } from "../vocabulary/dates.js";
import { labelOf, labelTypeOf } from "../vocabulary/labels.js";
import { asText, BARE } from "../vocabulary/text.js";
import { dropPlaceholderYears, labelFurtherDates } from "./dates.js";
import { liftGroupLabels, liftOwnLabels } from "./labels.js";
import { liftPhonetics, liftSounds } from "./phonetics.js";
import { isVendorName, liftProperties } from "./properties.js";

const spelledInSeveralWays = new Set([
  "NICKNAME",
  "BDAY",
  "ANNIVERSARY",
  OTHER_DATE,
  "RELATED",
  "IMPP",
  "KIND",
  "ROLE",
]);

/** Some programs say one thing in several spellings, so that more readers get it. */
const dropRespellings: Pass = (properties, conversion) => {
  const spellings = new Map<string, string>();
  return properties.filter((property) => {
    if (!spelledInSeveralWays.has(property.name)) return true;
    const { name, params } = property;
    const types = valuesOf(property, "type").toSorted();
    const key = JSON.stringify([
      name,
      types,
      labelOf(property),
      params["service-type"],
      valueAsText(property, plainSpelling),
    ]);
    const spelling = conversion.sourceOf(property).name;
    if (!spellings.has(key)) spellings.set(key, spelling);
    return spellings.get(key) === spelling;
  });
};

const markCompanies: Pass = (properties, conversion) => {
  const card = new VCard("4.0", properties);
  const company = card.get("ORG");
  if (!company || card.get("KIND") || card.get("MEMBER") || card.get("X-ABSHOWAS") || !isNamedByItsCompany(card))
    return properties;
  const message = `the card names nobody but ${quote(company.value[0] ?? "")}, so it is taken for a company's`;
  conversion.report(company, { code: "guessed-value", message });
  return [...properties, conversion.derive(company, asText(BARE, "KIND", "org"))];
};

/** After these, a label is still a parameter of its property. */
export const liftPasses: readonly Pass[] = [
  liftGroupLabels,
  liftProperties,
  liftOwnLabels,
  dropPlaceholderYears,
  dropRespellings,
  labelFurtherDates,
  liftSounds,
  liftPhonetics,
  markCompanies,
];

/** A Card of JSContact may have an organization and no name, and a program that writes its Ids knows KIND too. */
const markNamedCompanies: Pass = (properties, conversion) => {
  const card = new VCard("4.0", properties);
  const { "prop-id": id, jsid } = card.get("ORG")?.params ?? {};
  return card.get("FN")?.value && (id ?? jsid) === undefined ? markCompanies(properties, conversion) : properties;
};

/** A Card may have the name of a group in its leftovers, so each label goes back to the group that it came from. */
const restoreGroups = eachProperty((property, conversion) => {
  const { group } = conversion.sourceOf(property);
  return group !== undefined && labelOf(property) !== undefined ? { group, ...property } : property;
});

/** The passes of `liftingOf`, as JSContact needs them. */
export const liftPassesForJSContact: readonly Pass[] = [
  ...liftPasses.map((pass) => (pass === markCompanies ? markNamedCompanies : pass)),
  restoreGroups,
  labelsAsGroups(labelOf),
];

/**
 * The conversion of any card to conforming 4.0, with what vendors spell in their own ways in the standard's. Two
 * things have no standard spelling, and get Apple's: a label is the X-ABLABEL of its property's group, as in RFC 9555
 * §2.11.11, and a date other than BDAY and ANNIVERSARY is an X-ABDATE of type `date-and-or-time`.
 */
export function liftingOf(card: VCard): Conversion {
  return conversionOf(card, "4.0", { between: [...liftPasses, labelsAsGroups(labelOf)] });
}

/** Whether a property is spelled in a way that only some programs read. */
export function isVendorSpelling(property: Property): boolean {
  const { name, value, params } = property;
  if (name === "X-ABLABEL") return value !== "";
  const hasSamsungLabel = params["x-custom"] !== undefined || params["x-encoded-x-custom"] !== undefined;
  return isVendorName(name) || hasSamsungLabel || /^x-/i.test(labelTypeOf(property) ?? "");
}
