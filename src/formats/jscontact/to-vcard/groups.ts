// A label is an X-ABLabel in the group of its property (RFC 9555 §2.11.11), and a title is in the group of its
// organization (§2.9.6).

import { addTo, NO_PARAMS, type Property } from "../../../model/index.js";
import { escapeText } from "../../../values/index.js";
import { withoutControls } from "../mapping/characters.js";
import type { TracedProperty } from "./traced-property.js";

export function withGroups(lines: TracedProperty[]): TracedProperty[] {
  const taken = new Set(lines.map(({ property }) => property.group?.toLowerCase()));
  const namer = (stem: string) => {
    let serial = 0;
    return () => {
      while (taken.has(`${stem}${++serial}`));
      return `${stem}${serial}`;
    };
  };
  groupTitles(lines, namer("group"));
  return withLabels(lines, namer("item"));
}

function groupTitles(lines: TracedProperty[], newGroup: () => string): void {
  const byOrganization = new Map<string, TracedProperty[]>();
  for (const line of lines) if (line.organizationId !== undefined) addTo(byOrganization, line.organizationId, line);
  for (const members of byOrganization.values()) {
    const organization = members.find(({ property }) => property.name === "ORG");
    if (!organization || members.length === 1) continue;
    const group = organization.property.group ?? newGroup();
    for (const line of members) line.property = { group, ...line.property };
  }
}

function withLabels(lines: TracedProperty[], newGroup: () => string): TracedProperty[] {
  const labels = new Map<string, string>();
  return lines.flatMap((line): TracedProperty | TracedProperty[] => {
    const { property, path, label } = line;
    const written = labels.get(property.group?.toLowerCase() ?? "");
    // A label with a control character is left to JSPROP.
    if (!label || written === label || withoutControls(label) !== label) return line;
    const group = (written === undefined ? property.group : undefined) ?? newGroup();
    labels.set(group.toLowerCase(), label);
    const own: Property = { name: "X-ABLABEL", group, params: NO_PARAMS, type: "unknown", value: escapeText(label) };
    return [
      { ...line, property: { ...property, group } },
      { property: own, path: [...path, "label"] },
    ];
  });
}
