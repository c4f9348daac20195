import { describesItsGroup } from "../../importers/index.js";
import { groupOf } from "../../merge/index.js";
import { addTo, VCard, type Property } from "../../model/index.js";

export interface Group {
  /** Its X-ABLabel, without Apple's marks. */
  label: string | undefined;
  /** Whether it has no label, and several values of one property, such as two numbers. */
  isList: boolean;
  /** Whether its label is that of several properties. */
  sharesLabel: boolean;
}

export function groupsIn({ version, properties }: VCard): Map<string | undefined, Group> {
  const all = new Map<string | undefined, [Property, ...Property[]]>();
  for (const property of properties) if (property.group) addTo(all, groupOf(property), property);
  const describe = (members: [Property, ...Property[]]): Group => {
    const label = new VCard(version, members).labelOf(members[0]);
    const names = members.filter((member) => !describesItsGroup(member)).map(({ name }) => name);
    const isList = names.length === members.length && new Set(names).size < names.length;
    return { label, isList, sharesLabel: label !== undefined && names.length > 1 };
  };
  return new Map(Array.from(all, ([name, members]) => [name, describe(members)]));
}
