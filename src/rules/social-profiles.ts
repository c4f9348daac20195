import { rfc } from "../diagnostics/index.js";
import type { Rule } from "./rule.js";

/** RFC 9554 §3.5 and §4.10. */
export const socialProfilesNameTheirService: Rule = (card, host) => {
  for (const property of card.named("SOCIALPROFILE")) {
    if (property.type !== "text" || host.isFaulty(property)) continue;
    if (property.params["service-type"] === undefined) {
      const message = "a SOCIALPROFILE that is text must have SERVICE-TYPE";
      host.report({ code: "missing-parameter", message }, { property });
    }
    if (property.params.username !== undefined) {
      const message = "USERNAME goes only with a SOCIALPROFILE of type uri";
      host.report({ code: "forbidden-parameter", message, spec: rfc(9554, "4.10") }, { property, param: "username" });
    }
  }
};
