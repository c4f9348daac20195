// AGENT, and the RELATED of 4.0 with TYPE=agent.

import { shownNameOf, withMethods, withValue, type Property, type VCard } from "../../model/index.js";
import { resolveLimits } from "../../source/index.js";
import { eachProperty, type Pass } from "../conversion.js";
import { hasType, withoutType, withType } from "../edit-params.js";

const DEEPEST = resolveLimits(undefined).agentDepth;

const nameOf = (card: VCard) => shownNameOf(withMethods(card)) ?? "";

export const convertNestedCards = eachProperty((property, conversion) => {
  if (property.type !== "vcard") return property;
  if (conversion.depth >= DEEPEST) {
    const message = `readers stop at ${DEEPEST} levels of AGENT, so only the name of this card is kept`;
    conversion.report(property, { code: "changed-value", message });
    return withValue(property, { type: "text", value: nameOf(property.value) });
  }
  const value = conversion.runInside(property, property.value);
  return value === property.value ? property : withValue(property, { type: "vcard", value });
});

/** RELATED cannot hold a card. It gets the agent's name, and the AGENT stays after it, to be shelved. */
export const agentsToRelated = eachProperty((property) => {
  if (property.name !== "AGENT") return property;
  const related = withType({ ...property, name: "RELATED" }, "agent");
  if (property.type !== "vcard") return related;
  return [withValue(related, { type: "text", value: nameOf(property.value) }), property];
});

export const relatedToAgents: Pass = (properties, conversion) =>
  properties.flatMap((property, index) => {
    if (property.name !== "RELATED" || !hasType(property, "agent")) return property;
    if (onlyNames(property, properties[index + 1])) return [];
    return conversion.derive(property, { ...withoutType(property, "agent"), name: "AGENT" });
  });

/** In 2.1 the card of an AGENT has an END line of its own, at which simple readers stop. So it comes last. */
export const nestedCardsLast: Pass = (properties, { to }) =>
  to === "2.1" ? properties.toSorted((a, b) => Number(a.type === "vcard") - Number(b.type === "vcard")) : properties;

/** Whether a RELATED is as `agentsToRelated` made it for this AGENT. */
function onlyNames(related: Property, agent: Property | undefined): boolean {
  if (agent?.type !== "vcard" || related.value !== nameOf(agent.value)) return false;
  const headOf = ({ group, params }: Property) => JSON.stringify([group, Object.entries(params).sort()]);
  return headOf(withoutType(related, "agent")) === headOf(agent);
}
