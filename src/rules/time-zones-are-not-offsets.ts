import type { Rule } from "./rule.js";

/** RFC 6350 §6.5.1. */
export const timeZonesAreNotOffsets: Rule = (card, host) => {
  for (const property of card.named("TZ")) {
    if (property.type !== "utc-offset") continue;
    const hint = "name the zone, as in TZ:America/Toronto";
    const message = "TZ should not be an offset, which changes over time";
    host.report({ code: "discouraged-utc-offset", message, hint }, { property, param: "value" });
  }
};
