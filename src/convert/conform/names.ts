// After this pass, every group, property and parameter has a name that the version can write.

import { quote } from "../../diagnostics/index.js";
import {
  isDelimiterName,
  isExtensionName,
  registeredParams,
  registeredProperties,
  type Property,
} from "../../model/index.js";
import { dialects } from "../../read/index.js";
import type { Version } from "../../values/index.js";
import { eachProperty, type Conversion, type Pass } from "../conversion.js";
import { valuesOf, withParams } from "../edit-params.js";

/** Whether the grammar reads all of it as the name of a line. Groups and parameters are named alike. */
function isName(name: string, version: Version): boolean {
  return dialects[version].grammar.line.parse(`${name}:`)?.name === name && !(version === "2.1" && /[;\\]/.test(name));
}

function isGroup(group: string, version: Version): boolean {
  return (version === "2.1" ? group.split(".") : [group]).every((part) => isName(part, version));
}

const hyphenate = (name: string) => name.replace(/[^A-Za-z\d-]/gu, "-");

/** The X- keeps a mended name from becoming a registered one. */
const toExtensionName = (name: string) => hyphenate(isExtensionName(name) ? name : `x-${name}`);

export const mendNames: Pass = (properties, conversion) => {
  const groups = mendedGroups(properties, conversion.to);
  return eachProperty((property) => {
    const report = (what: string, old: string, mended: string) => {
      const message = `${quote(old)} cannot name a ${what} in vCard ${conversion.to}, and becomes ${quote(mended)}`;
      conversion.report(property, { code: "changed-name", message });
      return mended;
    };
    let mended = withMendedParams(property, conversion, report);
    const { name, group } = property;
    if (isDelimiterName(name) || !(registeredProperties.has(name) || isName(name, conversion.to)))
      mended = { ...mended, name: report("property", name, toExtensionName(name).toUpperCase()) };
    const newGroup = group === undefined ? undefined : groups.get(group.toLowerCase());
    return group === undefined || newGroup === undefined
      ? mended
      : { ...mended, group: report("group", group, newGroup) };
  })(properties, conversion);
};

type Report = (what: string, old: string, mended: string) => string;

function withMendedParams(property: Property, { to }: Conversion, report: Report): Property {
  let mended = property;
  for (const name of Object.keys(property.params)) {
    if (registeredParams.has(name) || isName(name, to)) continue;
    const target = report("parameter", name.toUpperCase(), toExtensionName(name).toUpperCase()).toLowerCase();
    mended = withParams(mended, {
      [name]: undefined,
      [target]: valuesOf(mended, target).concat(valuesOf(mended, name)),
    });
  }
  return mended;
}

/** A new name for each faulty group, by its name in lower case. No two groups become one. */
function mendedGroups(properties: readonly Property[], version: Version): Map<string, string> {
  const all = new Map<string, string>();
  for (const { group } of properties) if (group !== undefined) all.set(group.toLowerCase(), group);
  const taken = new Set(all.keys());
  const mended = new Map<string, string>();
  let serial = 1;
  for (const [key, group] of all) {
    if (isGroup(group, version)) continue;
    const stem = hyphenate(group) || "group";
    let name = stem;
    while (taken.has(name.toLowerCase())) name = `${stem}-${++serial}`;
    taken.add(name.toLowerCase());
    mended.set(key, name);
  }
  return mended;
}
