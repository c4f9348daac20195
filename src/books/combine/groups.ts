import { describesItsGroup } from "../../importers/index.js";
import { groupOf } from "../../merge/index.js";
import { addTo, VCard, type Property } from "../../model/index.js";

export interface Group {
  /** Its X-ABLabel, without Apple's marks. */
  label: string | undefined;
  /** Whether it has no label, and several values of one property, such as two numbers. */
  isList: boolean;
}

export function groupsIn({ version, properties }: VCard): Map<string | undefined, Group> {
  const all = new Map<string | undefined, [Property, ...Property[]]>();
  for (const property of properties) if (property.group) addTo(all, groupOf(property), property);
  const describe = (members: [Property, ...Property[]]): Group => ({
    label: new VCard(version, members).labelOf(members[0]),
    isList: !members.some(describesItsGroup) && new Set(members.map(({ name }) => name)).size < members.length,
  });
  return new Map(Array.from(all, ([name, members]) => [name, describe(members)]));
}
