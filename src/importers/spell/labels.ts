// The ways to write a label.

import { eachProperty, hasType, withoutType, withParams, withType, type Pass } from "../../convert/index.js";
import { withoutAppleMarks, writtenTypesOf, type Property } from "../../model/index.js";
import {
  appleLabels,
  describesItsGroup,
  labelOf,
  NUMBERED_GROUP,
  phoneKindOf,
  withLabel,
  wrapped,
} from "../vocabulary/labels.js";
import { asExtension, BARE } from "../vocabulary/text.js";

/** Writes each label as an X-ABLabel after its property, in a group that has no other label. */
export function labelsAsGroups(spell: (property: Property) => string | undefined): Pass {
  return (properties, conversion) => {
    const taken = new Set(properties.map(({ group }) => group?.toLowerCase()));
    const labels = new Map<string, string>();
    let serial = 0;
    const newGroup = () => {
      while (taken.has(`item${++serial}`));
      return `item${serial}`;
    };
    return eachProperty((property) => {
      const label = spell(property);
      if (label === undefined) return property;
      const owner = withLabel(property, undefined);
      const written = property.group === undefined ? undefined : labels.get(property.group.toLowerCase());
      if (written === label) return owner;
      const group = (written === undefined ? property.group : undefined) ?? newGroup();
      labels.set(group.toLowerCase(), label);
      return [{ ...owner, group }, asExtension({ ...BARE, group }, "X-ABLABEL", label)];
    })(properties, conversion);
  };
}

/** With Apple's marks round the labels that it translates. */
export const labelsForApple = labelsAsGroups((property) => {
  const label = labelOf(property);
  const own = phoneKindOf(property)?.apple ?? (label !== undefined && appleLabels.has(label) ? label : undefined);
  return own === undefined ? label : wrapped(own);
});

/** For each property that can have a label in Android, the types that it would show in the label's place. */
const androidTypes = new Map([
  ["TEL", ["home", "work", "cell", "pager", "car", "isdn", "other"]],
  ["EMAIL", ["home", "work", "cell"]],
  ["ADR", ["home", "work"]],
  ["X-SIP", ["home", "work"]],
]);

/** Writes a label as `TYPE=X-Boat`, where Android would show that. */
export const labelsAsTypes = eachProperty((property, { to }) => {
  const label = withoutAppleMarks(labelOf(property) ?? "");
  const fitsAType = to === "3.0" ? /^[^,"\\\p{Cc}]*[^,"\\\p{Cc}\s]$/u : /^[A-Za-z\d-]+$/;
  const type = phoneKindOf(property)?.android ?? (fitsAType.test(label) ? `X-${label}` : undefined);
  if (type === undefined || androidTypes.get(property.name)?.some((one) => hasType(property, one)) !== false)
    return property;
  // VOICE, which is the default, would prevail too.
  return withParams(withLabel(property, undefined), {
    type: [type, ...writtenTypesOf(withoutType(property, "voice"))],
  });
});

/** Writes the numbers that Outlook has a field of its own for as X-MS-TEL. */
export const phoneKindsForOutlook = eachProperty((property) => {
  const kind = phoneKindOf(property);
  if (!kind || property.type !== "text") return property;
  return asExtension(
    withType(withType(withLabel(property, undefined), "voice"), kind.outlook),
    "X-MS-TEL",
    property.value,
  );
});

/** For a program that writes no groups. A label stays a parameter, from which a later conversion lifts it. */
export const dropNumberedGroups = eachProperty((property) => {
  const { group = "", ...alone } = property;
  return NUMBERED_GROUP.test(group) && !describesItsGroup(property) ? alone : property;
});
