// Finds the label of each property, in whichever way it is written.

import { eachProperty, valuesOf, withoutType, withParams, withType, type Pass } from "../../convert/index.js";
import { addTo, withoutAppleMarks, type Property } from "../../model/index.js";
import {
  appleLabels,
  describesItsGroup,
  labelOf,
  labelTypeOf,
  NUMBERED_GROUP,
  phoneKinds,
  withLabel,
  wrapped,
} from "../vocabulary/labels.js";
import { isSameWord, textOf } from "../vocabulary/text.js";

/** Apple's own labels that say what a TYPE says. */
const typesOfLabels = new Map(
  Object.entries({
    Home: ["home"],
    Work: ["work"],
    Mobile: ["cell"],
    Main: ["MAIN"],
    Pager: ["pager"],
    HomeFAX: ["home", "fax"],
    WorkFAX: ["work", "fax"],
    OtherFAX: ["fax"],
  }).map(([label, types]) => [wrapped(label), types]),
);

/** Apple and Google: an X-ABLabel in the group of its property. */
export const liftGroupLabels: Pass = (properties, conversion) => {
  const groups = new Map<string, Property[]>();
  for (const property of properties) if (property.group) addTo(groups, property.group.toLowerCase(), property);
  const lifted = new Map<Property, Property | []>();
  for (const members of [...groups.values()].flatMap(pairedOff)) {
    const [label, second] = members.filter((one) => one.name === "X-ABLABEL");
    const owners = members.filter((one) => !describesItsGroup(one));
    const text = label && !second && Object.keys(label.params).length === 0 ? textOf(label) : undefined;
    if (!label || text === undefined || owners.length === 0 || owners.some(labelOf)) continue;
    lifted.set(label, []);
    for (const owner of owners) {
      const { group = "", ...alone } = owner;
      lifted.set(owner, withAppleLabel(members.length === 2 && NUMBERED_GROUP.test(group) ? alone : owner, text));
    }
  }
  return eachProperty((property) => lifted.get(property) ?? property)(properties, conversion);
};

/** Where two cards were put together carelessly, one group has several properties, each followed by its label. */
function pairedOff(members: Property[]): Property[][] {
  const alternates = members.every(({ name }, index) => (name === "X-ABLABEL") === (index % 2 === 1));
  if (!alternates || members.length % 2 === 1) return [members];
  return Array.from({ length: members.length / 2 }, (_, pair) => members.slice(2 * pair, 2 * pair + 2));
}

/** One of Apple's labels that is in no table keeps its marks, since they could not be put back. */
function withAppleLabel(property: Property, written: string): Property {
  const label = withoutAppleMarks(written);
  const types = typesOfLabels.get(written);
  if (types && (property.name === "TEL" || label === "Home" || label === "Work"))
    return types.reduce(withType, property);
  const kind = property.name === "TEL" ? phoneKinds.find(({ apple }) => apple === label) : undefined;
  return withLabel(property, kind?.label ?? (appleLabels.has(label) ? label : written));
}

/** Samsung: the parameter X-CUSTOM. Android, Outlook and Evolution: a TYPE. */
export const liftOwnLabels = eachProperty((property) => {
  if (labelOf(property) !== undefined) return property;
  const custom = valuesOf(property, "x-custom").join();
  if (custom) return withLabel(withParams(property, { "x-custom": undefined }), custom);
  const type = labelTypeOf(property);
  if (type === undefined) return property;
  const word = type.replace(/^x-(?:evolution-(?=.))?/i, "");
  const isVendorsWord = property.name === "TEL" && word !== type.slice("x-".length);
  const kind = phoneKinds.find(
    ({ android, outlook }) => isSameWord(android, word) || (isVendorsWord && isSameWord(outlook, word)),
  );
  return withLabel(withoutType(property, type.toLowerCase()), (property.name === "TEL" && kind?.label) || word);
});
