// The ways to write who a card is: its names, how they sound, and whether it is a company's.

import { eachProperty, nameFor, withParams, type Pass } from "../../convert/index.js";
import { quote } from "../../diagnostics/index.js";
import { formattedNameOf, isNamed, VCard, withValue, type Property } from "../../model/index.js";
import { componentsOf } from "../../values/index.js";
import { asRow, CUSTOM, DEFAULT_NICKNAME, nicknameLabels } from "../vocabulary/android-rows.js";
import { hasPersonalName, isNamedByItsCompany } from "../vocabulary/companies.js";
import { labelOf, withLabel } from "../vocabulary/labels.js";
import { phoneticNames } from "../vocabulary/phonetics.js";
import { asExtension, asText, BARE, isSameWord, textOf } from "../vocabulary/text.js";

/** Programs list a card by its N or by its FN, so each is filled from the other. */
export const completeNames: Pass = (properties, conversion) => {
  const card = new VCard("4.0", properties);
  const [name, shown, derived] = [card.get("N"), card.get("FN"), formattedNameOf(card)];
  const fill = (empty: Property | undefined, made: Property, text: string) => {
    const message = `programs list a card by its ${made.name}, so one is made: ${quote(text)}`;
    conversion.report(empty ?? made, { code: "added-property", message });
    return empty ? properties.with(properties.indexOf(empty), conversion.derive(empty, made)) : [made, ...properties];
  };
  if (!shown?.value.trim()) return derived ? fill(shown, asText(shown ?? BARE, "FN", derived), derived) : properties;
  const value = nameFor(card);
  if (hasPersonalName(card) || value.given.length === 0) return properties;
  const made = withValue({ ...(name ?? BARE), name: "N" }, { type: "name", value });
  return fill(name, made, [...value.family, ...value.given].join(";"));
};

/** No importer is known to read PHONETIC. A form that says more than X-PHONETIC-… can also stays, to be shelved. */
export const phoneticsAsProperties: Pass = (properties, conversion) => {
  const names = properties.filter((property) => isNamed(property, "N"));
  const sound = names.find(({ params }) => params.phonetic !== undefined);
  if (!sound || properties.some((one) => phoneticNames.some(([, name]) => name === one.name))) return properties;
  const parts = phoneticNames.flatMap(([key, name]) =>
    sound.value[key].length > 0 ? asExtension(BARE, name, sound.value[key].join(" ")) : [],
  );
  const { altid, phonetic, script: _, ...others } = sound.params;
  const isWhole =
    isSameWord(phonetic, "script") &&
    Object.keys(others).length === 0 &&
    componentsOf(sound).flat().length === parts.length;
  return eachProperty((property) => {
    if (property === sound) return isWhole ? parts : [sound, ...parts];
    const wasOnlyTied = isWhole && names.length === 2 && property.name === "N" && property.params.altid === altid;
    return wasOnlyTied ? withParams(property, { altid: undefined }) : property;
  })(properties, conversion);
};

/** Android takes a list for one nickname. It has a row for one with a label, and in 2.1. */
export const nicknamesOneByOne = eachProperty((property, { to }) => {
  if (!isNamed(property, "NICKNAME") || property.value.length === 0) return property;
  const label = labelOf(property);
  return property.value.map((item) => {
    const value = item.trim();
    if (label === undefined && to !== "2.1") return withValue(property, { type: "text-list", value: [value] });
    const type = label === undefined ? DEFAULT_NICKNAME : Math.max(nicknameLabels.indexOf(label), CUSTOM);
    return asRow(withLabel(property, undefined), {
      kind: "nickname",
      value,
      type,
      label: type === CUSTOM ? (label ?? "") : "",
    });
  });
});

const marksACompany = (property: Property) => property.name === "KIND" && isSameWord(textOf(property), "org");

/** Apple then shows the ORG in the place of the name, so a card without one gets it. */
export const companiesAsShowAs: Pass = (properties, conversion) => {
  const card = new VCard("4.0", properties);
  const shown = card.get("ORG") ? undefined : card.get("FN")?.value;
  return eachProperty((property) => {
    if (!marksACompany(property)) return property;
    const mark = asExtension(property, "X-ABSHOWAS", "COMPANY");
    if (!shown) return mark;
    conversion.report(property, {
      code: "added-property",
      message: `a company is shown by its ORG, so one is made: ${quote(shown)}`,
    });
    return [withValue({ ...BARE, name: "ORG" }, { type: "text-list", value: [shown] }), mark];
  })(properties, conversion);
};

/** Google gives a company an empty FN, since one that is filled would be a person's name. */
export const companiesWithoutName: Pass = (properties, conversion) => {
  if (!isNamedByItsCompany(new VCard("4.0", properties))) return properties;
  return eachProperty((property) => (property.name === "FN" ? asText(property, "FN", "") : property))(
    properties,
    conversion,
  );
};
