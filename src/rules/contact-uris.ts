import { rfc } from "../diagnostics/index.js";
import type { Rule } from "./rule.js";

/** RFC 8605 §2.1. */
export const contactUrisAreUsable: Rule = (card, host) => {
  const all = card.named("CONTACT-URI");
  const [first, second] = all;
  if (!first) return;
  if (!all.some((property) => /^(?:mailto|https?):/i.test(property.value) || host.isFaulty(property))) {
    const message = "at least one CONTACT-URI must be a mailto, http or https URI";
    host.report({ code: "unreachable-contact-uri", message }, { property: first, part: "value" });
  }
  if (second && !all.some(({ params, faultyParams }) => params.pref ?? faultyParams?.pref)) {
    const message = "among several CONTACT-URI, PREF must mark the most preferred";
    host.report({ code: "missing-parameter", message, spec: rfc(8605, "2.1") }, { property: second });
  }
};
