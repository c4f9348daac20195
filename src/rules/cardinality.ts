import { isDelimiterName, registeredProperties, syntaxOf } from "../model/index.js";
import { repeatedProperties, type Rule } from "./rule.js";

export const requiredProperties = { "2.1": ["N"], "3.0": ["FN", "N"], "4.0": ["FN"] };

/** How often a 4.0 card may have a property, or undefined if 4.0 does not define it. */
export function cardinalityOf(name: string): { min: number; max: number } | undefined {
  if (isDelimiterName(name)) return { min: 1, max: 1 };
  if (!syntaxOf("4.0", name)) return undefined;
  return {
    min: Number(requiredProperties["4.0"].includes(name)),
    max: registeredProperties.get(name)?.single ? 1 : Infinity,
  };
}

/** RFC 6350 §6.2.1, RFC 2426 §1, vCard 2.1 §2.2.2. */
export const requiredPropertiesArePresent: Rule = ({ version, byName }, host) => {
  for (const name of requiredProperties[version]) {
    if (byName.has(name) || host.hasUnread?.(name)) continue;
    const message = `a vCard ${version} ${version === "2.1" ? "should" : "must"} have ${name}`;
    host.report({
      code: "missing-property",
      message,
      hint: name === "FN" ? "add FN with the name as it is shown" : "add N, even if only N:;;;;",
    });
  }
};

/** RFC 6350 §3.3 and §5.4: instances with one ALTID count as one. */
export const singlePropertiesStandOnce: Rule = ({ byName }, host) => {
  for (const [name, properties] of byName) {
    if (properties.length < 2 || !registeredProperties.get(name)?.single) continue;
    for (const property of repeatedProperties(properties, () => name)) {
      const hint = "remove one, or give both the same ALTID if they are forms of one value";
      const message = `a card may have only one ${name}`;
      host.report({ code: "repeated-property", message, hint, spec: syntaxOf("4.0", name)?.spec }, { property });
    }
  }
};
