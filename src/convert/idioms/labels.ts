// The LABEL property, and the LABEL parameter of 4.0's ADR.

import { addTo, withValue, withWrittenTypes, writtenTypesOf, type Property } from "../../model/index.js";
import { languageOf } from "../../rules/index.js";
import { toAddress } from "../../values/index.js";
import { eachProperty, type Pass } from "../conversion.js";
import { valuesOf, withParams } from "../edit-params.js";

const groupOf = ({ group }: Property) => group?.toLowerCase() ?? "";

const placesOf = (property: Property) => ["home", "work"].filter((type) => valuesOf(property, "type").includes(type));

/** The keys by which a LABEL is matched to an ADR, the most reliable first. */
const matchKeys: { keyOf: (property: Property) => string | undefined; isSure: boolean }[] = [
  { keyOf: (one) => `${groupOf(one)} ${languageOf(one)} ${valuesOf(one, "type").toSorted().join()}`, isSure: true },
  { keyOf: (one) => groupOf(one) || undefined, isSure: true },
  { keyOf: (one) => placesOf(one).join(), isSure: false },
];

interface Match {
  label: Property & { type: "text" };
  isSure: boolean;
}

/** Moves each LABEL into its ADR. One that matches no ADR gets an empty one. */
export const labelsToParams: Pass = (properties, conversion) => {
  const matches = matchLabels(properties);
  const matched = new Set<Property>([...matches.values()].map(({ label }) => label));
  return properties.flatMap((property) => {
    const match = matches.get(property);
    if (match) {
      const { label, isSure } = match;
      if (!isSure || disagree(label, property)) {
        const message = "this LABEL is joined to the ADR that is most like it, whose group and parameters prevail";
        conversion.report(label, { code: "guessed-value", message });
      }
      const params = { ...label.params, ...property.params, label: label.value };
      const types = writtenTypesOf(property.params.type ? property : label);
      return conversion.derive(property, withWrittenTypes({ ...property, params }, types));
    }
    if (!isLabel(property)) return property;
    if (matched.has(property)) return [];
    return conversion.derive(property, withParams(emptyAddressFor(property), { label: property.value }));
  });
};

export function emptyAddressFor(label: Property): Property {
  return withValue({ ...label, name: "ADR" }, { type: "address", value: toAddress([]) });
}

/** The ADR that each LABEL is taken to belong to. */
export function addressesOfLabels(properties: readonly Property[]): Map<Match["label"], Property> {
  return new Map(Array.from(matchLabels(properties), ([address, { label }]) => [label, address]));
}

function isLabel(property: Property): property is Match["label"] {
  return property.name === "LABEL" && property.type === "text" && property.params.label === undefined;
}

function disagree(label: Property, address: Property): boolean {
  return Object.keys(label.params).some((name) => {
    const own = new Set(valuesOf(address, name));
    return own.size > 0 && valuesOf(label, name).some((value) => !own.has(value));
  });
}

/** Gives the LABEL of each ADR that has one. */
function matchLabels(properties: readonly Property[]): Map<Property, Match> {
  const matches = new Map<Property, Match>();
  const labels = new Set(properties.filter(isLabel));
  if (labels.size === 0) return matches;
  const isFree = (one: Property) => one.name === "ADR" && one.params.label === undefined && !matches.has(one);
  const join = (address: Property, label: Match["label"], isSure: boolean) => {
    matches.set(address, { label, isSure });
    labels.delete(label);
  };

  for (const { keyOf, isSure } of matchKeys) {
    // Among several that are alike, a LABEL belongs to the ADR just before it.
    properties.forEach((label, index) => {
      const before = properties[index - 1];
      if (!before || !isLabel(label) || !labels.has(label) || !isFree(before)) return;
      if (keyOf(label) !== undefined && keyOf(label) === keyOf(before)) join(before, label, isSure);
    });
    const addresses = new Map<string, Property[]>();
    for (const address of properties.filter(isFree).reverse()) {
      const key = keyOf(address);
      if (key !== undefined) addTo(addresses, key, address);
    }
    for (const label of labels) {
      const key = keyOf(label);
      const alike = key === undefined ? undefined : addresses.get(key);
      const address = alike?.pop();
      if (address) join(address, label, isSure && alike?.length === 0);
    }
  }
  return matches;
}

export const paramsToLabels = eachProperty((property) => {
  const { label, language } = property.params;
  if (property.name !== "ADR" || label === undefined) return property;
  const bare = withValue({ ...property, name: "LABEL", params: {} }, { type: "text", value: label });
  return [withParams(property, { label: undefined }), withParams(bare, { type: writtenTypesOf(property), language })];
});
